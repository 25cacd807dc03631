//! Certified decimal digits.

use std::f64::consts::LOG10_2;

use malachite::Rational;
use malachite::base::num::arithmetic::traits::{Abs, Floor, Pow};
use malachite::base::num::basic::traits::OneHalf;

use super::Ball;

/// With fewer bits than this beyond the last digit, the two ends cannot round alike.
const HOPELESS_SURPLUS: f64 = -8.0;

/// With this many, they round apart only within 10^-18 of a tie, so they are not compared.
const AMPLE_SURPLUS: f64 = 64.0;

/// More digits are refused, since their text alone would fill the memory.
const MOST_DIGITS: usize = 1 << 28;

/// Below this power of ten, an exponent is easier to read than a row of zeros.
const LEAST_PLAIN_EXPONENT: i64 = -5;

/// The digits of a positive number, rounded to so many, and the power of ten of the first.
fn round(x: &Rational, digits: usize) -> (String, i64) {
    let mut exponent = (x.floor_log_base_2_abs() as f64 * LOG10_2).floor() as i64 - 1;
    loop {
        let scaled = x * Rational::from(10u32).pow(digits as i64 - 1 - exponent);
        let text = (scaled + Rational::ONE_HALF).floor().to_string();
        if text.len() <= digits {
            return (text, exponent);
        }
        exponent += 1;
    }
}

impl Ball {
    /// The number to so many significant digits, or `None` if the ball is too wide to tell them.
    ///
    /// The last digit is correctly rounded. A number within 10^-18 of a unit in that place from a tie may be
    /// rounded either way, so that a narrow enough ball round any number but 0 has an answer. The exact 0
    /// is `0`. Large and small numbers get an exponent, as in `1.50e-7`.
    pub fn to_decimal(&self, digits: usize) -> Option<String> {
        if self.contains_zero() {
            return self.is_zero().then(|| "0".into());
        }
        let digits = digits.max(1);
        let surplus = self.accuracy() as f64 - digits as f64 / LOG10_2;
        if surplus < HOPELESS_SURPLUS || digits > MOST_DIGITS {
            return None;
        }
        let (text, exponent) = round(&self.midpoint().abs(), digits);
        if surplus < AMPLE_SURPLUS {
            let (low, high) = self.abs().bounds()?;
            let agrees = |end: &Rational| *end > 0u32 && round(end, digits) == (text.clone(), exponent);
            [&low, &high].into_iter().all(agrees).then_some(())?;
        }
        let sign = if self.is_positive() { "" } else { "-" };
        let with_point = |place: usize| match text.split_at(place) {
            (whole, "") => whole.to_owned(),
            (whole, decimals) => format!("{whole}.{decimals}"),
        };
        Some(match exponent {
            LEAST_PLAIN_EXPONENT..0 => format!("{sign}0.{}{text}", "0".repeat((-exponent - 1) as usize)),
            0.. if exponent < digits as i64 => format!("{sign}{}", with_point(exponent as usize + 1)),
            _ => format!("{sign}{}e{exponent}", with_point(1)),
        })
    }

    /// A k for which all its points are less than 10^k in size; `None` if it is indeterminate or the exact 0.
    pub fn decimal_bound(&self) -> Option<i64> {
        let bound = || ((self.above().exponent() + 1) as f64 * LOG10_2 + 1e-3).ceil() as i64;
        (self.is_finite() && !self.is_zero()).then(bound)
    }
}
