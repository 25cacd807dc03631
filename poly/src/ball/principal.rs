//! The principal values of the elementary functions of a complex ball.

use std::cmp::Ordering::{Equal, Greater, Less};

use malachite::Rational;

use super::magnitude::Magnitude;
use super::{Ball, ComplexBall};

impl ComplexBall {
    /// The argument, in (-pi, pi].
    fn arg(&self) -> Ball {
        let (re, im) = (&self.re, &self.im);
        let pi = || Ball::pi(self.precision());
        // The quotient is taken by the part that is further from 0.
        let steep = im.below() > re.below();
        match (re.sign(), im.sign()) {
            (_, Some(Greater)) if steep => pi().half() - (re / im).atan(),
            (_, Some(Less)) if steep => -pi().half() - (re / im).atan(),
            (Some(Greater), _) => (im / re).atan(),
            (Some(Less), Some(Greater | Equal)) => (im / re).atan() + pi(),
            (Some(Less), Some(Less)) => (im / re).atan() - pi(),
            _ => Ball::within(pi().above(), self.precision()),
        }
    }

    /// The natural logarithm, whose imaginary part is in (-pi, pi].
    pub fn log(&self) -> Self {
        let size = if self.is_real() { self.re.abs().log() } else { self.norm().log().half() };
        Self::new(size, self.arg())
    }

    /// The exponential.
    pub(super) fn exp(&self) -> Self {
        let size = self.re.exp();
        if self.is_real() {
            return size.into();
        }
        let (sin, cos) = self.im.sin_cos();
        Self::new(&size * cos, size * sin)
    }

    /// The square that holds every number up to this size.
    fn square(&self, size: Magnitude) -> Self {
        Self::new(Ball::within(size, self.precision()), Ball::within(size, self.precision()))
    }

    /// The square root.
    pub fn sqrt(&self) -> Self {
        let (re, im) = (&self.re, &self.im);
        // The parts u, v of the root have u^2 = (|z| + re)/2, v^2 = (|z| - re)/2 and 2uv = im.
        match (re.sign(), im.sign()) {
            (Some(Greater | Equal), Some(Equal)) => re.sqrt().into(),
            (Some(Less), Some(Equal)) => Self::new(Ball::zero(), re.abs().sqrt()),
            (Some(Greater), _) => {
                let u = (self.abs() + re).half().sqrt();
                Self::new(u.clone(), (im / u).half())
            }
            (_, Some(side @ (Greater | Less))) => {
                let v = (self.abs() - re).half().sqrt();
                let root = Self::new((im / &v).half(), v);
                if side == Greater { root } else { -root }
            }
            _ => self.square(self.above().sqrt()),
        }
    }

    /// The n-th root, for n > 0.
    fn root(&self, n: u64) -> Self {
        let precision = self.precision();
        match n {
            _ if n == 1 || self.is_zero() || !self.is_finite() => self.clone(),
            2 => self.sqrt(),
            _ if self.is_real() && self.re.is_positive() => self.re.root(n).into(),
            _ if self.contains_zero() => {
                self.square(Magnitude::power_of_two((self.above().exponent() + 1).div_euclid(n as i64) + 1))
            }
            _ => {
                let (sin, cos) = (self.arg() / Ball::integer(n as i64, precision)).sin_cos();
                Self::new(cos, sin) * Self::from(self.abs().root(n))
            }
        }
    }

    /// A rational power. It is indeterminate if a part of the exponent has more than 63 bits.
    pub fn power(&self, exponent: &Rational) -> Self {
        match (i64::try_from(exponent.numerator_ref()), i64::try_from(exponent.denominator_ref())) {
            (Ok(p), Ok(q)) => self.root(q as u64).pow(if *exponent < 0u32 { -p } else { p }),
            _ => Self::indeterminate(),
        }
    }

    /// The inverse hyperbolic tangent, (log(1 + z) - log(1 - z))/2.
    pub fn atanh(&self) -> Self {
        if self.is_real() && self.re.gap_to_one().is_positive() {
            return self.re.atanh().into();
        }
        let one = Self::integer(1, self.precision());
        ((&one + self).log() - (&one - self).log()).half()
    }

    /// The arctangent, -i atanh(iz).
    pub fn atan(&self) -> Self {
        if self.is_real() { self.re.atan().into() } else { -self.clone().times_i().atanh().times_i() }
    }

    /// The arccosine, -2i log(sqrt((1 + z)/2) + i sqrt((1 - z)/2)).
    pub fn acos(&self) -> Self {
        if self.is_real() && matches!(self.re.gap_to_one().sign(), Some(Greater | Equal)) {
            return self.re.acos().into();
        }
        let one = Self::integer(1, self.precision());
        let sum = (&one + self).half().sqrt() + (&one - self).half().sqrt().times_i();
        -(Self::integer(2, self.precision()) * sum.log()).times_i()
    }

    /// The sine and the cosine.
    fn sin_cos(&self) -> (Self, Self) {
        let (sin, cos) = self.re.sin_cos();
        if self.is_real() {
            return (sin.into(), cos.into());
        }
        let (rising, falling) = (self.im.exp().half(), (-&self.im).exp().half());
        let (sinh, cosh) = (&rising - &falling, rising + falling);
        (Self::new(&sin * &cosh, &cos * &sinh), Self::new(cos * cosh, -(sin * sinh)))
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
