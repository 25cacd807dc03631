//! The expansion of a product in powers of an irreducible polynomial v, whose digits have lower degrees than v.

use itertools::Itertools;
use poly::budget::checkpoint;
use poly::{Error, ErrorKind, Extension, Field, Poly, PrincipalPart, Product, Result};

use super::times_power;
use crate::constants::Domain;

/// From this exponent on, a power is expanded by its differential equation, which costs less than multiplying it out.
const HIGH_POWER: usize = 8;

fn invert<K: Domain>(a: &Poly<K>, v: &Poly<K>) -> Result<Poly<K>> {
    let shared = || Error::new(ErrorKind::InvalidArgument, "the factors of a denominator are not coprime");
    a.inverse_mod(v)?.ok_or_else(shared)
}

/// The product of the powers modulo v.
fn product_modulo<K: Domain>(start: Poly<K>, powers: &[(Poly<K>, u64)], v: &Poly<K>) -> Result<Poly<K>> {
    let k = v.field();
    let (mut scale, mut product) = start.cleared();
    for (base, e) in powers {
        let (own, base) = base.rem(v)?.cleared();
        let power = if *e == 1 { base } else { Extension::new(v, "t")?.pow(&base, *e) };
        (scale, product) = (times_power(k, &scale, &own, *e as i64)?, (product * power).rem(v)?);
    }
    Ok(product.scale(&scale))
}

/// The digits of h g, for a product g of powers that are coprime to v, given the first digit of g.
///
/// g solves A g' = B g, where A is the product of its bases. The digits below v^j leave r v^(j-1) of A g' - B g,
/// and the next one, d, adds (j A v' d + v (A d' - B d)) v^(j-1). So d is -r/(j A v') modulo v.
fn by_recurrence<K: Domain>(
    h: &Poly<K>,
    powers: &[&(Poly<K>, i64)],
    first: Poly<K>,
    v: &Poly<K>,
    m: usize,
) -> Result<Vec<Poly<K>>> {
    let k = v.field();
    let (a, b) = super::logarithmic_derivative(k, powers.iter().map(|(base, e)| (base, *e)));
    let weight = &a * v.derivative();
    let inverse = invert(&weight, v)?;
    // The digit, r and the carry are kept without their common scale, whose long denominator would cost gcds.
    let (mut scale, mut digit) = first.primitive()?;
    let (mut r, mut carry, mut digits) = (Poly::zero(k), Poly::zero(k), Vec::with_capacity(m));
    for j in 1..=m as i64 {
        checkpoint();
        let (quotient, remainder) = (carry + h * &digit).div_rem(v)?;
        digits.push(remainder.scale(&scale));
        (carry, r) = (quotient, r + &a * digit.derivative() - &b * &digit);
        if !r.is_zero() {
            let content;
            (content, r) = r.primitive()?;
            (carry, scale) = (carry.scale(&k.inv(&content)?), k.mul(&scale, &content));
        }
        let multiple = (&r * &inverse).rem(v)?;
        r = (r - &multiple * &weight).div_exact(v)?;
        digit = multiple.scale(&k.inv(&k.integer(-j))?);
    }
    Ok(digits)
}

/// The principal part of f at a base v of order m: the first m digits of f without its own power of v.
pub(super) fn principal_part<K: Domain>(f: &Product<K>, v: &Poly<K>, m: usize) -> Result<PrincipalPart<K>> {
    let k = f.field();
    let others = f.powers().iter().filter(|(base, _)| base != v).collect_vec();
    let side = |powers: &[&(Poly<K>, i64)], sign: i64| {
        let own = powers.iter().filter(|(_, e)| e.signum() == sign);
        own.map(|(base, e)| (base.clone(), e.unsigned_abs())).collect_vec()
    };
    let expand =
        |powers: Vec<(Poly<K>, u64)>| Poly::product(k, powers.iter().map(|(f, e)| f.pow(*e as usize)));
    // Inverted one by one, the bases have small resultants with v, which stay apart.
    let inverses: Vec<_> =
        side(&others, -1).iter().map(|(base, e)| invert(base, v).map(|i| (i, *e))).try_collect()?;
    if m == 1 {
        let all = [inverses, side(&others, 1)].concat();
        return PrincipalPart::new(v.clone(), vec![product_modulo(Poly::one(k), &all, v)?.scale(f.unit())]);
    }
    let inverse = product_modulo(Poly::one(k), &inverses, v)?;
    let numerators =
        if K::NUMERIC && m >= HIGH_POWER && others.iter().any(|(_, e)| e.unsigned_abs() >= HIGH_POWER as u64)
        {
            let is_unit = |base: &Poly<K>| base.rem(v).is_ok_and(|r| !r.is_zero());
            let (powers, rest): (Vec<_>, Vec<_>) =
                others.iter().partition(|(base, e)| *e < 0 || *e > 1 && is_unit(base));
            let first = product_modulo(inverse, &side(&powers, 1), v)?;
            by_recurrence(&expand(side(&rest, 1)), &powers, first, v, m)?.into_iter().rev().collect()
        } else {
            let (above, below) = (expand(side(&others, 1)), expand(side(&others, -1)));
            PrincipalPart::by_lifting(above, &below, &inverse, v, m)?.numerators().to_vec()
        };
    PrincipalPart::new(v.clone(), numerators.iter().map(|a| a.scale(f.unit())).collect())
}
