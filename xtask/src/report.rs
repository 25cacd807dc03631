//! `cargo xtask report`: charts, and a table of growth and crossovers, from criterion's results.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use integrator::Chart;
use integrator::generators::Family;
use itertools::Itertools;
use serde_json::Value;

use crate::Result;

/// Two times count as different from this ratio on. Below it is noise.
const SIGNIFICANT: f64 = 1.1;

/// The exponent is fitted to so many of the largest sizes. The small ones show the overhead, not the growth.
const FITTED: usize = 3;

/// The seconds of one method, by size.
type Curve = BTreeMap<usize, f64>;

/// Writes one chart for each race, and `crossovers.md`, which it also prints.
pub fn run(results: &Path, output: &Path) -> Result<()> {
    let mut races = BTreeMap::new();
    if results.is_dir() {
        collect(results, &mut races)?;
    }
    if races.is_empty() {
        return Err(format!("{} holds no results: run `cargo bench` first", results.display()).into());
    }
    fs::create_dir_all(output)?;
    let mut table = String::from(
        "| Benchmark | Size n | At the largest size, and the growth there | Crossovers |\n| --- | --- | --- | --- |\n",
    );
    for (name, race) in &races {
        let family = Family::ALL.iter().find(|family| name.split('-').nth(1) == Some(family.name()));
        let measure = family.map_or("size", |family| family.measure());
        fs::write(output.join(format!("{name}.svg")), race.to_svg(name, measure)?)?;
        table +=
            &format!("| [{name}]({name}.svg) | {measure} | {} | {} |\n", ranking(race), crossovers(race));
    }
    print!("{table}");
    Ok(fs::write(output.join("crossovers.md"), table)?)
}

/// Reads the median of each benchmark `race/method/size` under the folder.
fn collect(folder: &Path, races: &mut BTreeMap<String, Chart>) -> Result<()> {
    let read = |name| Result::<Value>::Ok(serde_json::from_slice(&fs::read(folder.join("new").join(name))?)?);
    if folder.join("new").is_dir() {
        let (id, estimates) = (read("benchmark.json")?, read("estimates.json")?);
        if let (Some(race), Some(method)) = (id["group_id"].as_str(), id["function_id"].as_str())
            && let Some(size) = id["value_str"].as_str().and_then(|size| size.parse().ok())
            && let Some(nanoseconds) = estimates["median"]["point_estimate"].as_f64()
        {
            races.entry(race.into()).or_default().add(method, size, nanoseconds / 1e9);
        }
        return Ok(());
    }
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            collect(&path, races)?;
        }
    }
    Ok(())
}

/// A time, to two or three digits.
fn time(seconds: f64) -> String {
    let nanoseconds = seconds * 1e9;
    let decimals = usize::from(nanoseconds.log10() % 3.0 < 1.0);
    format!("{:.decimals$?}", std::time::Duration::from_secs_f64(seconds))
}

/// The e for which c n^e fits the end of the curve best, by least squares on the log-log chart.
fn exponent(curve: &Curve) -> Option<f64> {
    let points = curve.iter().rev().take(FITTED).map(|(&n, time)| ((n as f64).ln(), time.ln())).collect_vec();
    let mean = points.iter().map(|(x, _)| x).sum::<f64>() / points.len() as f64;
    let moment =
        |of: fn(&(f64, f64)) -> f64| points.iter().map(|point| (point.0 - mean) * of(point)).sum::<f64>();
    (points.len() > 1).then(|| moment(|point| point.1) / moment(|point| point.0))
}

/// The methods from the fastest down, each with its time at the last size that it reached.
fn ranking(race: &Chart) -> String {
    let ends =
        race.curves().filter_map(|(method, mut curve)| Some((method, exponent(&curve), curve.pop_last()?)));
    let ranked = ends.sorted_by(|(.., a), (.., b)| b.0.cmp(&a.0).then(a.1.total_cmp(&b.1)));
    let growth = |exponent: Option<f64>| exponent.map(|e| format!(", n^{e:.1}")).unwrap_or_default();
    ranked
        .map(|(method, e, (size, seconds))| format!("{method}: {} at {size}{}", time(seconds), growth(e)))
        .join("<br>")
}

fn crossovers(race: &Chart) -> String {
    let (mut lines, curves) = (Vec::new(), race.curves().collect_vec());
    for ((first, a), (second, b)) in curves.iter().cartesian_product(&curves) {
        lines.extend(overtakings(a, b).map(|size| format!("{first} passes {second} near {size:.0}")));
    }
    if lines.is_empty() { "none".into() } else { lines.join("<br>") }
}

/// The sizes at which a goes from slower than b to faster, interpolated on the log-log chart.
fn overtakings(a: &Curve, b: &Curve) -> impl Iterator<Item = f64> {
    let ratios = a.iter().filter_map(|(size, time)| Some(((*size as f64).ln(), (time / b.get(size)?).ln())));
    let clear = ratios.filter(|(_, ratio)| ratio.abs() > SIGNIFICANT.ln());
    let passes = clear.tuple_windows().filter(|((_, before), (_, after))| *before > 0.0 && *after < 0.0);
    passes.map(|((from, before), (to, after))| (from + (to - from) * before / (before - after)).exp())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_power_laws_show_their_exponents_and_cross_where_they_are_equal() {
        let mut race = Chart::default();
        for n in [2, 8, 32, 128] {
            race.add("linear", n, 20.0 * n as f64 / 1e6);
            race.add("quadratic", n, (n * n) as f64 / 1e6);
        }
        assert_eq!(crossovers(&race), "linear passes quadratic near 20");
        assert_eq!(ranking(&race), "linear: 2.6ms at 128, n^1.0<br>quadratic: 16ms at 128, n^2.0");
    }

    #[test]
    fn noise_is_no_crossover() {
        let mut race = Chart::default();
        for (method, size, seconds) in [("a", 1, 1.0), ("a", 2, 2.1), ("b", 1, 1.05), ("b", 2, 2.0)] {
            race.add(method, size, seconds);
        }
        assert_eq!(crossovers(&race), "none");
    }
}
