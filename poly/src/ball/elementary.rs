//! Elementary functions of a real ball.
//!
//! Each encloses its value at the midpoint, and adds the radius times a bound of the derivative. A
//! ball that is not within the real domain gives an indeterminate one.

use std::cmp::Ordering;

use malachite::Float;
use malachite::base::num::arithmetic::traits::Abs;

use super::long::{self, GUARD_BITS, LONG_PRECISION};
use super::magnitude::Magnitude;
use super::real::MOST_EXPONENT;
use super::{Ball, ComplexBall};

/// So many bits of pi are cheap at any precision.
const CHEAP_REDUCTION: i64 = 1024;

impl Ball {
    /// The midpoint with guard bits, where the precision is too long for one step that cannot be interrupted.
    fn long_midpoint(&self) -> Option<Self> {
        let precision = self.precision + GUARD_BITS;
        (self.precision >= LONG_PRECISION)
            .then(|| Self::new(self.midpoint.clone(), Magnitude::ZERO, precision))
    }

    /// A function at the midpoint, by the one of its two methods that suits the precision.
    fn at_midpoint(
        &self,
        short: impl Fn(&Float, u64) -> (Float, Ordering),
        long: impl Fn(&Self) -> Self,
    ) -> Self {
        let precision = self.precision;
        match self.long_midpoint() {
            Some(x) => Self { precision, ..long(&x) },
            None => Self::rounded(short(&self.midpoint, precision), Magnitude::ZERO, precision),
        }
    }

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
        let root = self.at_midpoint(|x, precision| x.root_u_prec_ref(n, precision), |x| x.long_root(n));
        let error = root.above() * self.radius / self.below();
        root.widened(error)
    }

    /// One step of Newton's from the root at half the precision. A y with y^n = x (1 + e) is within 2 |e| y of the
    /// root, for |e| <= 1/2.
    fn long_root(&self, n: u64) -> Self {
        let exact = |y: Self| Self::new(y.midpoint, Magnitude::ZERO, self.precision);
        let excess = |y: &Self| {
            ComplexBall::from(y.clone()).pow(n as i64).re / self - Self::integer(1, self.precision)
        };
        let y = exact(Self { precision: self.precision / 2 + GUARD_BITS, ..self.clone() }.root(n));
        let y = exact(&y - &y * excess(&y) / Self::integer(n as i64, self.precision));
        let error = excess(&y).above().shifted(1);
        if error > Magnitude::ONE { Self::indeterminate() } else { y.clone().widened(y.above() * error) }
    }

    /// The natural logarithm.
    pub fn log(&self) -> Self {
        if !self.is_positive() {
            return Self::indeterminate();
        }
        self.at_midpoint(Float::ln_prec_ref, long::log).widened(self.radius / self.below())
    }

    /// The exponential, whose relative error e^r - 1 is below 2r for r <= 1.
    pub(super) fn exp(&self) -> Self {
        if self.radius > Magnitude::ONE || self.above() > Magnitude::new(MOST_EXPONENT as f64, -1) {
            return Self::indeterminate();
        }
        let value = self.at_midpoint(Float::exp_prec_ref, long::exp);
        let error = value.above() * self.radius.shifted(1);
        value.widened(error)
    }

    /// The arctangent.
    pub fn atan(&self) -> Self {
        let least = self.below();
        let radius = self.radius / least.mul_below(least).max(Magnitude::ONE);
        self.at_midpoint(Float::atan_prec_ref, |x| long::arctangent(x, false)).widened(radius)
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
        self.at_midpoint(Float::atanh_prec_ref, |x| long::arctangent(x, true))
            .widened(self.radius / gap.below())
    }

    /// The arccosine.
    pub fn acos(&self) -> Self {
        let radius = match self.gap_to_one() {
            gap if gap.is_zero() => Magnitude::ZERO,
            gap if gap.is_positive() => self.radius / gap.below().sqrt_below(),
            _ => return Self::indeterminate(),
        };
        // acos x = 2 atan(sqrt((1 - x)/(1 + x))), and acos(-x) = pi - acos x.
        let by_arctangent = |x: &Self| {
            let tangent = (x.gap_to_one() / (Self::integer(1, x.precision) + x.abs())).sqrt();
            let angle = long::arctangent(&tangent, false) * Self::integer(2, x.precision);
            if x.is_positive() { angle } else { Self::pi(x.precision) - angle }
        };
        self.at_midpoint(Float::acos_prec_ref, by_arctangent).widened(radius)
    }

    /// The sine and the cosine.
    pub(super) fn sin_cos(&self) -> (Self, Self) {
        let precision = self.precision;
        // To reduce an argument takes as many bits of pi as it has before its point.
        let huge = self.above().exponent() > 4 * precision as i64 + CHEAP_REDUCTION;
        if self.is_finite() && (huge || self.radius > Magnitude::ONE) {
            return (Self::within(Magnitude::ONE, precision), Self::within(Magnitude::ONE, precision));
        }
        if let Some(x) = self.long_midpoint() {
            let [sin, cos] = <[_; 2]>::from(long::sin_cos(&x)).map(|value| Self { precision, ..value });
            return (sin.widened(self.radius), cos.widened(self.radius));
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
