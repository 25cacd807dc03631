//! The polynomial factors of an element.

use std::cmp::Ordering;
use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use crate::Result;
use crate::extensions::multivariate::{Multivariate, Term};

/// A shared normal polynomial of two terms or more, which remembers its factors once they are known.
#[derive(Clone, Debug)]
pub(super) struct Factor(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    polynomial: Multivariate,
    /// The irreducible factors; empty for an irreducible polynomial.
    parts: OnceLock<Vec<Power>>,
    size: OnceLock<usize>,
}

/// A factor and its exponent.
pub(super) type Power = (Factor, i64);

impl Factor {
    pub(super) fn new(polynomial: Multivariate) -> Self {
        Self(Arc::new(Shared { polynomial, parts: OnceLock::new(), size: OnceLock::new() }))
    }

    fn irreducible(polynomial: Multivariate) -> Self {
        Self(Arc::new(Shared { polynomial, parts: OnceLock::from(Vec::new()), size: OnceLock::new() }))
    }

    /// About how many numbers and symbols it takes to print this.
    pub(super) fn size(&self) -> usize {
        let term = |(m, c): &Term| (m.size() + usize::from(*c.unsigned_abs_ref() != 1u64)).max(1);
        *self.0.size.get_or_init(|| self.terms().iter().map(term).sum())
    }

    pub(super) fn is_known_irreducible(&self) -> bool {
        self.0.parts.get().is_some_and(Vec::is_empty)
    }

    /// The irreducible factors; none if this is irreducible.
    pub(super) fn parts(&self) -> Result<&[Power]> {
        if let Some(parts) = self.0.parts.get() {
            return Ok(parts);
        }
        let factors = self.factor()?.into_iter().flatten();
        let parts = factors.map(|(f, e)| (Self::irreducible(f), e as i64)).collect();
        Ok(self.0.parts.get_or_init(|| parts))
    }
}

impl Deref for Factor {
    type Target = Multivariate;
    fn deref(&self) -> &Multivariate {
        &self.0.polynomial
    }
}

impl Ord for Factor {
    /// Shorter ones first, then those in earlier parameters.
    fn cmp(&self, other: &Self) -> Ordering {
        if Arc::ptr_eq(&self.0, &other.0) {
            return Ordering::Equal;
        }
        self.len().cmp(&other.len()).then_with(|| other.terms().cmp(self.terms()))
    }
}

impl PartialOrd for Factor {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Factor {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.terms() == other.terms()
    }
}

impl Eq for Factor {}
