//! A factorization modulo one prime.

use itertools::Itertools;
use malachite::Natural;
use malachite::base::num::logic::traits::BitAccess;

use crate::kernels::integer::bits;
use crate::kernels::modular::Modulus;

/// A polynomial modulo a prime at which it keeps its degree and stays square-free.
pub(super) struct Local {
    pub(super) prime: Modulus,
    /// Monic coprime factors, each of which divides an irreducible factor over Z.
    pub(super) factors: Vec<Vec<u64>>,
    /// Bit d is set if a factor over Z may have the degree d, for d up to half the degree.
    pub(super) degrees: Natural,
}

impl Local {
    /// Whether a factor may have this degree, which is at most half that of the polynomial.
    pub(super) fn allows(&self, degree: usize) -> bool {
        self.degrees.get_bit(degree as u64)
    }

    /// The largest degree that [`allows`](Self::allows) admits.
    pub(super) fn largest_degree(&self) -> usize {
        bits(&self.degrees) as usize - 1
    }

    /// The factorization with one factor for each class of these.
    pub(super) fn merged(&self, classes: &[Vec<usize>]) -> Self {
        let product = |class: &Vec<usize>| {
            class.iter().map(|&i| self.factors[i].clone()).tree_reduce(|a, b| self.prime.product(&a, &b))
        };
        Self {
            prime: self.prime,
            factors: classes.iter().filter_map(product).collect(),
            degrees: self.degrees.clone(),
        }
    }
}
