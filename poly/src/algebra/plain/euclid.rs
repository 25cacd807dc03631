//! Euclid's algorithm on field coefficients.

use crate::budget::checkpoint;
use crate::{Field, Poly, Result};

pub(crate) fn gcd<K: Field>(a: &Poly<K>, b: &Poly<K>) -> Result<Poly<K>> {
    let (mut a, mut b) = (a.clone(), b.clone());
    while !b.is_zero() {
        checkpoint();
        b = b.monic()?;
        (b, a) = (a.rem(&b)?, b);
    }
    a.monic()
}

/// (g, s) with s a = g modulo b, for the monic gcd g.
fn half_extended_gcd<K: Field>(a: &Poly<K>, b: &Poly<K>) -> Result<(Poly<K>, Poly<K>)> {
    let k = a.field();
    let (mut r, mut next_r) = (a.clone(), b.clone());
    let (mut s, mut next_s) = (Poly::one(k), Poly::zero(k));
    while !next_r.is_zero() {
        checkpoint();
        let (quotient, remainder) = r.div_rem(&next_r)?;
        r = std::mem::replace(&mut next_r, remainder);
        if next_r.is_zero() {
            s = next_s;
            break;
        }
        (next_s, s) = (s - quotient * &next_s, next_s);
    }
    if r.is_zero() {
        return Ok((r, Poly::zero(k)));
    }
    let inverse = k.inv(&r.leading())?;
    Ok((r.scale(&inverse), s.scale(&inverse)))
}

pub(crate) fn extended_gcd<K: Field>(a: &Poly<K>, b: &Poly<K>) -> Result<(Poly<K>, Poly<K>, Poly<K>)> {
    let (g, s) = half_extended_gcd(a, b)?;
    let t = if b.is_zero() { b.clone() } else { (&g - &s * a).div_exact(b)? };
    Ok((g, s, t))
}

pub(crate) fn inverse_mod<K: Field>(a: &Poly<K>, modulus: &Poly<K>) -> Result<Option<Poly<K>>> {
    let (g, s) = half_extended_gcd(a, modulus)?;
    Ok(g.is_one().then_some(s))
}

/// For a field with its own gcd and inverse: s is the inverse of a/g modulo b/g. Neither a nor b is zero.
pub(crate) fn extended_gcd_by_inverse<K: Field>(
    a: &Poly<K>,
    b: &Poly<K>,
) -> Result<(Poly<K>, Poly<K>, Poly<K>)> {
    let (g, one) = (a.gcd(b)?, Poly::one(a.field()));
    let (a, b) = if g.is_one() { (a, b) } else { (&a.div_exact(&g)?, &b.div_exact(&g)?) };
    let s = one.div_mod(a, b)?;
    let t = (one - &s * a).div_exact(b)?;
    Ok((g, s, t))
}

pub(crate) fn div_mod<K: Field>(c: &Poly<K>, a: &Poly<K>, modulus: &Poly<K>) -> Result<Option<Poly<K>>> {
    a.inverse_mod(modulus)?.map(|inverse| (c * inverse).rem(modulus)).transpose()
}

/// res(a, b) = (-1)^(deg a deg b) lc(b)^(deg a - deg r) res(b, r), for the remainder r of a by b.
pub(crate) fn resultant<K: Field>(a: &Poly<K>, b: &Poly<K>) -> Result<K::Element> {
    let k = a.field();
    let (mut a, mut b, mut result) = (a.clone(), b.clone(), k.one());
    while !a.is_zero() && !b.is_zero() {
        checkpoint();
        if b.is_constant() {
            return Ok(k.mul(&result, &k.pow(&b.leading(), a.degree() as u64)));
        }
        let r = a.rem(&b)?;
        result = k.mul(&result, &k.pow(&b.leading(), (a.degree() - r.degree()) as u64));
        if a.degree() * b.degree() % 2 == 1 {
            result = k.neg(&result);
        }
        (a, b) = (b, r);
    }
    Ok(k.zero())
}
