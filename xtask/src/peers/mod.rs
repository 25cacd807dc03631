//! `cargo xtask peers`: the same integrands in ratint and in other systems, as a Markdown table.
//!
//! Every system has one thread, and its start-up is not timed. ratint's time includes printing the answers;
//! that of the others does not.

pub mod session;
pub mod systems;

use std::hint::black_box;
use std::time::{Duration, Instant};

use integrator::Options;
use integrator::generators::Family;
use itertools::Itertools;
use poly::budget::Budget;

use crate::Result;
use session::Session;
use systems::{SYSTEMS, System};

/// Families and sizes. Each is one workload of a single integrand.
const LARGE: [(Family, usize); 7] = [
    (Family::Dense, 40),
    (Family::Repeated, 60),
    (Family::Power, 50),
    (Family::Staircase, 12),
    (Family::Linear, 100),
    (Family::Residues, 8),
    (Family::Subfield, 40),
];

/// The families and sizes of the workload `everyday`, which has [`EVERYDAY_SEEDS`] integrands of each.
const EVERYDAY: [(Family, usize); 5] = [
    (Family::Dense, 2),
    (Family::Linear, 3),
    (Family::Linear, 5),
    (Family::Staircase, 3),
    (Family::Subfield, 4),
];
const EVERYDAY_SEEDS: u64 = 20;

fn workloads() -> poly::Result<Vec<(String, Vec<String>)>> {
    let text = |(family, size): (Family, usize), seed| family.integrand(size, seed).map(|f| f.to_string());
    let everyday =
        EVERYDAY.into_iter().cartesian_product(1..=EVERYDAY_SEEDS).map(|(shape, seed)| text(shape, seed));
    let mut all = vec![("everyday".to_owned(), everyday.try_collect()?)];
    for (family, size) in LARGE {
        all.push((format!("{}-{size}", family.name()), vec![text((family, size), 1)?]));
    }
    Ok(all)
}

/// The median of five runs.
fn time_ratint(integrands: &[String], limit: Duration) -> poly::Result<Duration> {
    let run = |_| {
        let start = Instant::now();
        for integrand in integrands {
            black_box(integrator::integrate(integrand, &Options::default())?.to_string());
        }
        Ok(start.elapsed())
    };
    let times: Vec<_> = (0..5).map(|i| Budget::default().with_timeout(limit).run(|| run(i))).try_collect()?;
    Ok(times.into_iter().sorted().nth(2).unwrap_or_default())
}

/// The cell of one system, in a fresh process.
fn peer_cell(system: &System, integrands: &[String], ours: Duration, limit: Duration) -> String {
    let Some(mut session) = Session::start(system) else { return "did not start".into() };
    let statements = |statement: &dyn Fn(&str, &str) -> String| {
        integrands.iter().enumerate().map(|(i, f)| statement(&format!("r{i}"), f)).join("\n")
    };
    session.ask(&statements(&|name, _| (system.assign)(name, system.unevaluated)), limit);
    let work = statements(&|name, f| (system.assign)(name, &(system.integral)(f)));
    let start = Instant::now();
    if session.ask(&work, limit).is_none() {
        return if start.elapsed() < limit { "stopped".into() } else { format!("> {limit:?}") };
    }
    let time = start.elapsed();
    let cell = format!("{time:.1?} ({:.0}x)", time.div_duration_f64(ours));
    // An integral that is left in an answer shows by its name, in every system.
    match session.ask(&statements(&|name, _| (system.show)(name)), limit) {
        Some(answers) if answers.to_lowercase().contains("integra") => format!("unsolved after {time:.1?}"),
        Some(_) => cell,
        None => cell + ", not shown in time",
    }
}

pub fn run(wanted: &[String], limit: Duration) -> Result<()> {
    let workloads = workloads()?;
    let names = workloads.iter().map(|(name, _)| name).collect_vec();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(name)) {
        return Err(format!("no workload is called {unknown}; there are {}", names.iter().join(", ")).into());
    }
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global()?;
    let (installed, missing): (Vec<_>, Vec<_>) =
        SYSTEMS.iter().partition(|system| Session::start(system).is_some());
    missing.iter().for_each(|system| eprintln!("{} is not installed", system.name));

    println!(
        "| Workload | ratint |{}",
        installed.iter().map(|system| format!(" {} |", system.name)).format("")
    );
    println!("| --- | ---: |{}", " ---: |".repeat(installed.len()));
    for (name, integrands) in workloads.iter().filter(|(name, _)| wanted.is_empty() || wanted.contains(name))
    {
        let ours = time_ratint(integrands, limit)?;
        let cells =
            installed.iter().map(|system| format!(" {} |", peer_cell(system, integrands, ours, limit)));
        let count =
            if integrands.len() > 1 { format!(", {} integrals", integrands.len()) } else { String::new() };
        println!("| {name}{count} | {ours:.1?} |{}", cells.collect::<String>());
    }
    Ok(())
}
