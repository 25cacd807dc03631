//! Decimals that tell the roots of a polynomial apart.

use itertools::Itertools;
use malachite::base::num::arithmetic::traits::Pow;
use poly::ball::{self, Ball, ComplexBall};
use poly::budget::{checkpoint, limits};
use poly::{Error, ErrorKind, Field, Poly, Rational, Result};

use crate::jobs::definite::complex;
use crate::options::Options;

fn is_less(a: &Ball, b: &Ball) -> bool {
    (b - a).sign().is_some_and(|sign| sign.is_gt())
}

/// `re + im*I`, without a part that cannot be told from 0 and is below `error`.
fn write(z: &ComplexBall, digits: usize, error: &Ball) -> Option<String> {
    let part = |part: &Ball| match part.contains_zero() {
        true => is_less(&part.abs(), error).then(|| "0".into()),
        false => part.to_decimal(digits),
    };
    Some(complex(&part(z.re())?, &part(z.im())?)).filter(|text| text != "0")
}

/// Each root to so many digits, if it is then much nearer to its decimal than to any other root.
fn separate(roots: &[ComplexBall], digits: usize, precision: u64) -> Option<Vec<String>> {
    let relative = Ball::rational(&Rational::from(10).pow(2 - digits as i64), precision);
    let decimal = |(i, z): (usize, &ComplexBall)| {
        checkpoint();
        let error = z.abs() * &relative;
        let alone = roots.iter().enumerate().all(|(j, w)| i == j || is_less(&error, &(z - w).abs()));
        alone.then(|| write(z, digits, &(error / Ball::integer(100, precision))))?
    };
    roots.iter().enumerate().map(decimal).collect()
}

/// A decimal for each root of a square-free v with v(0) other than 0; none if v has parameters.
pub(super) fn roots<K: Field>(v: &Poly<K>) -> Result<Option<Vec<String>>> {
    let coefficients = v.coefficients().map(|c| v.field().to_expr(&c)).collect_vec();
    let (mut digits, mut precision) = (Options::DEFAULT_DIGITS, 128);
    while precision <= limits().bits {
        let balls = coefficients.iter().map(|c| c.evaluate(&[], precision).ok()).collect::<Option<Vec<_>>>();
        let Some(balls) = balls else { return Ok(None) };
        let roots = ball::roots(&balls, precision);
        if let Some(roots) = roots.filter(|roots| roots.iter().all(|z| z.accuracy() > 4 * digits as i64 + 32))
        {
            match separate(&roots, digits, precision) {
                None => digits *= 2,
                decimals => return Ok(decimals),
            }
        }
        precision *= 2;
    }
    Err(Error::new(ErrorKind::Limit, "the poles are closer together than the limit on bits can tell"))
}
