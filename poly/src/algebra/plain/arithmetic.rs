//! Schoolbook products, long division and Horner's rule.

use itertools::Itertools;

use crate::budget::checkpoint;
use crate::{Error, ErrorKind, Field, Poly, Result};

fn terms<K: Field>(a: &Poly<K>) -> Vec<(usize, K::Element)> {
    a.support().map(|i| (i, a.coefficient(i))).collect()
}

pub(crate) fn mul<K: Field>(a: &Poly<K>, b: &Poly<K>) -> Poly<K> {
    let k = a.field();
    let (left, right) = (terms(a), b.coefficients().collect_vec());
    let coefficient = |n: usize| {
        checkpoint();
        let pairs = left.iter().filter_map(|(i, a)| Some((a, right.get(n.checked_sub(*i)?)?)));
        k.sum(pairs.filter(|(_, b)| !k.is_zero(b)).map(|(a, b)| k.mul(a, b)))
    };
    Poly::new(k, (0..=a.degree() + b.degree()).map(coefficient).collect())
}

/// Each coefficient of the quotient, then of the remainder, is one sum of products.
pub(crate) fn div_rem<K: Field>(a: &Poly<K>, b: &Poly<K>) -> Result<(Poly<K>, Poly<K>)> {
    let (k, n) = (a.field(), b.degree());
    let inverse = k.inv(&b.leading())?;
    let lower = terms(&-b.truncate(n));
    let mut quotient = vec![k.zero(); a.length().saturating_sub(n)];
    let left_at = |i: usize, quotient: &[K::Element]| {
        checkpoint();
        let pairs = lower.iter().filter_map(|(j, b)| Some((quotient.get(i.checked_sub(*j)?)?, b)));
        let products = pairs.filter(|(q, _)| !k.is_zero(q)).map(|(q, b)| k.mul(q, b));
        k.sum(products.chain([a.coefficient(i)]))
    };
    for i in (0..quotient.len()).rev() {
        quotient[i] = k.mul(&left_at(i + n, &quotient), &inverse);
    }
    let remainder = (0..n).map(|i| left_at(i, &quotient)).collect();
    Ok((Poly::new(k, quotient), Poly::new(k, remainder)))
}

pub(crate) fn integral<K: Field>(a: &Poly<K>) -> Result<Poly<K>> {
    let k = a.field();
    let mut coefficients = vec![k.zero(); a.length() + 1];
    for i in a.support() {
        coefficients[i + 1] = k.div(&a.coefficient(i), &k.integer(i as i64 + 1)).map_err(|_| {
            let message = format!("x^{i} has no integral in characteristic {}", k.characteristic());
            Error::new(ErrorKind::Characteristic, message)
        })?;
    }
    Ok(Poly::new(k, coefficients))
}

pub(crate) fn evaluate<K: Field>(a: &Poly<K>, at: &K::Element) -> K::Element {
    let k = a.field();
    a.coefficients().rev().fold(k.zero(), |sum, c| k.add(&k.mul(&sum, at), &c))
}

/// One synthetic division by x - at for each term.
pub(crate) fn taylor<K: Field>(a: &Poly<K>, at: &K::Element, terms: usize) -> Poly<K> {
    let k = a.field();
    let mut c = a.coefficients().collect_vec();
    for done in 0..terms {
        checkpoint();
        for i in (done..a.degree()).rev() {
            c[i] = k.add(&c[i], &k.mul(&c[i + 1], at));
        }
    }
    c.truncate(terms);
    Poly::new(k, c)
}
