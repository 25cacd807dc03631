//! Poles with their residues, and Laurent series.

use integrator::poly::expr::Format;
use integrator::poly::steps::Step;
use integrator::{Condition, Expr, Laurent, Pole, Residues, Verification};
use itertools::Itertools;
use serde::Serialize;

use super::{Report, notation};

fn latex_row(pole: &Pole, x: &Expr) -> String {
    let show = |expr: &Expr| expr.display(Format::Latex).to_string();
    let (t, residue, order) = (show(pole.location()), show(pole.residue()), pole.order());
    let mut row = format!(r"& {} = {t}", show(x));
    row.extend(pole.decimal().map(|near| format!(r" \approx {}", notation::decimal(near, Format::Latex))));
    row.extend(pole.polynomial().map(|p| format!(r",\ {} = 0", show(p))));
    row + &format!(r" && \text{{order }} {order} && \text{{residue }} {residue}")
}

fn record(pole: &Pole, format: Format) -> String {
    let show = |expr: &Expr| expr.display(format).to_string();
    let fields = [
        Some(("pole", show(pole.location()))),
        pole.polynomial().map(|p| ("polynomial", show(p))),
        pole.decimal().map(|near| ("decimal", notation::decimal(near, format))),
        Some(("order", pole.order().to_string())),
        Some(("residue", show(pole.residue()))),
    ];
    notation::record(fields.into_iter().flatten(), format)
}

impl Report for Residues {
    fn line(&self, format: Format) -> String {
        let poles = self.poles().iter();
        match format {
            Format::Text => self.to_string().replace('\n', "; "),
            Format::Latex if self.poles().is_empty() => notation::comment(&self.to_string(), format),
            Format::Latex => {
                let x = Expr::Symbol(self.variable().into());
                format!(
                    r"\begin{{aligned}} {} \end{{aligned}}",
                    poles.map(|pole| latex_row(pole, &x)).join(r" \\ ")
                )
            }
            _ => notation::list(poles.map(|pole| record(pole, format)), format),
        }
    }

    fn text(&self, format: Format) -> String {
        if format == Format::Text { self.to_string() } else { self.line(format) }
    }

    super::report::forward!(conditions -> &[Condition], notes -> &[String], steps -> &[Step], verification -> Option<Verification>);
}

/// The result of `residues --at`. Only JSON lists the poles too.
pub struct Expansion {
    series: Laurent,
    order: i64,
    poles: Vec<Pole>,
    conditions: Vec<Condition>,
    notes: Vec<String>,
    verification: Option<Verification>,
}

impl Expansion {
    pub fn new(series: Laurent, order: i64, residues: Option<Residues>) -> Self {
        let mut conditions = series.conditions().to_vec();
        let more = residues.iter().flat_map(Residues::conditions);
        conditions.extend(more.filter(|one| !series.conditions().contains(one)).cloned());
        let notes = series
            .notes()
            .iter()
            .chain(residues.iter().flat_map(Residues::notes))
            .unique()
            .cloned()
            .collect();
        let weaker =
            residues.iter().filter_map(Residues::verification).find(|how| *how != Verification::Proved);
        let verification = weaker.or(series.verification());
        let poles = residues.map(|residues| residues.poles().to_vec()).unwrap_or_default();
        Self { series, order, poles, conditions, notes, verification }
    }
}

impl Serialize for Expansion {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Record<'a> {
            variable: &'a str,
            poles: &'a [Pole],
            series: &'a Expr,
            remainder: &'a Expr,
            conditions: &'a [Condition],
            #[serde(skip_serializing_if = "Option::is_none")]
            verification: Option<Verification>,
        }
        let Self { series, poles, conditions, .. } = self;
        let (variable, remainder) = (series.variable(), series.remainder());
        Record {
            variable,
            poles,
            series: series.series(),
            remainder,
            conditions,
            verification: self.verification,
        }
        .serialize(serializer)
    }
}

impl Report for Expansion {
    fn line(&self, format: Format) -> String {
        let show = |expr: &Expr| expr.display(format).to_string();
        let series = &self.series;
        let (sum, rest) = (show(series.series()), show(series.remainder()));
        let x = show(&Expr::Symbol(series.variable().into()));
        let centre = |infinity: &str| series.centre().map_or(infinity.to_owned(), show);
        let remainder = match format {
            Format::Latex => format!(r"O\left({rest}\right)"),
            Format::Sympy => format!("O({rest}, ({x}, {}))", centre("oo")),
            Format::Mathematica => {
                format!("SeriesData[{x}, {}, {{}}, {n}, {n}, 1]", centre("Infinity"), n = self.order + 1)
            }
            Format::Maxima => return format!("{sum} {}", notation::comment(&format!("+ O({rest})"), format)),
            _ => return series.to_string(),
        };
        if series.terms().is_empty() { remainder } else { format!("{sum} + {remainder}") }
    }

    fn conditions(&self) -> &[Condition] {
        &self.conditions
    }

    fn notes(&self) -> &[String] {
        &self.notes
    }

    fn verification(&self) -> Option<Verification> {
        self.verification
    }
}
