#![doc = include_str!("../README.md")]

mod basis;
mod buchberger;
mod fglm;
mod modular;

#[cfg(test)]
mod tests;

pub use poly;
use poly::steps::Steps;
use poly::{Bivariate, Error, ErrorKind, Field, Fraction, LogPart, LogTerm, Poly, ResidueSum, Result};

/// A way to the Gröbner basis. Over Q, each runs modulo primes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Buchberger's algorithm: the reference, and slow.
    Buchberger,
    /// A change of order by linear algebra (Faugère, Gianni, Lazard and Mora).
    #[default]
    Fglm,
}

impl Method {
    /// Both methods.
    pub const ALL: &[Self] = &[Self::Buchberger, Self::Fglm];

    /// The reduced Gröbner basis of (D, A - z D') for the lexicographic order with x > z, lowest first, for
    /// f = A/D. It is an error unless D is square-free.
    pub fn groebner_basis<K: Field>(self, f: &Fraction<K>) -> Result<Vec<Bivariate<K>>> {
        let (a, d) = (f.numerator(), f.denominator());
        if !d.gcd(&d.derivative())?.is_one() {
            return Err(Error::new(ErrorKind::InvalidArgument, "the denominator must be square-free"));
        }
        modular::basis(self, f)?.map_or_else(|| self.basis(a, d), Ok)
    }

    /// As [`log_part`], by this method, and with its steps.
    pub fn log_part<K: Field>(self, f: &Fraction<K>, steps: &mut Steps) -> Result<LogPart<K>> {
        LogPart::by(f, steps, |steps| {
            // The basis is far longer than the log part, so it is lifted to Q only to be shown.
            let image = |f: &Fraction<_>| basis::read(&self.basis(f.numerator(), f.denominator())?);
            if !steps.is_on()
                && let Some(sums) = ResidueSum::from_primes(f, image)?
            {
                return Ok(sums.into_iter().map(LogTerm::Residues).collect());
            }
            let basis = self.groebner_basis(f)?;
            basis::record(steps, &basis);
            let term = |sum: ResidueSum<K>| {
                sum.record(
                    steps,
                    "Divide one leading coefficient by the next for Q; at its roots that next element gives S",
                );
                LogTerm::Residues(sum)
            };
            Ok(basis::read(&basis)?.into_iter().map(term).collect())
        })
    }

    /// The reduced basis, by arithmetic in K.
    fn basis<K: Field>(self, a: &Poly<K>, d: &Poly<K>) -> Result<Vec<Bivariate<K>>> {
        match self {
            Self::Buchberger => {
                buchberger::basis(&[Bivariate::in_x(d), Bivariate::pencil(a, &d.derivative())])
            }
            Self::Fglm => fglm::basis(a, d),
        }
    }
}

/// The integral of a proper fraction with a square-free denominator, from the Gröbner basis by FGLM.
///
/// A positive characteristic must exceed the degree of the denominator.
pub fn log_part<K: Field>(f: &Fraction<K>) -> Result<LogPart<K>> {
    Method::Fglm.log_part(f, &mut Steps::default())
}
