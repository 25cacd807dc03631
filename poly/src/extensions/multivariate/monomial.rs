//! Products of powers of the variables.

use std::array::from_fn;
use std::cmp::{Ordering, Reverse};
use std::ops::{Div, Mul};
use std::sync::Arc;

use itertools::{EitherOrBoth, Itertools};
use smallvec::SmallVec;

use crate::budget::stop;
use crate::{Error, ErrorKind};

/// The number of variables. Gcds and lifting recurse on them, so this bounds the stack.
pub(crate) const VARIABLES: usize = 1001;

/// So many of the first variables have a place in every monomial: two vector registers, and all of most inputs.
pub(super) const NEAR: usize = 16;

/// A later variable and its exponent.
type Far = (u16, i16);

/// Exponents of either sign. Monomials without negative ones are in lexicographic order, variable 0 first.
#[derive(Clone, Debug, Default, Eq)]
pub(crate) struct Monomial {
    /// Last variable first, so that four at a time compare as one little-endian word.
    near: [i16; NEAR],
    /// The later variables that occur, in their order. Never an empty list.
    far: Option<Arc<[Far]>>,
}

/// Stops the work at an exponent that does not fit.
#[cold]
pub(crate) fn exponent_overflow() -> ! {
    let message = format!("with parameters, an exponent is limited to {}", i16::MAX);
    stop(Error::new(ErrorKind::Limit, message))
}

fn narrow(exponent: i64) -> i16 {
    exponent.try_into().unwrap_or_else(|_| exponent_overflow())
}

/// The list of `f(d, e)` for the exponents d and e of each variable in two lists.
#[cold]
fn zip_far(a: &[Far], b: &[Far], f: impl Fn(i16, i16) -> i16) -> Option<Arc<[Far]>> {
    let pairs = a.iter().merge_join_by(b, |p, q| p.0.cmp(&q.0)).map(|pair| match pair {
        EitherOrBoth::Both(p, q) => (p.0, f(p.1, q.1)),
        EitherOrBoth::Left(p) => (p.0, f(p.1, 0)),
        EitherOrBoth::Right(q) => (q.0, f(0, q.1)),
    });
    let list: SmallVec<[Far; 16]> = pairs.filter(|(_, e)| *e != 0).collect();
    (!list.is_empty()).then(|| list[..].into())
}

#[cold]
fn compare_far(a: &[Far], b: &[Far]) -> Ordering {
    let key = |&(v, e): &Far| (Reverse(v), e);
    a.iter().map(key).cmp(b.iter().map(key))
}

impl Monomial {
    pub(crate) const ONE: Self = Self { near: [0; NEAR], far: None };

    #[inline]
    fn far(&self) -> &[Far] {
        self.far.as_deref().unwrap_or_default()
    }

    #[inline]
    fn are_near(&self, other: &Self) -> bool {
        self.far.is_none() && other.far.is_none()
    }

    /// The exponent of the variable v.
    #[inline]
    pub(crate) fn get(&self, v: usize) -> i64 {
        if v < NEAR {
            return self.near[NEAR - 1 - v].into();
        }
        self.far().binary_search_by_key(&v, |power| power.0.into()).map_or(0, |i| self.far()[i].1.into())
    }

