//! Products of powers, taken apart and put together without expanding them.

use poly::budget::checkpoint;
use poly::{Field, Poly, Product, Result};

use crate::constants::Domain;

/// A base and its exponent.
pub(crate) type Power<K> = (Poly<K>, i64);

pub(crate) fn total_degree<'a, K: Field>(powers: impl Iterator<Item = (&'a Poly<K>, i64)>) -> i64 {
    powers.map(|(base, e)| base.degree() as i64 * e).sum()
}

/// The degree of the numerator less that of the denominator.
pub(crate) fn degree<K: Field>(f: &Product<K>) -> i64 {
    total_degree(f.powers().iter().map(|(base, e)| (base, *e)))
}

/// Takes all the powers of v out of the bases, and returns its exponent in their product.
pub(crate) fn take_out<K: Field>(v: &Poly<K>, powers: &mut [Power<K>]) -> Result<i64> {
    let mut exponent = 0;
    for (base, e) in powers {
        while let Some(quotient) = base.try_div(v)? {
            checkpoint();
            (*base, exponent) = (quotient, exponent + *e);
        }
    }
    Ok(exponent)
}

/// The exponent of x itself, and the largest k for which all other bases are polynomials in x^k.
pub(super) fn order_and_stride<K: Domain>(f: &Product<K>) -> (i64, usize) {
    use malachite::base::num::arithmetic::traits::Gcd;
    let step = |(order, stride): (i64, usize), (base, e): &(Poly<K>, i64)| match stride {
        _ if is_x(base) => (order + e, stride),
        1 => (order, 1),
        _ => (order, stride.gcd(base.stride())),
    };
    f.powers().iter().fold((0, 0), step)
}

pub(crate) fn is_x<K: Domain>(p: &Poly<K>) -> bool {
    p.degree() == 1 && p.support().next() == Some(1)
}

/// The product with x^order for its power of x, and every other base changed.
pub(super) fn map_bases<K: Domain>(
    f: &Product<K>,
    order: i64,
    change: impl Fn(&Poly<K>) -> Poly<K>,
) -> Product<K> {
    let others = f.powers().iter().filter(|(base, _)| !is_x(base)).map(|(base, e)| (change(base), *e));
    Product::new(f.field(), f.unit().clone(), [(Poly::x(f.field()), order)].into_iter().chain(others))
}

/// Multiplies a product by p^e, with the content of p and its power of x taken out of it.
pub(crate) fn push_power<K: Domain>(
    unit: &mut K::Element,
    powers: &mut Vec<(Poly<K>, i64)>,
    p: &Poly<K>,
    e: i64,
) -> Result<()> {
    let (k, order) = (p.field(), p.support().next().unwrap_or(0));
    let (content, primitive) = p.shift_down(order).primitive()?;
    *unit = super::factor::times_power(k, unit, &content, e)?;
    powers.extend([(Poly::x(k), order as i64 * e), (primitive, e)]);
    Ok(())
}

/// (A, B) with g'/g = B/A, where g is the product of the powers and A that of their bases.
pub(super) fn logarithmic_derivative<'a, K: Field>(
    k: &K,
    powers: impl Iterator<Item = (&'a Poly<K>, i64)>,
) -> (Poly<K>, Poly<K>) {
    powers.fold((Poly::one(k), Poly::zero(k)), |(a, b), (base, e)| {
        (&a * base, b * base + base.derivative().scale(&k.integer(e)) * &a)
    })
}
