//! What the stages of an integration hand to one another.

mod lifting;

mod log_part;

mod principal_part;

mod reduction;

mod residue_sum;

#[cfg(feature = "serde")]
mod serialize;

pub mod steps;

#[cfg(test)]
mod tests;

pub use log_part::{LogPart, LogTerm};
pub use principal_part::PrincipalPart;
pub use reduction::Reduction;
pub use residue_sum::ResidueSum;

use crate::{Error, ErrorKind, Field, Fraction, Result};

/// The methods divide by multiplicities, of factors or of residues, which reach the degree of the denominator.
fn require_characteristic<K: Field>(f: &Fraction<K>) -> Result<()> {
    let (p, n) = (f.field().characteristic(), f.denominator().degree());
    if p != 0 && p <= n as u64 {
        let message = format!("characteristic {p} is too small for a denominator of degree {n}");
        return Err(Error::new(ErrorKind::Characteristic, message));
    }
    Ok(())
}

/// Whether f is proper, and has simple poles only.
fn is_simple<K: Field>(f: &Fraction<K>) -> Result<bool> {
    let d = f.denominator();
    Ok(f.is_proper() && d.gcd(&d.derivative())?.is_constant())
}

fn require_simple<K: Field>(f: &Fraction<K>) -> Result<()> {
    let message = "a log part needs a proper fraction with a square-free denominator";
    is_simple(f)?.then_some(()).ok_or_else(|| Error::new(ErrorKind::InvalidArgument, message))
}