    /// The same monomial, but with this exponent of v.
    #[inline]
    pub(crate) fn with(&self, v: usize, exponent: i64) -> Self {
        let (mut changed, exponent) = (self.clone(), narrow(exponent));
        if v < NEAR {
            changed.near[NEAR - 1 - v] = exponent;
        } else {
            changed.far =
                zip_far(self.far(), &[(v as u16, 1)], |e, mark| if mark == 1 { exponent } else { e });
        }
        changed
    }

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        self.far.is_none() && self.near == [0; NEAR]
    }

    /// The variables that occur, with their exponents.
    pub(crate) fn powers(&self) -> impl Iterator<Item = (usize, i64)> + Clone {
        let (mut i, mut word, mut far) = (NEAR / 4, 0, self.far().iter());
        std::iter::from_fn(move || {
            while word == 0 {
                if i == 0 {
                    return far.next().map(|&(v, e)| (v.into(), e.into()));
                }
                i -= 1;
                word = self.word(i);
            }
            let lane = word.ilog2() / 16;
            let exponent = (word >> (16 * lane)) as i16;
            word &= (1 << (16 * lane)) - 1;
            Some((NEAR - 1 - 4 * i - lane as usize, exponent.into()))
        })
    }

    /// The variables that occur.
    pub(crate) fn variables(&self) -> impl Iterator<Item = usize> + Clone {
        self.powers().map(|(v, _)| v)
    }

    /// The number of variables up to the last that occurs.
    pub(crate) fn width(&self) -> usize {
        self.variables().last().map_or(0, |v| v + 1)
    }

    /// The number of symbols and exponents that it is printed with.
    pub(crate) fn size(&self) -> usize {
        let size = |e: i16| e.unsigned_abs().min(2);
        usize::from(
            self.near.map(size).iter().sum::<u16>() + self.far().iter().map(|(_, e)| size(*e)).sum::<u16>(),
        )
    }

    pub(crate) fn total_degree(&self) -> i64 {
        self.near.iter().chain(self.far().iter().map(|(_, e)| e)).map(|&e| i64::from(e)).sum()
    }

    /// Replaces each exponent e that is not zero, of the variable v, by `f(v, e)`.
    pub(crate) fn map(&self, f: impl Fn(usize, i64) -> i64) -> Self {
        self.powers().fold(Self::ONE, |result, (v, e)| result.with(v, f(v, e)))
    }

    pub(crate) fn pow(&self, n: i64) -> Self {
        self.map(|_, e| e.saturating_mul(n))
    }

    /// The lower exponent of each variable.
    #[inline]
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        self.zip(other, i16::min, i16::min)
    }

    /// The higher exponent of each variable.
    #[inline]
    pub(crate) fn lcm(&self, other: &Self) -> Self {
        self.zip(other, i16::max, i16::max)
    }

    /// Whether no exponent is above that of the other.
    #[inline]
    pub(crate) fn divides(&self, other: &Self) -> bool {
        self.gcd(other) == *self
    }

    /// An operation on each pair of exponents. It has overflowed exactly where its two versions disagree.
    #[inline(always)]
    fn zip(
        &self,
        other: &Self,
        wrapping: impl Fn(i16, i16) -> i16,
        saturating: impl Fn(i16, i16) -> i16,
    ) -> Self {
        let near: [i16; NEAR] = from_fn(|i| wrapping(self.near[i], other.near[i]));
        if (0..NEAR).fold(0, |any, i| any | (near[i] ^ saturating(self.near[i], other.near[i]))) != 0 {
            exponent_overflow();
        }
        let checked =
            |d, e| if wrapping(d, e) == saturating(d, e) { wrapping(d, e) } else { exponent_overflow() };
        Self {
            near,
            far: if self.are_near(other) { None } else { zip_far(self.far(), other.far(), checked) },
        }
    }

    #[inline]
    fn word(&self, i: usize) -> u64 {
        (0..4).fold(0, |word, lane| word | u64::from(self.near[4 * i + lane] as u16) << (16 * lane))
    }
}

impl Mul for &Monomial {
    type Output = Monomial;
    #[inline]
    fn mul(self, other: Self) -> Monomial {
        self.zip(other, i16::wrapping_add, i16::saturating_add)
    }
}

impl Div for &Monomial {
    type Output = Monomial;
    #[inline]
    fn div(self, other: Self) -> Monomial {
        self.zip(other, i16::wrapping_sub, i16::saturating_sub)
    }
}

impl PartialEq for Monomial {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        (0..NEAR).fold(0, |difference, i| difference | (self.near[i] ^ other.near[i])) == 0
            && (self.are_near(other) || self.far() == other.far())
    }
}

impl Ord for Monomial {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        for i in (0..NEAR / 4).rev() {
            if self.word(i) != other.word(i) {
                return self.word(i).cmp(&other.word(i));
            }
        }
        if self.are_near(other) { Ordering::Equal } else { compare_far(self.far(), other.far()) }
    }
}

impl PartialOrd for Monomial {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
