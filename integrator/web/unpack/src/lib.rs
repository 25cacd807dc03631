//! The page's module comes packed with LZMA, which leaves a third less than gzip does and asks nothing of the server.
//! Browsers cannot read that, so this small module goes ahead of it.

use std::io::Read;

use lzma_rust2::LzmaReader;
use wasm_bindgen::prelude::*;

/// The kilobytes that a file may ask for, so that a server's error page is refused at once.
const MEMORY: u32 = 1 << 16;

#[wasm_bindgen]
pub fn unpack(packed: &[u8]) -> Result<Vec<u8>, JsError> {
    let mut bytes = Vec::new();
    LzmaReader::new_mem_limit(packed, MEMORY, None)?.read_to_end(&mut bytes)?;
    Ok(bytes)
}
