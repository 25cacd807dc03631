//! Real balls, and what can be told of them.

use std::cmp::Ordering;

use malachite::base::num::basic::traits::Zero;
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::rounding_modes::RoundingMode;
use malachite::{Float, Rational};

use super::long::{self, LONG_PRECISION};
use super::magnitude::Magnitude;

/// No more bits are used, whatever is asked for, so that one number cannot fill the memory.
const MOST_PRECISION: u64 = 1 << 26;

/// Midpoints keep their exponents within this, so that no operation leaves the range of a [`Float`].
pub(super) const MOST_EXPONENT: i64 = 1 << 28;

/// A real number that is known to lie within a radius of a midpoint.
///
/// A ball carries its working precision in bits, and an operation works at the highest of its operands'.
/// `+`, `-`, `*` and `/` work on values and on references.
///
/// ```
/// use poly::ball::Ball;
///
/// let x = Ball::pi(100) - Ball::integer(2, 100).sqrt();
/// assert_eq!(x.to_decimal(20).unwrap(), "1.7273790912166981897");
/// assert_eq!(x.to_decimal(50), None);
/// ```
#[derive(Clone, Debug)]
pub struct Ball {
    pub(super) midpoint: Float,
    pub(super) radius: Magnitude,
    pub(super) precision: u64,
}

/// The precision that is used when this one is asked for.
pub(super) fn working(precision: u64) -> u64 {
    precision.clamp(2, MOST_PRECISION)
}

impl Ball {
    /// The ball round a result that has been rounded to nearest, widened by the error of that rounding.
    pub(super) fn rounded(
        (midpoint, rounding): (Float, Ordering),
        mut radius: Magnitude,
        precision: u64,
    ) -> Self {
        long::pause(precision);
        let exponent = midpoint.get_exponent().map(i64::from);
        if !midpoint.is_finite() || exponent.unwrap_or(0).max(radius.exponent()) > MOST_EXPONENT {
            return Self { precision, ..Self::indeterminate() };
        }
        if exponent.map_or(rounding.is_ne(), |exponent| exponent < -MOST_EXPONENT) {
            let radius = radius + Magnitude::power_of_two(-MOST_EXPONENT);
            return Self { midpoint: Float::ZERO, radius, precision };
        }
        if let Some(exponent) = exponent.filter(|_| rounding.is_ne()) {
            radius = radius + Magnitude::power_of_two(exponent - precision as i64 - 1);
        }
        if !radius.is_zero() {
            radius = radius.max(Magnitude::power_of_two(-2 * MOST_EXPONENT));
        }
        Self { midpoint, radius, precision }
    }

    pub(super) fn new(midpoint: Float, radius: Magnitude, precision: u64) -> Self {
        Self::rounded((midpoint, Ordering::Equal), radius, precision)
    }

    /// The ball round 0 with this radius.
    pub(super) fn within(radius: Magnitude, precision: u64) -> Self {
        Self::new(Float::ZERO, radius, precision)
    }

    /// The exact 0.
    pub fn zero() -> Self {
        Self { midpoint: Float::ZERO, radius: Magnitude::ZERO, precision: 2 }
    }

    /// The ball that stands for any number.
    pub fn indeterminate() -> Self {
        Self { radius: Magnitude::INFINITY, ..Self::zero() }
    }

    /// The integer n, exactly.
    pub fn integer(n: i64, precision: u64) -> Self {
        Self::new(Float::from(n), Magnitude::ZERO, working(precision))
    }

    /// A ball that contains q.
    pub fn rational(q: &Rational, precision: u64) -> Self {
        let precision = working(precision);
        match i64::try_from(q) {
            Ok(n) => Self::integer(n, precision),
            Err(_) => Self::rounded(Float::from_rational_prec_ref(q, precision), Magnitude::ZERO, precision),
        }
    }

    /// A ball that contains all the numbers from a to b.
    pub fn between(a: &Rational, b: &Rational, precision: u64) -> Self {
        let half_width = Self::rational(&((b - a) >> 1u32), 64).above();
        Self::rational(&((a + b) >> 1u32), precision).widened(half_width)
    }

    /// A ball that contains pi.
    pub fn pi(precision: u64) -> Self {
        let precision = working(precision);
        if precision >= LONG_PRECISION {
            return Self { precision, ..long::pi(precision + long::GUARD_BITS) };
        }
        Self::rounded(Float::pi_prec(precision), Magnitude::ZERO, precision)
    }

    pub(super) fn widened(self, error: Magnitude) -> Self {
        Self::new(self.midpoint, self.radius + error, self.precision)
    }

    /// The working precision, in bits.
    pub fn precision(&self) -> u64 {
        self.precision
    }

    /// The midpoint.
    pub fn midpoint(&self) -> Rational {
        Rational::try_from(&self.midpoint).expect("a midpoint is finite")
    }

    /// The `f64` that is nearest to the midpoint; NaN if the ball is indeterminate.
    pub fn to_f64(&self) -> f64 {
        if self.is_finite() { f64::rounding_from(&self.midpoint, RoundingMode::Nearest).0 } else { f64::NAN }
    }

    /// The two ends, unless the ball is indeterminate.
    pub fn bounds(&self) -> Option<(Rational, Rational)> {
        self.is_finite().then(|| {
            // A radius far below the precision would only make the ends long.
            let least = Magnitude::above(&self.midpoint).shifted(-2 * self.precision as i64 - 64);
            let radius = if self.is_exact() { self.radius } else { self.radius.max(least) }.to_rational();
            let midpoint = self.midpoint();
            (&midpoint - &radius, midpoint + radius)
        })
    }

    /// The count of leading bits that are known, to within one. It is not positive if the ball may contain 0,
    /// and beyond any precision if the ball is exact.
    pub fn accuracy(&self) -> i64 {
        self.radius.bits_below(Magnitude::below(&self.midpoint))
    }

    /// Whether the radius is finite.
    pub fn is_finite(&self) -> bool {
        self.radius.is_finite()
    }

    /// Whether the radius is 0.
    pub fn is_exact(&self) -> bool {
        self.radius.is_zero()
    }

    /// Whether this is the exact 0.
    pub fn is_zero(&self) -> bool {
        self.is_exact() && self.midpoint.is_zero()
    }

    /// An upper bound of the absolute values.
    pub(super) fn above(&self) -> Magnitude {
        Magnitude::above(&self.midpoint) + self.radius
    }

    /// A lower bound of the absolute values.
    pub(super) fn below(&self) -> Magnitude {
        Magnitude::below(&self.midpoint).sub_below(self.radius)
    }

    /// How all of its points compare with 0, where that is proved.
    pub fn sign(&self) -> Option<Ordering> {
        if self.below().is_zero() {
            return self.is_zero().then_some(Ordering::Equal);
        }
        Some(if self.midpoint.is_sign_negative() { Ordering::Less } else { Ordering::Greater })
    }

    pub(super) fn is_positive(&self) -> bool {
        self.sign() == Some(Ordering::Greater)
    }

    /// Whether it may contain 0. `false` is a proof that it does not.
    pub fn contains_zero(&self) -> bool {
        self.below().is_zero()
    }

    /// Whether the two may have a point in common. `false` is a proof that they have none.
    pub fn overlaps(&self, other: &Self) -> bool {
        let distance = self.midpoint.sub_prec_ref_ref(&other.midpoint, 64).0;
        Magnitude::below(&distance) <= self.radius + other.radius
    }
}
