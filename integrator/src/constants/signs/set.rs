//! Sets of signs, and their arithmetic.

use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::ops::{Add, BitAnd, BitOr, Mul, Neg};

use itertools::Itertools;

/// The signs that a real number may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Signs(u8);

impl From<Ordering> for Signs {
    fn from(sign: Ordering) -> Self {
        Self(1 << (sign as i8 + 1))
    }
}

impl Signs {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const NEGATIVE: Self = Self(0b001);
    pub(crate) const ZERO: Self = Self(0b010);
    pub(crate) const POSITIVE: Self = Self(0b100);
    pub(crate) const NONZERO: Self = Self(0b101);
    pub(crate) const NONNEGATIVE: Self = Self(0b110);
    pub(crate) const ANY: Self = Self(0b111);

    pub(crate) fn of(q: &poly::Rational) -> Self {
        q.partial_cmp(&0u32).map_or(Self::ANY, Self::from)
    }

    pub(crate) fn such_that(holds: impl Fn(Ordering) -> bool) -> Self {
        Self(Self::ANY.members().filter(|sign| holds(*sign)).fold(0, |all, sign| all | Self::from(sign).0))
    }

    fn members(self) -> impl Iterator<Item = Ordering> + Clone {
        [Less, Equal, Greater].into_iter().filter(move |sign| self.meets((*sign).into()))
    }

    pub(crate) fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub(crate) fn is_within(self, other: Self) -> bool {
        self & other == self
    }

    /// The sign, where only one is possible.
    pub(crate) fn single(self) -> Option<Ordering> {
        self.members().exactly_one().ok()
    }

    /// The signs of the size of the number.
    pub(crate) fn abs(self) -> Self {
        Self(self.0 | (-self).0) & Self::NONNEGATIVE
    }

    fn combine(self, other: Self, rule: impl Fn(Ordering, Ordering) -> Self) -> Self {
        Self(self.members().cartesian_product(other.members()).fold(0, |all, (a, b)| all | rule(a, b).0))
    }
}

impl BitAnd for Signs {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Signs {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Neg for Signs {
    type Output = Self;
    fn neg(self) -> Self {
        self * Self::NEGATIVE
    }
}

impl Mul for Signs {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        self.combine(other, |a, b| i8::cmp(&(a as i8).wrapping_mul(b as i8), &0).into())
    }
}

impl Add for Signs {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        self.combine(other, |a, b| if a.is_ne() && a == b.reverse() { Self::ANY } else { a.then(b).into() })
    }
}
