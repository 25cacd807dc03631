//! The `charts` feature: time against size, on logarithmic axes.

use std::collections::BTreeMap;
use std::io;
use std::time::Duration;

use itertools::Itertools;
use plotters::prelude::*;
use poly::steps::Notation;
use poly::{Error, ErrorKind, Field, Fraction, Result};

use super::differential::Differential;
use super::race::{Race, quantile};
use super::standings::{Stage, Timing};

/// Okabe and Ito's palette, which colour-blind readers can tell apart.
const COLOURS: [RGBColor; 7] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(0, 0, 0),
];

/// The times of some methods at some sizes. [`Differential::chart`] measures one.
///
/// ```
/// let mut chart = integrator::Chart::default();
/// for (size, seconds) in [(10, 0.1), (10, 0.2), (10, 0.9), (20, 0.8)] {
///     chart.add("mine", size, seconds);
/// }
/// assert!(chart.curves().eq([("mine", [(10, 0.2), (20, 0.8)].into())]));
/// assert!(chart.to_svg("A race", "degree")?.contains("mine"));
/// # Ok::<(), integrator::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Chart {
    /// By method and size, in rising order.
    times: BTreeMap<String, BTreeMap<usize, Vec<f64>>>,
}

/// A power of ten of seconds.
fn label(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e3, "ms"), (1e6, "µs")];
    let (scale, unit) = units.into_iter().find(|(scale, _)| seconds * scale > 0.99).unwrap_or((1e9, "ns"));
    format!("{:.0} {unit}", seconds * scale)
}

impl Chart {
    /// Adds the time of a method on one input.
    pub fn add(&mut self, method: &str, size: usize, seconds: f64) {
        let times = self.times.entry(method.into()).or_default().entry(size).or_default();
        times.insert(times.partition_point(|time| *time < seconds), seconds);
    }

    /// Each method, with the median of its seconds at each size.
    pub fn curves(&self) -> impl Iterator<Item = (&str, BTreeMap<usize, f64>)> {
        let medians =
            |times: &BTreeMap<_, Vec<_>>| times.iter().map(|(&n, all)| (n, quantile(all, 0.5))).collect();
        self.times.iter().map(move |(method, times)| (method.as_str(), medians(times)))
    }

    /// The picture, with one line for each method; `measure` says what the size counts.
    ///
    /// It is an error unless there is a point, and all sizes and times are positive and finite.
    pub fn to_svg(&self, title: &str, measure: &str) -> Result<String> {
        let (sizes, times): (Vec<_>, Vec<_>) = self.curves().flat_map(|(_, curve)| curve).unzip();
        if sizes.is_empty() || sizes.contains(&0) || !times.iter().all(|time| time.is_normal() && *time > 0.0)
        {
            return Err(Error::new(ErrorKind::InvalidArgument, "a chart needs positive sizes and times"));
        }
        let sizes = sizes.into_iter().sorted().dedup().map(|size| size as f64).collect();
        let mut svg = String::new();
        let drawn = self.draw(&mut svg, [title, measure], sizes, &times);
        drawn.map(|()| svg).map_err(|error| Error::new(ErrorKind::Unsupported, error.to_string()))
    }

    fn draw(
        &self,
        svg: &mut String,
        [title, measure]: [&str; 2],
        sizes: Vec<f64>,
        times: &[f64],
    ) -> std::result::Result<(), DrawingAreaErrorKind<io::Error>> {
        let (left, right) = (sizes[0], sizes[sizes.len() - 1]);
        let (low, high) =
            times.iter().fold((f64::MAX, 0.0), |(low, high), time| (time.min(low), time.max(high)));
        let decade = |exponent: f64| 10f64.powf(exponent);
        let times = decade(low.log10().floor()) * 0.99..decade(high.log10().ceil()) * 1.01;

        let canvas = SVGBackend::with_string(svg, (760, 400)).into_drawing_area();
        canvas.fill(&WHITE)?;
        let (plot, legend) = canvas.split_horizontally(570);
        let mut chart = ChartBuilder::on(&plot)
            .caption(title, ("sans-serif", 20))
            .margin(14)
            .x_label_area_size(44)
            .y_label_area_size(60)
            .build_cartesian_2d(
                (left / 1.15..right * 1.15).log_scale().with_key_points(sizes),
                times.log_scale(),
            )?;
        chart
            .configure_mesh()
            .x_desc(measure)
            .x_label_formatter(&|size| format!("{size:.0}"))
            .y_label_formatter(&|seconds| label(*seconds))
            .label_style(("sans-serif", 15))
            .bold_line_style(BLACK.mix(0.12))
            .light_line_style(TRANSPARENT)
            .draw()?;
        for ((method, curve), (colour, row)) in self.curves().zip(COLOURS.iter().cycle().zip(0..)) {
            let line = curve.iter().map(|(&size, &seconds)| (size as f64, seconds));
            chart.draw_series(LineSeries::new(line, colour.filled().stroke_width(2)).point_size(3))?;
            let y = 56 + 24 * row;
            legend.draw(&PathElement::new([(0, y), (20, y)], colour.stroke_width(3)))?;
            legend.draw(&Text::new(method, (28, y - 6), ("sans-serif", 15)))?;
        }
        canvas.present()
    }
}

impl<K: Field> Differential<K> {
    /// Times the methods for one stage as [`compare`](Self::compare) does, on inputs with their sizes, the
    /// smallest first. Several inputs of one size give a median.
    ///
    /// A method that passes the limit ends its curve at the size before. Any other failure is an error.
    pub fn chart(
        &self,
        stage: Stage,
        inputs: impl IntoIterator<Item = (usize, Fraction<K>)>,
        limit: Duration,
    ) -> Result<Chart> {
        if stage == Stage::Whole {
            return Err(Error::new(
                ErrorKind::InvalidArgument,
                "a chart is of the rational part or the log part",
            ));
        }
        let (mut chart, mut retired, notation) =
            (Chart::default(), Vec::new(), Notation::new(&"x".into(), &[]));
        for (size, f) in inputs {
            let (mut race, is_running) = (Race::new(limit), |name: &str| !retired.iter().any(|n| n == name));
            if stage == Stage::RationalPart {
                let _ = self.enter_rational_parts(&mut race, &f, &notation, is_running);
            } else {
                let remainder = hermite::reduce(&f)?.remainder().clone();
                self.enter_log_parts(&mut race, Ok(remainder), &notation, is_running);
            }
            for Timing { method, outcome, .. } in race.finish() {
                match outcome {
                    Ok(cost) => chart.add(&method, size, cost.seconds),
                    Err(error) if matches!(error.kind(), ErrorKind::Timeout | ErrorKind::Limit) => {
                        chart.times.get_mut(&method).map(|times| times.remove(&size));
                        retired.push(method);
                    }
                    Err(error) => return Err(Error::new(error.kind(), format!("on {f}: {method}: {error}"))),
                }
            }
        }
        Ok(chart)
    }
}
