//! Partial fractions over the square-free factors of the denominator.

use poly::{Expr, Field, Fraction, Poly, PrincipalPart, Result};

/// numerator/factor^power.
#[derive(Clone, Debug, PartialEq)]
pub struct Term<K: Field> {
    numerator: Poly<K>,
    factor: Poly<K>,
    power: usize,
}

impl<K: Field> Term<K> {
    /// The numerator, which is not zero.
    pub fn numerator(&self) -> &Poly<K> {
        &self.numerator
    }

    /// The square-free factor.
    pub fn factor(&self) -> &Poly<K> {
        &self.factor
    }

    /// The power of the factor, at least 1.
    pub fn power(&self) -> usize {
        self.power
    }
}

/// A polynomial plus proper fractions whose denominators are powers of square-free polynomials.
///
/// The crate's front page has an example.
#[derive(Clone, Debug, PartialEq)]
pub struct PartialFractions<K: Field> {
    polynomial: Poly<K>,
    terms: Vec<Term<K>>,
}

impl<K: Field> PartialFractions<K> {
    /// The polynomial part.
    pub fn polynomial(&self) -> &Poly<K> {
        &self.polynomial
    }

    /// The terms, by the multiplicity of their factor, then by their power.
    pub fn terms(&self) -> &[Term<K>] {
        &self.terms
    }

    /// The sum, as one fraction.
    pub fn to_fraction(&self) -> Result<Fraction<K>> {
        self.terms.iter().try_fold(Fraction::from(self.polynomial.clone()), |sum, term| {
            sum.add(&Fraction::new(&term.numerator, &term.factor.pow(term.power))?)
        })
    }

    /// The sum, as an expression in `x`.
    pub fn to_expr(&self, x: &Expr) -> Expr {
        let term = |t: &Term<K>| t.numerator.to_expr(x) / t.factor.to_expr(x).pow(t.power as i64);
        self.polynomial.to_expr(x) + Expr::sum(self.terms.iter().map(term))
    }
}

/// f = P + the sum of A_i/D_i^i, with deg A_i < deg D_i^i: one term for each square-free factor.
pub fn partial_fractions<K: Field>(f: &Fraction<K>) -> Result<PartialFractions<K>> {
    decompose(f, |part| vec![(part.numerator(), part.numerators().len())])
}

/// f = P + the sum of A_ij/D_i^j over j <= i, with deg A_ij < deg D_i. Terms that are zero are left out.
pub fn complete_partial_fractions<K: Field>(f: &Fraction<K>) -> Result<PartialFractions<K>> {
    decompose(f, |part| part.numerators().iter().cloned().zip(1..).collect())
}

/// `arrange` turns the principal part at D_i into numerators with their powers.
fn decompose<K: Field>(
    f: &Fraction<K>,
    arrange: impl Fn(&PrincipalPart<K>) -> Vec<(Poly<K>, usize)>,
) -> Result<PartialFractions<K>> {
    let (polynomial, proper) = f.split()?;
    let mut terms = Vec::new();
    for (v, m) in crate::factor(f.denominator())?.powers() {
        let u = f.denominator().div_exact(&v.pow(*m as usize))?;
        let inverse = Poly::one(f.field()).div_mod(&u, v)?;
        let part = PrincipalPart::by_lifting(proper.numerator().clone(), &u, &inverse, v, *m as usize)?;
        let nonzero = arrange(&part).into_iter().filter(|(numerator, _)| !numerator.is_zero());
        terms.extend(nonzero.map(|(numerator, power)| Term { numerator, factor: v.clone(), power }));
    }
    Ok(PartialFractions { polynomial, terms })
}
