//! Exact quotients and exact roots.

use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{CheckedRoot, DivRem, DivisibleBy, Pow};

use super::product::{CHECK_INTERVAL, Dot};
use super::size::term_words;
use super::{Monomial, Multivariate, Term};
use crate::budget::{check_words, checkpoint};

fn divides(divisor: &Term, term: &Term) -> bool {
    divisor.0.divides(&term.0) && (&term.1).divisible_by(&divisor.1)
}

/// The quotient of two terms, if it is a term whose exponents are within `bound`.
fn quotient_term(
    monomial: &Monomial,
    coefficient: Integer,
    divisor: &Term,
    bound: &Monomial,
) -> Option<Term> {
    let (quotient, remainder) = coefficient.div_rem(&divisor.1);
    let divided = (remainder == 0u32 && divisor.0.divides(monomial)).then(|| monomial / &divisor.0)?;
    divided.divides(bound).then_some((divided, quotient))
}

impl Multivariate {
    /// The quotient over Z by a polynomial other than zero, if there is one.
    ///
    /// The extreme terms and the degrees of a quotient are known beforehand, and the products are formed
    /// only as they are needed, so that a division that fails mostly does so within a few terms.
    pub(crate) fn try_div(&self, divisor: &Self) -> Option<Self> {
        let Some(last) = self.terms.last() else { return Some(Self::default()) };
        let (leading, tail) = divisor.terms.split_first()?;
        let trailing = tail.last().unwrap_or(leading);
        if !divides(leading, &self.terms[0]) || !divides(trailing, last) {
            return None;
        }
        let (lowest, bound) = (&last.0 / &trailing.0, &self.degrees() / &divisor.degrees());
        if !lowest.divides(&bound) {
            return None;
        }
        let mut quotient: Vec<Term> = Vec::new();
        // The next product of each term of the quotient: its monomial, and the indices of its two terms.
        let mut heap: BinaryHeap<(Monomial, u32, u32)> = BinaryHeap::new();
        let mut dividend = self.terms.iter().peekable();
        let (mut products, mut words) = (0, 0);
        while let Some(monomial) = heap.peek().map(|top| &top.0).max(dividend.peek().map(|t| &t.0)).cloned() {
            let mut sum = Dot::ZERO;
            while let Some(mut top) = heap.peek_mut().filter(|top| top.0 == monomial) {
                let (q, j) = (&quotient[top.1 as usize], top.2 as usize);
                sum.add(&q.1, &tail[j].1);
                match tail.get(j + 1) {
                    Some(next) => *top = (&q.0 * &next.0, top.1, top.2 + 1),
                    None => drop(PeekMut::pop(top)),
                }
                products += 1;
            }
            let left = match dividend.next_if(|t| t.0 == monomial) {
                Some((_, c)) => c - sum.total(),
                None => -sum.total(),
            };
            if left != 0u32 {
                let term = quotient_term(&monomial, left, leading, &bound).filter(|t| t.0 >= lowest)?;
                heap.extend(tail.first().map(|next| (&term.0 * &next.0, quotient.len() as u32, 0)));
                words += term_words(&term);
                quotient.push(term);
            }
            if products >= CHECK_INTERVAL {
                products = 0;
                check_words(words);
                checkpoint();
            }
        }
        Some(Self { terms: quotient })
    }

    /// The quotient by a known factor.
    pub(super) fn cofactor(&self, factor: &Self) -> Self {
        self.try_div(factor).expect("a factor divides")
    }

    /// The k-th root with a positive first term, for k >= 2, if there is one.
    ///
    /// If r is the root up to some term, the first term of p - r^k is k r_0^(k-1) times the next.
    pub(super) fn root(&self, k: u64) -> Option<Self> {
        let monomial_root = |m: &Monomial| {
            let root = m.map(|_, e| e / k as i64);
            (root.pow(k as i64) == *m).then_some(root)
        };
        let term_root = |(m, c): &Term| {
            let monomial = monomial_root(m).filter(|_| *c >= 0u32 || k % 2 == 1)?;
            Some((monomial, c.checked_root(k)?))
        };
        let first = term_root(self.terms.first()?).filter(|t| t.1 > 0u32)?;
        let lowest = term_root(self.terms.last()?)?.0;
        let bound = monomial_root(&self.degrees())?;
        let slope = (first.0.pow(k as i64 - 1), (&first.1).pow(k - 1) * Integer::from(k));
        let at_ones: Integer = self.terms.iter().map(|(_, c)| c).sum();
        term_root(&(Monomial::ONE, at_ones))?;
        let mut root = Self { terms: vec![first] };
        let mut error = Self { terms: self.terms[1..].to_vec() };
        while let Some((m, c)) = error.terms.first() {
            checkpoint();
            let next = quotient_term(m, c.clone(), &slope, &bound).filter(|t| t.0 >= lowest)?;
            let (before, minus_next) = (root.clone(), Self::term(next.0.clone(), -&next.1));
            root.terms.push(next);
            // A square grows by t (r + (r + t)) with the term t.
            error = match k {
                2 => Self::dot([(&minus_next, &before), (&minus_next, &root)], &error),
                _ => self - &root.pow(k),
            };
        }
        Some(root)
    }
}
