//! The principal parts at two conjugate poles, joined over the powers of their real quadratic.
//!
//! Let q = (x - t)(x - n/t), where n is the product of the two poles. Dividing by x - t takes (a x + b)/q^j to
//! a/q^j + (a t + b)(x - n/t)/q^(j+1). So all coefficients are polynomials in n over K(t), and one run of
//! Horner's rule serves every pair of roots of the irreducible factor.

use itertools::Itertools;
use poly::budget::checkpoint;
use poly::{Extension, Field, Poly, Result};

use crate::constants::{Domain, Surd};
use crate::real::closed::{Root, Roots};

/// The pairs [b, a], for j from 1 up, with which the sum of c_j/(x - t)^j is that of (a x + b)/q^j.
fn over_quadratic<K: Field>(c: &[Poly<K>], v: &Poly<K>) -> Result<Vec<[Poly<Extension<K>>; 2]>> {
    let field = Extension::new(v, "t")?;
    let (t, zero) = (field.generator(), Poly::zero(&field));
    let minus_conjugate = Poly::monomial(&field, -field.inv(&t)?, 1);
    let mut digits: Vec<[Poly<Extension<K>>; 2]> = Vec::new();
    for c in c.iter().rev() {
        checkpoint();
        let mut carried = Poly::constant(&field, c.clone());
        digits.push([zero.clone(), zero.clone()]);
        for [b, a] in &mut digits {
            let next = a.scale(&t) + &*b;
            *b = &*a + &carried * &minus_conjugate;
            *a = std::mem::replace(&mut carried, next);
        }
    }
    Ok(digits)
}

/// For each pair in the list of roots and each power of its quadratic, the coefficients of the numerator.
pub(super) fn numerators<K: Domain>(
    c: &[Poly<K>],
    v: &Poly<K>,
    roots: &Roots<K>,
) -> Result<Vec<Vec<Vec<Surd>>>> {
    let twice_real_parts = |p: &Poly<Extension<K>>| {
        let mut sums = vec![Surd::default(); roots.list.len()];
        for coefficient in p.coefficients().rev() {
            for (sum, root, value) in itertools::izip!(&mut sums, &roots.list, roots.values(&coefficient)?) {
                if let Root::Pair { norm, .. } = root {
                    *sum = &(&*sum * norm) + &value.re.scale(2, 1);
                }
            }
        }
        Ok::<_, poly::Error>(sums)
    };
    let mut numerators = vec![Vec::new(); roots.list.len()];
    for [b, a] in over_quadratic(c, v)? {
        let pairs = twice_real_parts(&b)?.into_iter().zip(twice_real_parts(&a)?);
        numerators.iter_mut().zip_eq(pairs).for_each(|(own, (b, a))| own.push(vec![b, a]));
    }
    Ok(numerators)
}
