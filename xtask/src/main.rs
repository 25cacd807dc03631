//! The chores of the workspace: `cargo xtask --help`.

mod dist;
mod formats;
mod peers;
mod report;
mod rubi;
mod stress;
mod tune;
mod web;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// The chores of the ratint workspace.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Chore {
    /// Packages the crates, and installs ratint from the packages and from git, outside the checkout.
    Dist,
    /// Pastes answers into those of Maxima and SymPy that are installed, and compares their values.
    Formats {
        /// The seconds for one answer, and for one value.
        #[arg(long, default_value_t = 60)]
        limit: u64,
        /// Files with one integrand a line [default: a list of hard cases].
        files: Vec<PathBuf>,
    },
    /// Times ratint beside those of alkahest, Maxima, Giac, FriCAS and SymPy that are installed.
    Peers {
        /// The seconds that a system gets for one workload.
        #[arg(long, default_value_t = 20)]
        limit: u64,
        /// Run only the workloads with these names.
        workloads: Vec<String>,
    },
    /// Integrates and verifies the rational integrands of Rubi's test suite, and prints a table.
    Rubi {
        /// A copy of the suite in Mathematica's syntax: a folder of `.m` files, or one of them.
        dir: PathBuf,
        /// The seconds for one integral.
        #[arg(long, default_value_t = 10)]
        limit: u64,
    },
    /// Runs every job and strategy on random inputs, checks each answer, and counts the failures.
    Stress(stress::Extent),
    /// Turns the results of `cargo bench` into charts and a table of crossovers.
    Report {
        /// The folder to write to [default: docs/charts].
        #[arg(long)]
        output: Option<PathBuf>,
    },
    /// Measures the sizes at which one kernel should take over from another.
    Tune,
    /// Writes the web page to target/web, as a static site.
    Web {
        /// Then show it, to this computer alone.
        #[arg(long)]
        serve: bool,
        /// The port to show it on; 0 takes any that is free.
        #[arg(long, default_value_t = 8000, requires = "serve")]
        port: u16,
    },
}

fn run(chore: Chore) -> Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    match chore {
        Chore::Dist => dist::run(&root.canonicalize()?)?,
        Chore::Formats { limit, files } => formats::run(&files, Duration::from_secs(limit))?,
        Chore::Peers { limit, workloads } => peers::run(&workloads, Duration::from_secs(limit))?,
        Chore::Rubi { dir, limit } => rubi::run(&dir, Duration::from_secs(limit))?,
        Chore::Stress(extent) => stress::run(&extent)?,
        Chore::Report { output } => {
            let target = std::env::var_os("CARGO_TARGET_DIR").map_or(root.join("target"), PathBuf::from);
            report::run(&target.join("criterion"), &output.unwrap_or(root.join("docs/charts")))?;
        }
        Chore::Tune => tune::run(),
        Chore::Web { serve, port } => web::run(&root, serve.then_some(port))?,
    }
    Ok(())
}

fn main() -> ExitCode {
    if let Err(error) = run(Chore::parse()) {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
