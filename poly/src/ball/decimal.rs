//! Certified decimal digits.

use std::f64::consts::LOG10_2;

use super::Ball;
use crate::expr::Rounded;

/// With fewer bits than this beyond the last digit, the two ends cannot round alike.
const HOPELESS_SURPLUS: f64 = -8.0;

/// With this many, they round apart only within 10^-18 of a tie, so they are not compared.
const AMPLE_SURPLUS: f64 = 64.0;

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
        if surplus < HOPELESS_SURPLUS {
            return None;
        }
        let rounded = Rounded::new(&self.midpoint(), digits).ok()?;
        if surplus < AMPLE_SURPLUS {
            let (low, high) = self.abs().bounds()?;
            let agrees = |end: &crate::Rational| {
                *end > 0u32 && Rounded::new(end, digits).is_ok_and(|end| end == rounded)
            };
            [&low, &high].into_iter().all(agrees).then_some(())?;
        }
        Some(format!("{}{rounded}", if self.is_positive() { "" } else { "-" }))
    }

    /// A k for which all its points are less than 10^k in size; `None` if it is indeterminate or the exact 0.
    pub fn decimal_bound(&self) -> Option<i64> {
        let bound = || ((self.above().exponent() + 1) as f64 * LOG10_2 + 1e-3).ceil() as i64;
        (self.is_finite() && !self.is_zero()).then(bound)
    }
}
