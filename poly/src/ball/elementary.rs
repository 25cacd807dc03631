//! Elementary functions of a real ball.
//!
//! Each rounds its value at the midpoint correctly, and adds the radius times a bound of the derivative. A
//! ball that is not within the real domain gives an indeterminate one.

use malachite::base::num::arithmetic::traits::Abs;

use super::Ball;
use super::magnitude::Magnitude;
use super::real::MOST_EXPONENT;

/// So many bits of pi are cheap at any precision.
const CHEAP_REDUCTION: i64 = 1024;

impl Ball {
    /// The absolute value.
    pub fn abs(&self) -> Self {
        Self { midpoint: (&self.midpoint).abs(), ..*self }
    }

    /// Half of this, exactly.
    pub(super) fn half(self) -> Self {
        Self::new(self.midpoint >> 1u32, self.radius.shifted(-1), self.precision)
    }

    /// The square root.
    pub fn sqrt(&self) -> Self {
        if !self.is_positive() {
            return if self.is_zero() { self.clone() } else { Self::indeterminate() };
        }
        let radius = self.radius / self.below().sqrt_below().shifted(1);
        Self::rounded(self.midpoint.sqrt_prec_ref(self.precision), radius, self.precision)
    }

    /// The n-th root of a positive ball, for n > 0. Its relative error is at most that of the radicand.
    pub(super) fn root(&self, n: u64) -> Self {
        if !self.is_positive() {
            return Self::indeterminate();
        }
        let root =
            Self::rounded(self.midpoint.root_u_prec_ref(n, self.precision), Magnitude::ZERO, self.precision);
        let error = root.above() * self.radius / self.below();
        root.widened(error)
    }

    /// The natural logarithm.
    pub fn log(&self) -> Self {
        if !self.is_positive() {
            return Self::indeterminate();
        }
        Self::rounded(self.midpoint.ln_prec_ref(self.precision), self.radius / self.below(), self.precision)
    }

    /// The exponential, whose relative error e^r - 1 is below 2r for r <= 1.
    pub(super) fn exp(&self) -> Self {
        if self.radius > Magnitude::ONE || self.above() > Magnitude::new(MOST_EXPONENT as f64, -1) {
            return Self::indeterminate();
        }
        let value =
            Self::rounded(self.midpoint.exp_prec_ref(self.precision), Magnitude::ZERO, self.precision);
        let error = value.above() * self.radius.shifted(1);
        value.widened(error)
    }

    /// The arctangent.
    pub fn atan(&self) -> Self {
        let least = self.below();
        let radius = self.radius / least.mul_below(least).max(Magnitude::ONE);
        Self::rounded(self.midpoint.atan_prec_ref(self.precision), radius, self.precision)
    }

    /// 1 - |x|, which is at most 1 - x^2 between -1 and 1.
    pub(super) fn gap_to_one(&self) -> Self {
        Self::integer(1, self.precision) - self.abs()
    }

    /// The inverse hyperbolic tangent.
    pub fn atanh(&self) -> Self {
        let gap = self.gap_to_one();
        if !gap.is_positive() {
            return Self::indeterminate();
        }
        Self::rounded(self.midpoint.atanh_prec_ref(self.precision), self.radius / gap.below(), self.precision)
    }

    /// The arccosine.
    pub fn acos(&self) -> Self {
        let radius = match self.gap_to_one() {
            gap if gap.is_zero() => Magnitude::ZERO,
            gap if gap.is_positive() => self.radius / gap.below().sqrt_below(),
            _ => return Self::indeterminate(),
        };
        Self::rounded(self.midpoint.acos_prec_ref(self.precision), radius, self.precision)
    }

    /// The sine and the cosine.
    pub(super) fn sin_cos(&self) -> (Self, Self) {
        let precision = self.precision;
        // To reduce an argument takes as many bits of pi as it has before its point.
        let huge = self.above().exponent() > 4 * precision as i64 + CHEAP_REDUCTION;
        if self.is_finite() && (huge || self.radius > Magnitude::ONE) {
            return (Self::within(Magnitude::ONE, precision), Self::within(Magnitude::ONE, precision));
        }
        let (sin, cos, sin_rounding, cos_rounding) = self.midpoint.sin_cos_prec_ref(precision);
        let ball = |value| Self::rounded(value, self.radius, precision);
        (ball((sin, sin_rounding)), ball((cos, cos_rounding)))
    }

    /// The sine.
    pub fn sin(&self) -> Self {
        self.sin_cos().0
    }

    /// The cosine.
    pub fn cos(&self) -> Self {
        self.sin_cos().1
    }
}
