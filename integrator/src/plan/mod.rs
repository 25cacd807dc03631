//! What each stage is to work on. Nothing is integrated here.
//!
//! A named strategy has one piece, the whole input. `Auto` keeps the typed structure, substitutes, factors, splits
//! into principal parts, and picks a method for each.

mod derivative;
mod digits;
mod factor;
mod inner;
mod logarithms;
mod polynomial;
mod powers;
mod principal;
mod series;
mod substitution;

use itertools::Itertools;
use poly::{Fraction, Poly, PrincipalPart, Product, Result};

pub(crate) use derivative::kept_zeros;
pub(crate) use factor::{factor_bases, times_power};
pub(crate) use logarithms::{MOST_RESIDUES, log_method};
pub(crate) use polynomial::Expansion;
pub(crate) use powers::{Power, degree, is_x, take_out, total_degree};
use powers::{logarithmic_derivative, map_bases, order_and_stride, push_power};
pub(crate) use principal::{principal_parts, split};
pub(crate) use series::{cofactor, in_powers_of, polynomial_part};
pub(crate) use substitution::{Variable, centre, mean, vanishing_at};

use crate::constants::Domain;
use crate::length;
use crate::problem::Problem;

/// Up to this degree, summands that were typed as powers may be shorter multiplied out together.
const LARGEST_EXPANSION: i64 = 24;

/// One summand of the integrand.
pub(crate) struct Piece<K: Domain> {
    /// As it was typed.
    pub(crate) typed: Product<K>,
    /// The variable that the work is in.
    pub(crate) variable: Variable,
    pub(crate) work: Work<K>,
}

pub(crate) enum Work<K: Domain> {
    /// For the methods that the user names, with no short cut.
    Whole(Fraction<K>),
    Split(Split<K>),
}

/// A product with square-free, coprime bases in its denominator, as a polynomial and principal parts.
pub(crate) struct Split<K: Domain> {
    pub(crate) product: Product<K>,
    pub(crate) polynomial: Expansion<K>,
    pub(crate) parts: Vec<PrincipalPart<K>>,
}

impl<K: Domain> Piece<K> {
    pub(crate) fn split(typed: Product<K>, problem: &Problem) -> Result<Self> {
        let (k, scope) = (typed.field(), &problem.scope);
        let (mut variable, mut product) = substitution::substitute(&typed, &problem.x(), scope)?;
        if let Some((c, w)) = derivative::product_of_powers(&product, &variable, scope)? {
            (variable, product) = (w, Product::new(k, c, []));
        }
        let polynomial = polynomial::expansion(&product, variable.length())?;
        let parts = principal_parts(&product)?;
        Ok(Self { typed, variable, work: Work::Split(Split { product, polynomial, parts }) })
    }

    /// Whether the denominators of its remainders will be irreducible. Bases that are all in x^k are left whole.
    pub(crate) fn is_factored(&self) -> bool {
        matches!(&self.work, Work::Split(split) if order_and_stride(&split.product).1 < 2)
    }

    /// About the length that its integral will have.
    fn length(&self) -> usize {
        let Work::Split(Split { polynomial, parts, .. }) = &self.work else { return 0 };
        let of = |p: &Poly<K>| K::length_in(p, self.variable.length());
        let fractions =
            parts.iter().flat_map(|part| part.numerators().iter().map(|a| of(a) + of(part.factor())));
        polynomial.length(self.variable.length()) + length::of_sum(fractions)
    }
}

/// The pieces whose sum is the integrand. At most one has poles, and it comes last.
pub(crate) fn pieces<K: Domain>(field: &K, problem: &Problem) -> Result<Vec<Piece<K>>> {
    let whole = || problem.integrand.evaluate(field, &problem.variable);
    if !problem.options.is_planned() {
        let typed = whole()?;
        typed.check_expansion()?;
        let work = Work::Whole(typed.to_fraction()?);
        return Ok(vec![Piece { typed, variable: Variable::new(problem.x()), work }]);
    }
    let summands = problem.integrand.terms(field, &problem.variable)?;
    let may_expand = summands.len() > 1 && summands.iter().all(|f| degree(f) <= LARGEST_EXPANSION);
    let apart: Vec<_> = summands.into_iter().map(|f| Piece::split(f, problem)).try_collect()?;
    let together = may_expand.then(|| Piece::split(whole()?, problem)).transpose()?;
    let is_shorter =
        |together: &Piece<K>| together.length() <= length::of_sum(apart.iter().map(Piece::length));
    Ok(together.filter(is_shorter).map_or(apart, |together| vec![together]))
}
