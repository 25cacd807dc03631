//! Checks that read the checkout, and so cannot be part of a packaged crate.

mod api;
mod input_page;
mod layers;
mod modules;

use std::path::{Path, PathBuf};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}
