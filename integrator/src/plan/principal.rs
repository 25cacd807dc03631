//! The principal part of a product at each base of its denominator.

use itertools::Itertools;
use poly::budget::checkpoint;
use poly::{Fraction, Poly, PrincipalPart, Product, Result};

use super::digits::principal_part;
use super::{is_x, map_bases, order_and_stride, series};
use crate::constants::Domain;

/// With more bases than this, the denominator is expanded once, instead of each pole visiting every base.
const MANY_BASES: usize = 8;

/// x^r times the part at x^k, for r < k.
fn inflate<K: Domain>(part: &PrincipalPart<K>, k: usize, r: usize) -> Result<PrincipalPart<K>> {
    let (v, own) = (part.factor(), part.numerators());
    if !is_x(v) {
        return PrincipalPart::new(v.inflate(k), own.iter().map(|a| a.inflate(k).shift_up(r)).collect());
    }
    let mut numerators = vec![Poly::zero(v.field()); own.len() * k - r];
    for (j, a) in own.iter().enumerate() {
        numerators[(j + 1) * k - r - 1] = a.clone();
    }
    PrincipalPart::new(v.clone(), numerators)
}

/// At a simple factor v of D, the numerator of A/D is A v'/D' modulo v.
fn numerators_at<K: Domain>(a: &Poly<K>, d: &Poly<K>, factors: &[Poly<K>]) -> Result<Vec<Poly<K>>> {
    let (above, below) = (a.remainders(factors)?, d.derivative().remainders(factors)?);
    itertools::izip!(factors, above, below)
        .map(|(v, a, slope)| (a * v.derivative()).div_mod(&slope, v))
        .collect()
}

/// The partial fractions of a proper fraction with a square-free denominator.
pub(crate) fn split<K: Domain>(f: &Fraction<K>) -> Result<Vec<Fraction<K>>> {
    let factors = f.denominator().factor()?.powers().iter().map(|(v, _)| v.clone()).collect_vec();
    if factors.len() == 1 {
        return Ok(vec![f.clone()]);
    }
    let numerators = numerators_at(f.numerator(), f.denominator(), &factors)?;
    numerators.iter().zip(&factors).map(|(a, v)| Fraction::new(a, v)).collect()
}

fn expand<K: Domain>(f: &Product<K>) -> Result<Vec<PrincipalPart<K>>> {
    let k = f.field();
    let bases = f.powers().iter().filter(|(_, e)| *e < 0).collect_vec();
    let mut simple = Vec::new().into_iter();
    if K::NUMERIC && bases.len() > MANY_BASES {
        let factors = bases.iter().filter(|(_, e)| *e == -1).map(|(v, _)| v.clone()).collect_vec();
        simple = numerators_at(&f.numerator(), &f.denominator(), &factors)?.into_iter();
    }
    let part = |(v, e): &(Poly<K>, i64)| {
        checkpoint();
        let m = e.unsigned_abs() as usize;
        let numerators = match (m == 1).then(|| simple.next()).flatten() {
            Some(numerator) => vec![numerator],
            None if v.degree() == 1 => {
                let series = series::cofactor(f, v, m)?;
                (0..m).rev().map(|j| Poly::constant(k, series.coefficient(j))).collect()
            }
            None => return principal_part(f, v, m),
        };
        PrincipalPart::new(v.clone(), numerators)
    };
    // A factor that the numerator shares may leave no part.
    bases.into_iter().map(part).filter_ok(|part| !part.numerators().is_empty()).collect()
}

/// The principal part at each base of the denominator. These are square-free, primitive and coprime.
pub(crate) fn principal_parts<K: Domain>(f: &Product<K>) -> Result<Vec<PrincipalPart<K>>> {
    if f.powers().iter().all(|(_, e)| *e > 0) {
        return Ok(Vec::new());
    }
    f.check_expansion()?;
    parts_of_any_size(f)
}

/// The same with no estimate of the size, which would count the factors of the unit as if they were expanded.
pub(super) fn parts_of_any_size<K: Domain>(f: &Product<K>) -> Result<Vec<PrincipalPart<K>>> {
    let (order, stride) = order_and_stride(f);
    if stride < 2 {
        return expand(f);
    }
    // f = x^r g(x^k), and the poles of g have smaller degrees.
    let k = stride as i64;
    let g = map_bases(f, order.div_euclid(k), |base| base.deflate(stride));
    expand(&g)?.iter().map(|part| inflate(part, stride, order.rem_euclid(k) as usize)).collect()
}
