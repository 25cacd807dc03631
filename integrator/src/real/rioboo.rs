//! Rioboo's conversion of z log S(z, x) + w log S(w, x), for conjugate residues z = a + b I and w = a - b I.
//!
//! With S(z, x) = A + b B I, that is a log(A^2 + b^2 B^2) - 2 b arg S. Let p_i/q_i be the convergents of the continued
//! fraction of A/B. Then (p_i + b q_i I)(p_(i-1) - b q_(i-1) I) is R_i + (-1)^i b I, with a constant imaginary part.
//! So -arg S is the sum of (-1)^i atan(R_i/b), which has no jump.
//!
//! Euclid's algorithm has to know which coefficients are zero, so it runs in the field K(z, w).

use itertools::Itertools;
use poly::budget::checkpoint;
use poly::{Extension, Field, Poly, Result};

use super::closed::{Complex, Roots};
use crate::constants::{Domain, Scope, Surd};

/// K(z, w).
type Both<K> = Extension<Extension<K>>;

/// A polynomial in x whose coefficients in K(z, w) are real.
type Real<K> = Poly<Both<K>>;

/// One pair in a list of roots, and its field.
pub(super) struct Pair<'a, K: Domain> {
    field: &'a Both<K>,
    roots: &'a Roots<'a, K>,
    index: usize,
}

/// The value of a polynomial in w over K(z), at the pair with this index.
fn value<K: Domain>(p: &Poly<Extension<K>>, roots: &Roots<K>, index: usize) -> Result<Complex> {
    let k = p.field().base();
    let at = |p: &Poly<K>| roots.values(p).map(|mut values| values.swap_remove(index));
    let term = |j: usize| match j {
        0 => at(&p.coefficient(0)),
        _ => Ok(at(&p.coefficient(j))?.times(&at(&Poly::monomial(k, k.one(), j))?.conjugate())),
    };
    p.support().map(term).collect::<Result<_>>().map(Complex::sum)
}

impl<'a, K: Domain> Pair<'a, K> {
    /// The fields that z generates with one of the other roots of its polynomial.
    pub(super) fn candidates(field: &Extension<K>) -> Result<Vec<Both<K>>> {
        let (w, z) = (Poly::x(field), Poly::constant(field, field.generator()));
        // An even polynomial has the root -z too, which leaves less to factor.
        let opposite = field.modulus().stride().is_multiple_of(2).then(|| &w + &z);
        let known = opposite.iter().fold(w - z, |product, factor| product * factor);
        let others = field.embed(field.modulus()).div_exact(&known)?.factor()?;
        let factors = opposite.iter().chain(others.powers().iter().map(|(factor, _)| factor));
        factors.map(|factor| Extension::new(factor, "w")).collect()
    }

    /// The pair with the candidate in which w is the conjugate of z; none where that cannot be told.
    pub(super) fn new(
        candidates: impl Iterator<Item = &'a Both<K>>,
        roots: &'a Roots<'a, K>,
        index: usize,
        scope: &Scope,
    ) -> Result<Option<Self>> {
        // Just one modulus vanishes: that which is proved to, or else the only one that may.
        let mut possible = Vec::new();
        for field in candidates {
            let Complex { re, im } = value(field.modulus(), roots, index)?;
            match [re.vanishes(scope), im.vanishes(scope)] {
                [Some(true), Some(true)] => {
                    possible = vec![field];
                    break;
                }
                parts if parts.contains(&Some(false)) => {}
                _ => possible.push(field),
            }
        }
        let is_real =
            |field: &&Both<K>| field.modulus().coefficients().all(|c| K::is_real_from(&c, 0, scope));
        Ok(possible.into_iter().exactly_one().ok().filter(is_real).map(|field| Self { field, roots, index }))
    }

    /// The coefficients of a real polynomial.
    pub(super) fn write(&self, p: &Real<K>) -> Result<Vec<Surd>> {
        p.coefficients().map(|c| Ok(value(&c, self.roots, self.index)?.re)).collect()
    }

    /// A^2 + b^2 B^2, and the R_i.
    pub(super) fn convert(&self, s: &Poly<Extension<K>>) -> Result<(Real<K>, Vec<Real<K>>)> {
        let (field, base) = (self.field, s.field());
        let (at_z, at_w) = (field.embed(s), s.map(field, |c| field.reduce(&base.embed(&c))));
        let gap = Poly::constant(base, base.generator()) - field.generator();
        let square = field.div(&field.mul(&gap, &gap), &field.integer(-4))?;
        let mut a = (&at_z + &at_w).scale(&field.inv(&field.integer(2))?);
        let mut b = (&at_z - &at_w).scale(&field.inv(&gap)?);

        let (zero, one) = (Poly::zero(field), Poly::one(field));
        let (mut p, mut q, mut arguments) = ([zero.clone(), one.clone()], [one, zero], Vec::new());
        while !b.is_zero() {
            checkpoint();
            let (quotient, remainder) = a.div_rem(&b)?;
            (a, b) = (b, remainder);
            [p, q] = [p, q].map(|[before, last]| {
                let next = &quotient * &last + before;
                [last, next]
            });
            arguments.push(&p[0] * &p[1] + (&q[0] * &q[1]).scale(&square));
        }
        Ok((at_z * at_w, arguments))
    }
}
