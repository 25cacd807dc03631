//! Builds the web page into `target/web`, and serves it if a port is given. `cargo xtask web` runs this.

mod build;
mod serve;

use std::process::ExitCode;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

fn run() -> Result<()> {
    let port = std::env::args().nth(1).map(|port| port.parse()).transpose()?;
    let files = build::site()?;
    println!("target/web: {} files, {} kB", files.len(), files.values().map(Vec::len).sum::<usize>() / 1000);
    port.map_or(Ok(()), |port| serve::run(&files, port))
}

fn main() -> ExitCode {
    run().inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
