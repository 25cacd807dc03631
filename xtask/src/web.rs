//! `cargo xtask web`: runs the builder in `integrator/web`, a workspace of its own.

use std::path::Path;
use std::process::Command;

use crate::Result;

const TARGET: &str = "wasm32-unknown-unknown";

fn has_target() -> Result<bool> {
    let folder =
        Command::new("rustc").args(["--print", "target-libdir", "--target", TARGET]).output()?.stdout;
    Ok(Path::new(String::from_utf8(folder)?.trim()).is_dir())
}

/// Writes the site to `target/web`, and serves it if there is a port.
pub fn run(root: &Path, port: Option<u16>) -> Result<()> {
    if !has_target()? {
        let advice = format!("run `rustup target add {TARGET}`, or see docs/web.md for a way without rustup");
        return Err(format!("Rust's target for WebAssembly is missing: {advice}").into());
    }
    let mut cargo = Command::new("cargo");
    cargo.args(["run", "--locked", "--manifest-path", "integrator/web/site/Cargo.toml", "--"]);
    if !cargo.args(port.map(|port| port.to_string())).current_dir(root).status()?.success() {
        return Err("the builder of the web page failed".into());
    }
    Ok(())
}
