//! The sizes of polynomials, against the limit on an expansion.

use malachite::base::num::logic::traits::SignificantBits;

use super::{Multivariate, Term};
use crate::budget::check_words;

/// The words that a term takes, apart from the limbs of a large coefficient.
const TERM_WORDS: u64 = (size_of::<Term>() / 8) as u64;

pub(super) fn term_words(term: &Term) -> u64 {
    TERM_WORDS + term.1.significant_bits() / 64
}

/// The number of monomials of degree at most n in k variables.
fn simplex(n: f64, k: usize) -> f64 {
    (1..=k).fold(1.0, |count, i| count * (n + i as f64) / i as f64)
}

impl Multivariate {
    pub(crate) fn words(&self) -> u64 {
        self.terms.iter().map(term_words).sum()
    }

    /// The bits of the largest coefficient.
    pub(super) fn height(&self) -> u64 {
        self.terms.iter().map(|(_, c)| c.significant_bits()).max().unwrap_or(0)
    }

    /// Stops the work if a bound on the size of the n-th power is past the limit.
    pub(super) fn check_power(&self, n: u64) {
        let (n, degrees) = (n as f64, self.degrees());
        let total = self.terms.iter().map(|(m, _)| m.total_degree()).max().unwrap_or(0);
        let homogeneous = self.terms.iter().all(|(m, _)| m.total_degree() == total);
        let dimension = degrees.variables().count().saturating_sub(homogeneous.into());
        let terms = simplex(n, self.len().saturating_sub(1))
            .min(simplex(n * total as f64, dimension))
            .min(degrees.powers().map(|(_, e)| n * e as f64 + 1.0).product());
        let bits = n * (self.height() as f64 - 1.0 + (self.len() as f64).log2());
        check_words((terms * (TERM_WORDS as f64 + bits / 64.0)) as u64);
    }
}
