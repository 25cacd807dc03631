//! The numbers that the plots are drawn from. Every parameter must have a value.

use integrator::poly::Rational;
use integrator::poly::ball::{Ball, ComplexBall};
use integrator::poly::expr::Name;
use integrator::poly::syntax::{Syntax, infinity};
use integrator::{Expr, Form, Strategy};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::failure::Result;
use crate::problem::{Fields, Problem};
use crate::results::Answer;

/// The bits that a value is computed with, in turn.
const PRECISIONS: [u64; 3] = [64, 1 << 9, 1 << 12];

/// The bits that are enough for a screen.
const ACCURACY: i64 = 24;

/// What a plot must have in view.
#[derive(Serialize, Tsify)]
pub struct Landmarks {
    poles: Vec<Pole>,
    /// None unless both are numbers or infinite.
    limits: Option<(f64, f64)>,
}

#[derive(Serialize, Tsify)]
pub struct Pole {
    re: f64,
    /// 0 for a real pole.
    im: f64,
    order: usize,
}

/// Real and imaginary parts at each point. They are NaN where there is no value.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Samples {
    integrand: Vec<(f64, f64)>,
    antiderivative: Vec<(f64, f64)>,
    is_real: bool,
}

/// All strategies give the same curves, so the plots take the fastest, and the form that is continuous.
fn plain(fields: &Ts<Fields>) -> Result<Problem> {
    let mut problem = Problem::new(fields)?;
    (problem.options.strategy, problem.options.form) = (Strategy::Auto, Form::Real);
    Ok(problem)
}

/// The real and the imaginary part. One that cannot be told from 0 is 0.
fn value(expr: &Expr, at: Option<(&Name, &Rational)>) -> integrator::Result<(f64, f64)> {
    let mut z = ComplexBall::indeterminate();
    for precision in PRECISIONS {
        let values = at.map(|(name, x)| (name.clone(), ComplexBall::rational(x, precision)));
        z = expr.evaluate(values.as_slice(), precision)?;
        if z.is_zero() || (z.is_finite() && z.accuracy() >= ACCURACY) {
            break;
        }
    }
    let shown = |part: &Ball| if part.is_finite() && part.contains_zero() { 0.0 } else { part.to_f64() };
    Ok((shown(z.re()), shown(z.im())))
}

#[wasm_bindgen]
pub fn landmarks(fields: Ts<Fields>) -> Result<Ts<Landmarks>> {
    let problem = plain(&fields)?;
    let limit = |text: &String| match infinity(text) {
        Some(side) => Some(if side < 0 { f64::NEG_INFINITY } else { f64::INFINITY }),
        None => Some(value(&problem.point(text).ok()?.to_expr().ok()?, None).ok()?.0),
    };
    let limits = problem.limits.as_ref().and_then(|[from, to]| limit(from).zip(limit(to)));
    let mut poles = Vec::new();
    for pole in integrator::residues(&problem.integrand, &problem.options)?.poles() {
        let decimal = pole.decimal().map(|digits| Syntax::parse_value(digits)?.to_expr()).transpose()?;
        let (re, im) = value(decimal.as_ref().unwrap_or(pole.location()), None)?;
        poles.push(Pole { re, im, order: pole.order() });
    }
    Ok(Landmarks { poles, limits }.into_ts()?)
}

/// The definite integral that the plot shades, if there is one.
#[wasm_bindgen]
pub fn area(fields: Ts<Fields>) -> Result<Option<Ts<Answer>>> {
    Ok(plain(&fields)?.definite()?.map(|found| Answer::from(&found).into_ts()).transpose()?)
}

#[wasm_bindgen]
pub fn sample(fields: Ts<Fields>, points: &[f64]) -> Result<Ts<Samples>> {
    let problem = plain(&fields)?;
    let (found, (integrand, x)) = (problem.antiderivative()?, problem.function()?);
    let integrand = integrand.to_expr()?;
    let at = |&point: &f64| value(&integrand, Some((&x, &Rational::try_from(point).ok()?))).ok();
    let samples = Samples {
        integrand: points.iter().map(|point| at(point).unwrap_or((f64::NAN, f64::NAN))).collect(),
        antiderivative: found.sample(points, &[], &problem.options)?,
        is_real: found.is_real(),
    };
    Ok(samples.into_ts()?)
}
