//! Rothstein's and Trager's method: a gcd in the field of each residue.

use poly::budget::checkpoint;
use poly::steps::Steps;
use poly::{Bivariate, ErrorKind, Expr, Extension, Field, Poly, ResidueSum, Result};

/// How far the polynomial of the residues is split before the gcds are taken.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Split {
    Irreducible,
    /// Enough modulo a prime, whose factors say nothing of those over Q.
    SquareFree,
}

/// The poles with the residue c are the roots of gcd(D, A - c D'), which is taken in K\[z\]/(q) for each
/// factor q of the resultant.
///
/// Where K cannot factor, q starts as the whole radical. A q that is not irreducible is split whenever Euclid's
/// algorithm meets a zero divisor (dynamic evaluation).
pub(crate) fn sums<K: Field>(
    d: &Bivariate<K>,
    pencil: &Bivariate<K>,
    resultant: &Poly<K>,
    split: Split,
    steps: &mut Steps,
) -> Result<Vec<ResidueSum<K>>> {
    let factors = match split {
        Split::Irreducible => resultant.factor(),
        Split::SquareFree => resultant.square_free(),
    };
    let mut pending = match factors {
        Ok(factors) => {
            if factors.powers().iter().map(|(_, m)| m).sum::<i64>() > 1 {
                steps.record("Factor the polynomial of the residues", |notation| {
                    let z = &Expr::Symbol(notation.fresh("z"));
                    vec![(resultant.to_expr(z), factors.to_expr(z))]
                });
            }
            factors.powers().iter().rev().map(|(q, _)| q.clone()).collect()
        }
        Err(error) if error.kind() == ErrorKind::Unsupported => {
            vec![resultant.div_exact(&resultant.gcd(&resultant.derivative())?)?]
        }
        Err(error) => return Err(error),
    };
    let mut sums = Vec::new();
    while let Some(q) = pending.pop() {
        let field = Extension::new(&q, "z")?;
        let (a, b) = (d.over(&field), pencil.over(&field));
        match a.gcd(&b) {
            Ok(gcd) => sums.push(ResidueSum::new(&q, &Bivariate::from(&gcd))?),
            Err(error) if error.kind() == ErrorKind::ZeroDivisor => {
                let factor = splitting_factor(a, b)?.ok_or(error)?;
                pending.extend([q.div_exact(&factor)?, factor]);
            }
            Err(error) => return Err(error),
        }
    }
    for sum in &sums {
        sum.record(steps, "At each root z of Q, the log argument S is the gcd of D and A - z D'");
    }
    Ok(sums)
}

/// The factor of the modulus at whose roots a leading coefficient in Euclid's algorithm first vanishes.
fn splitting_factor<K: Field>(
    mut a: Poly<Extension<K>>,
    mut b: Poly<Extension<K>>,
) -> Result<Option<Poly<K>>> {
    while !b.is_zero() {
        checkpoint();
        let common = b.leading().gcd(b.field().modulus())?;
        if !common.is_constant() {
            return Ok(Some(common));
        }
        b = b.monic()?;
        (b, a) = (a.rem(&b)?, b);
    }
    Ok(None)
}
