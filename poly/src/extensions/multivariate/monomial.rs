//! Products of powers of the variables.

use std::array::from_fn;
use std::cmp::Ordering;
use std::ops::{Div, Mul};

use crate::budget::stop;
use crate::{Error, ErrorKind};

/// The number of variables that a monomial has room for.
pub(crate) const VARIABLES: usize = 24;

/// Exponents of either sign. Monomials without negative ones are in lexicographic order, variable 0 first.
///
/// The exponents lie last variable first, so that four at a time compare as one little-endian word, and
/// every other operation is three vector instructions.
#[derive(Clone, Copy, Debug, Default, Eq)]
#[repr(align(8))]
pub(crate) struct Monomial([i16; VARIABLES]);

/// Stops the work at an exponent that does not fit.
#[cold]
pub(crate) fn exponent_overflow() -> ! {
    let message = format!("with parameters, an exponent is limited to {}", i16::MAX);
    stop(Error::new(ErrorKind::Limit, message))
}

impl Monomial {
    pub(crate) const ONE: Self = Self([0; VARIABLES]);

    /// The exponent of the variable v.
    pub(crate) fn get(&self, v: usize) -> i64 {
        self.0[VARIABLES - 1 - v].into()
    }

    /// The same monomial, but with this exponent of v.
    pub(crate) fn with(mut self, v: usize, exponent: i64) -> Self {
        self.0[VARIABLES - 1 - v] = exponent.try_into().unwrap_or_else(|_| exponent_overflow());
        self
    }

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        *self == Self::ONE
    }

    /// The variables that occur, with their exponents.
    pub(crate) fn powers(self) -> impl Iterator<Item = (usize, i64)> + Clone {
        let (mut i, mut word) = (VARIABLES / 4, 0);
        std::iter::from_fn(move || {
            while word == 0 {
                i = i.checked_sub(1)?;
                word = self.word(i);
            }
            let lane = word.ilog2() / 16;
            let exponent = (word >> (16 * lane)) as i16;
            word &= (1 << (16 * lane)) - 1;
            Some((VARIABLES - 1 - 4 * i - lane as usize, exponent.into()))
        })
    }

    /// The variables that occur.
    pub(crate) fn variables(self) -> impl Iterator<Item = usize> + Clone {
        self.powers().map(|(v, _)| v)
    }

    pub(crate) fn total_degree(&self) -> i64 {
        self.0.iter().map(|&e| i32::from(e)).sum::<i32>().into()
    }

    /// Replaces each exponent e that is not zero, of the variable v, by `f(v, e)`.
    pub(crate) fn map(self, f: impl Fn(usize, i64) -> i64) -> Self {
        self.powers().fold(self, |result, (v, e)| result.with(v, f(v, e)))
    }

    pub(crate) fn pow(self, n: i64) -> Self {
        match i16::try_from(n) {
            _ if self.is_one() => self,
            Ok(n) => {
                let wide = self.0.map(|e| i32::from(e) * i32::from(n));
                let clamped = wide.map(|e| e.clamp(i16::MIN.into(), i16::MAX.into()) as i16);
                Self::checked(Self(wide.map(|e| e as i16)), Self(clamped))
            }
            Err(_) => exponent_overflow(),
        }
    }

    /// The lower exponent of each variable.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        self.zip(other, i16::min)
    }

    /// The higher exponent of each variable.
    pub(crate) fn lcm(&self, other: &Self) -> Self {
        self.zip(other, i16::max)
    }

    /// Whether no exponent is above that of the other.
    pub(crate) fn divides(&self, other: &Self) -> bool {
        self.gcd(other) == *self
    }

    #[inline]
    fn zip(&self, other: &Self, f: impl Fn(i16, i16) -> i16) -> Self {
        Self(from_fn(|i| f(self.0[i], other.0[i])))
    }

    #[inline]
    fn word(&self, i: usize) -> u64 {
        (0..4).fold(0, |word, lane| word | u64::from(self.0[4 * i + lane] as u16) << (16 * lane))
    }

    /// An exponent has overflowed exactly where wrapping and saturating disagree.
    #[inline]
    fn checked(wrapped: Self, saturated: Self) -> Self {
        if wrapped == saturated { wrapped } else { exponent_overflow() }
    }
}

impl Mul for Monomial {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::checked(self.zip(&other, i16::wrapping_add), self.zip(&other, i16::saturating_add))
    }
}

impl Div for Monomial {
    type Output = Self;
    #[inline]
    fn div(self, other: Self) -> Self {
        Self::checked(self.zip(&other, i16::wrapping_sub), self.zip(&other, i16::saturating_sub))
    }
}

impl PartialEq for Monomial {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        (0..VARIABLES).fold(0, |difference, i| difference | (self.0[i] ^ other.0[i])) == 0
    }
}

impl Ord for Monomial {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        for i in (0..VARIABLES / 4).rev() {
            if self.word(i) != other.word(i) {
                return self.word(i).cmp(&other.word(i));
            }
        }
        Ordering::Equal
    }
}

impl PartialOrd for Monomial {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
