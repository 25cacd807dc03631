//! `cargo xtask tune`: measures the crossovers of `poly/src/runtime/tuning.rs` on this machine.

use std::time::{Duration, Instant};

use poly::crossovers::{self, Crossover};

/// The time of one call: the least of a few rounds, since noise only ever adds.
fn seconds(work: &dyn Fn()) -> f64 {
    let round = |_| {
        let (start, mut calls) = (Instant::now(), 0);
        while calls == 0 || start.elapsed() < Duration::from_micros(500) {
            work();
            calls += 1;
        }
        start.elapsed().as_secs_f64() / f64::from(calls)
    };
    (0..4).map(round).fold(f64::INFINITY, f64::min)
}

/// Sizes from a quarter of the present value to four times it, each with the time of the algorithm for
/// large inputs over that of the one for small.
fn ratios(crossover: &Crossover) -> Vec<(usize, f64)> {
    let size = |step| (crossover.value as f64 * 2f64.powf(f64::from(step) / 3.0)).round().max(2.0) as usize;
    let ratio = |size| {
        let [small, large] = (crossover.sides)(size);
        (size, seconds(&large) / seconds(&small))
    };
    (-6..=6).map(size).map(ratio).collect()
}

/// The place from which the algorithm for large inputs should run, for the least product of all the times.
fn best_place(ratios: &[(usize, f64)]) -> usize {
    let cost = |place: usize| ratios[place..].iter().map(|(_, ratio)| ratio).product::<f64>();
    (0..=ratios.len()).min_by(|&a, &b| cost(a).total_cmp(&cost(b))).unwrap_or(0)
}

/// Prints each constant beside the value that is best here.
pub fn run() {
    println!("{:<24}{:>9}{:>10}", "constant", "present", "measured");
    for crossover in crossovers::all() {
        let ratios = ratios(&crossover);
        let measured = match best_place(&ratios) {
            0 => format!("<= {}", ratios[0].0),
            place if place == ratios.len() => format!("> {}", ratios[place - 1].0),
            place => ratios[place].0.to_string(),
        };
        println!("{:<24}{:>9}{measured:>10}", crossover.name, crossover.value);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn one_noisy_size_does_not_move_the_crossover() {
        assert_eq!(super::best_place(&[(1, 3.0), (2, 0.9), (3, 1.5), (4, 0.8), (5, 1.1), (6, 0.5)]), 3);
    }
}
