//! Complex balls.

use malachite::Rational;

use super::Ball;
use super::magnitude::Magnitude;

/// A complex number that is known to lie in a rectangle: a real and an imaginary [`Ball`].
///
/// Functions take the principal branch, which on a cut is continuous counterclockwise. A number is on a cut
/// only if one part is the exact 0; a ball across a cut gives one that holds the values of both sides.
///
/// ```
/// use poly::ball::{Ball, ComplexBall};
///
/// let root = ComplexBall::from(Ball::integer(-2, 64)).sqrt();
/// assert!(root.re().is_zero());
/// assert_eq!(root.im().to_decimal(5).unwrap(), "1.4142");
/// ```
#[derive(Clone, Debug)]
pub struct ComplexBall {
    pub(super) re: Ball,
    pub(super) im: Ball,
}

impl From<Ball> for ComplexBall {
    fn from(re: Ball) -> Self {
        Self::new(re, Ball::zero())
    }
}

impl ComplexBall {
    /// re + i im. If one part is indeterminate, so is the other.
    pub fn new(mut re: Ball, mut im: Ball) -> Self {
        if !re.is_finite() || !im.is_finite() {
            return Self::indeterminate();
        }
        re.precision = re.precision.max(im.precision);
        im.precision = re.precision;
        Self { re, im }
    }

    /// The ball that stands for any number.
    pub fn indeterminate() -> Self {
        Self { re: Ball::indeterminate(), im: Ball::indeterminate() }
    }

    /// The integer n, exactly.
    pub fn integer(n: i64, precision: u64) -> Self {
        Ball::integer(n, precision).into()
    }

    /// A ball that contains q.
    pub fn rational(q: &Rational, precision: u64) -> Self {
        Ball::rational(q, precision).into()
    }

    /// The imaginary unit, exactly.
    pub fn i(precision: u64) -> Self {
        Self::new(Ball::zero(), Ball::integer(1, precision))
    }

    /// The real part.
    pub fn re(&self) -> &Ball {
        &self.re
    }

    /// The imaginary part.
    pub fn im(&self) -> &Ball {
        &self.im
    }

    /// The working precision, in bits.
    pub fn precision(&self) -> u64 {
        self.re.precision
    }

    /// Whether the imaginary part is the exact 0.
    pub fn is_real(&self) -> bool {
        self.im.is_zero()
    }

    /// Whether this is the exact 0.
    pub fn is_zero(&self) -> bool {
        self.re.is_zero() && self.is_real()
    }

    /// Whether the radii are finite.
    pub fn is_finite(&self) -> bool {
        self.re.is_finite()
    }

    /// Whether it may contain 0. `false` is a proof that it does not.
    pub fn contains_zero(&self) -> bool {
        self.re.contains_zero() && self.im.contains_zero()
    }

    /// Whether the two may have a point in common. `false` is a proof that they have none.
    pub fn overlaps(&self, other: &Self) -> bool {
        self.re.overlaps(&other.re) && self.im.overlaps(&other.im)
    }

    /// As [`Ball::accuracy`], relative to the larger part.
    pub fn accuracy(&self) -> i64 {
        let size = Magnitude::below(&self.re.midpoint).max(Magnitude::below(&self.im.midpoint));
        self.re.radius.max(self.im.radius).bits_below(size)
    }

    /// The complex conjugate.
    pub fn conjugate(&self) -> Self {
        Self { re: self.re.clone(), im: -&self.im }
    }

    pub(super) fn times_i(self) -> Self {
        Self { re: -self.im, im: self.re }
    }

    pub(super) fn half(self) -> Self {
        Self { re: self.re.half(), im: self.im.half() }
    }

    /// An upper bound of the absolute values.
    pub(super) fn above(&self) -> Magnitude {
        self.re.above().hypot(self.im.above())
    }

    /// The square of the absolute value.
    pub(super) fn norm(&self) -> Ball {
        &self.re * &self.re + &self.im * &self.im
    }

    /// The absolute value.
    pub fn abs(&self) -> Ball {
        if self.is_real() {
            return self.re.abs();
        }
        let norm = self.norm();
        if norm.is_positive() { norm.sqrt() } else { Ball::within(self.above(), self.precision()) }
    }

    /// An integer power.
    pub fn pow(&self, n: i64) -> Self {
        if !self.is_finite() {
            return Self::indeterminate();
        }
        let one = || Self::integer(1, self.precision());
        let power = crate::kernels::power(self, n.unsigned_abs(), |a, b| a * b).unwrap_or_else(one);
        if n < 0 { one() / power } else { power }
    }
}
