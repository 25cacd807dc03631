//! Results as machine numbers.

use std::sync::Arc;

use integrator::poly::Rational;
use integrator::poly::ball::{Ball, ComplexBall};
use integrator::poly::budget::checkpoint;
use integrator::{Antiderivative, Error, ErrorKind, Expr, Options, Result};
use pyo3::prelude::*;

use crate::work::run;

/// A real and an imaginary part.
pub type Complex = (f64, f64);

/// The bits that a value is computed with, in turn.
const PRECISIONS: [u64; 4] = [128, 1 << 9, 1 << 11, 1 << 13];

/// With so many bits known, the nearest `f64` to the midpoint is within a unit in its last place.
const ACCURACY: i64 = 56;

/// The value of an expression, right to the last place of its larger part; NaN at a pole, or where a symbol is not finite.
pub fn value(expr: &Expr, names: &[String], row: &[Complex]) -> Result<Complex> {
    let mut is_finite = false;
    for precision in PRECISIONS {
        checkpoint();
        let ball = |x| Rational::try_from(x).map_or(Ball::indeterminate(), |q| Ball::rational(&q, precision));
        let balls = row.iter().map(|&(re, im)| ComplexBall::new(ball(re), ball(im)));
        let values: Vec<_> = names.iter().map(|name| name.as_str().into()).zip(balls).collect();
        let z = expr.evaluate(&values, precision)?;
        is_finite = z.is_finite();
        let underflows = || z.abs().decimal_bound().is_none_or(|size| 10f64.powf(size as f64) == 0.0);
        if is_finite && (z.accuracy() >= ACCURACY || underflows()) {
            let part = |x: &Ball| if x.contains_zero() { 0.0 } else { x.to_f64() };
            return Ok((part(z.re()), part(z.im())));
        }
    }
    match is_finite {
        true => Err(Error::new(ErrorKind::Limit, "too many digits of a value cancel")),
        false => Ok((f64::NAN, f64::NAN)),
    }
}

/// The values of an antiderivative, which are continuous between poles where those of its expression may not be.
#[pyclass(frozen, module = "ratint._native")]
pub struct Sampler(pub Arc<Antiderivative>);

#[pymethods]
impl Sampler {
    fn sample(&self, py: Python, points: Vec<f64>, values: Vec<(String, f64)>) -> PyResult<Vec<Complex>> {
        let antiderivative = self.0.clone();
        run(py, move || {
            let values: Vec<_> = values.iter().map(|(name, value)| (name.as_str(), *value)).collect();
            antiderivative.sample(&points, &values, &Options::default())
        })
    }
}
