//! The methods over Q: each runs modulo primes, and only its normalised result is lifted.

use poly::steps::Steps;
use poly::{ErrorKind, Field, Fraction, ResidueSum, Result};

use crate::extension_gcds::Split;
use crate::{Method, count_residues};

/// Up to this degree of the denominator, the resultant is too short to gain from primes.
const SMALL_DEGREE: usize = 4;

/// The sums, or `None` where the method is better run in K itself.
pub(crate) fn sums<K: Field>(method: Method, f: &Fraction<K>) -> Result<Option<Vec<ResidueSum<K>>>> {
    let lift =
        || ResidueSum::from_primes(f, |image| method.sums(image, Split::SquareFree, &mut Steps::default()));
    match method {
        _ if f.denominator().degree() <= SMALL_DEGREE => Ok(None),
        Method::LazardRiobooTrager => lift(),
        _ if is_best_factored_first(f)? => Ok(None),
        _ => lift()?.map(gcds).transpose(),
    }
}

/// Whether to factor over Q before the gcds. Where the residues are many, the resultant is about as long as the
/// result, and a gcd for each of its factors costs far less than one for all. It splits as D does.
fn is_best_factored_first<K: Field>(f: &Fraction<K>) -> Result<bool> {
    let (Some(d), Some(_)) = (f.denominator().to_rationals(), f.numerator().to_rationals()) else {
        return Ok(false);
    };
    let half = d.degree() / 2;
    Ok(count_residues(f, half).is_some_and(|count| count > half) && d.factor()?.powers().len() > 1)
}

/// The monic gcd for each irreducible factor of the resultant.
fn gcds<K: Field>(lifted: Vec<ResidueSum<K>>) -> Result<Vec<ResidueSum<K>>> {
    let mut sums = Vec::new();
    for sum in lifted {
        match sum.factors() {
            Err(error) if error.kind() == ErrorKind::Unsupported => sums.push(sum),
            factors => sums.extend(factors?),
        }
    }
    sums.sort_by(|a, b| a.residues().compare(b.residues()));
    sums.iter().map(ResidueSum::monic).collect()
}
