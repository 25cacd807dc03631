#![doc = include_str!("../README.md")]

mod extension_gcds;
mod minimal_polynomial;
mod modular;
mod subresultants;

#[cfg(test)]
mod tests;

use extension_gcds::Split;
pub use minimal_polynomial::count_residues;
pub use poly;
use poly::expr::Operation;
use poly::steps::Steps;
use poly::{Bivariate, Expr, Field, Fraction, LogPart, LogTerm, Poly, ResidueSum, Result};

/// A way to the residues and the arguments of the logarithms. Over Q, each runs modulo primes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The original method: gcd(D, A - c D') in the field of each residue c. It gives one term for each
    /// irreducible factor of the resultant, where the field can factor.
    RothsteinTrager,
    /// The same gcds, read off the subresultants. It gives one term for each multiplicity in the resultant.
    #[default]
    LazardRiobooTrager,
    /// The original gcds, with the minimal polynomial of A/D' modulo D in the place of the resultant. It is the
    /// fastest where there are few residues.
    MinimalPolynomial,
}

impl Method {
    /// Every method.
    pub const ALL: &[Self] = &[Self::RothsteinTrager, Self::LazardRiobooTrager, Self::MinimalPolynomial];

    /// As [`log_part`], by this method, and with its steps.
    pub fn log_part<K: Field>(self, f: &Fraction<K>, steps: &mut Steps) -> Result<LogPart<K>> {
        LogPart::by(f, steps, |steps| {
            let sums = match modular::sums(self, f)? {
                Some(lifted) if steps.is_on() => {
                    let shown = self.sums(f, Split::Irreducible, steps)?;
                    for sum in lifted.iter().filter(|sum| !shown.contains(sum)) {
                        sum.record(steps, "Normalise S, by a factor that is free of x");
                    }
                    lifted
                }
                Some(lifted) => lifted,
                None => self.sums(f, Split::Irreducible, steps)?,
            };
            Ok(sums.into_iter().map(LogTerm::Residues).collect())
        })
    }

    /// The method itself, by arithmetic in K.
    fn sums<K: Field>(self, f: &Fraction<K>, split: Split, steps: &mut Steps) -> Result<Vec<ResidueSum<K>>> {
        let (d, pencil) = operands(f);
        let resultant = |steps: &mut Steps| -> Result<Poly<K>> {
            let resultant = d.resultant(&pencil)?;
            steps.record(
                "The residues of A/D are the roots of the resultant of D and A - z D'",
                |notation| {
                    let (x, z) = (notation.x(), Expr::Symbol(notation.fresh("z")));
                    let arguments = vec![d.to_expr(&z, &x), pencil.to_expr(&z, &x), x];
                    vec![(Expr::Inert(Operation::Resultant, arguments), resultant.to_expr(&z))]
                },
            );
            Ok(resultant)
        };
        match self {
            Self::RothsteinTrager => extension_gcds::sums(&d, &pencil, &resultant(steps)?, split, steps),
            Self::LazardRiobooTrager => subresultants::sums(&d, &pencil, &resultant(steps)?, steps),
            Self::MinimalPolynomial => minimal_polynomial::sums(f, split, steps),
        }
    }
}

/// The integral of a proper fraction with a square-free denominator, by Lazard-Rioboo-Trager.
///
/// A positive characteristic must exceed the degree of the denominator.
pub fn log_part<K: Field>(f: &Fraction<K>) -> Result<LogPart<K>> {
    Method::LazardRiobooTrager.log_part(f, &mut Steps::default())
}

/// R(z) = res_x(D, A - z D'), for f = A/D. Where D is square-free, its roots are the residues of f, each as
/// often as there are poles that have it.
pub fn resultant<K: Field>(f: &Fraction<K>) -> Result<Poly<K>> {
    let (d, pencil) = operands(f);
    d.resultant(&pencil)
}

/// D and A - z D'.
fn operands<K: Field>(f: &Fraction<K>) -> (Bivariate<K>, Bivariate<K>) {
    let d = f.denominator();
    (Bivariate::in_x(d), Bivariate::pencil(f.numerator(), &d.derivative()))
}
