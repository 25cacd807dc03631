//! A rational integral as one product, which keeps the powers of the integrand.
//!
//! Where the integrand has a zero of order e, the integral less its value there has one of order e + 1.

use itertools::Itertools;
use poly::{Expr, Poly, PrincipalPart, Product, Result};

use super::fractions::join;
use crate::constants::shape::summands;
use crate::constants::{Domain, Scope};
use crate::length;
use crate::plan::{self, Expansion, Power, in_powers_of, is_x, total_degree};

/// The shortest product that is the sum of the polynomial and the parts, up to a constant, among those whose
/// last factor has fewer terms than the `written` sum. That sum is the integral of f.
pub(super) fn shortest<K: Domain>(
    f: &Product<K>,
    polynomial: &Expansion<K>,
    parts: &[PrincipalPart<K>],
    written: &[Expr],
    u: &Expr,
    scope: &Scope,
) -> Result<Option<Expr>> {
    let (k, growth) = (f.field(), plan::degree(f) + 1);
    let terms = written.iter().filter(|form| !form.is_zero()).map(|form| summands(form).len() as i64).sum();
    let order = |part: &PrincipalPart<K>| part.numerators().len() as i64;
    let poles = total_degree(parts.iter().map(|part| (part.factor(), order(part))));
    // The integral grows as u^growth, unless its constant leads.
    let is_short = |zeros: &Vec<&Power<K>>| {
        let spare = poles - total_degree(zeros.iter().map(|(base, e)| (base, e + 1)));
        let least = if spare + growth >= 0 || zeros.is_empty() { spare + growth } else { spare };
        (0..terms).contains(&(least + 1)) && least >= 0
    };
    let choices = plan::kept_zeros(f).into_iter().filter(is_short).collect_vec();
    if choices.is_empty() {
        return Ok(None);
    }

    // In powers of a linear pole, the coefficients in the parameters stay factored.
    let linear = parts.iter().rev().filter(|part| part.factor().degree() == 1).max_by_key(|part| order(part));
    let centre = linear.map(PrincipalPart::factor).filter(|v| !K::NUMERIC && !is_x(v));
    let moved = |p: &Poly<K>| centre.map_or_else(|| Ok(p.clone()), |v| in_powers_of(p, v));
    let move_part = |part: &PrincipalPart<K>| {
        PrincipalPart::new(moved(part.factor())?, part.numerators().iter().map(moved).try_collect()?)
    };
    let (proper, denominator) = join(k, &parts.iter().map(move_part).collect::<Result<Vec<_>>>()?);
    let numerator = proper + polynomial.coefficients.compose(&moved(&polynomial.centre)?) * &denominator;

    let mut products = Vec::new();
    for zeros in choices {
        let bases: Vec<_> = zeros.iter().map(|(base, _)| moved(base)).try_collect()?;
        let [above, below] = match bases.first() {
            Some(base) => [numerator.rem(base)?, denominator.rem(base)?],
            None => [Poly::zero(k), Poly::one(k)],
        };
        let Ok(value) = k.div(&above.leading(), &below.leading()) else { continue };
        let divisor =
            Poly::product(k, bases.iter().zip(&zeros).map(|(base, (_, e))| base.pow(*e as usize + 1)));
        let Some(q) = (&numerator - denominator.scale(&value)).try_div(&divisor)? else { continue };
        let cofactor = match centre {
            Some(v) if q.degree() > 1 => K::write_product(&q, &K::write_sum(v, u, scope)?, scope)?,
            Some(v) => K::write_product(&q.compose(v), u, scope)?,
            None => K::write_product(&q, u, scope)?,
        };
        let exponent = |power: &Power<K>| match parts.iter().find(|part| *part.factor() == power.0) {
            Some(part) => Some(-order(part)),
            None => zeros.contains(&power).then_some(power.1 + 1),
        };
        let powers = f.powers().iter().filter_map(|power| Some((&power.0, exponent(power)?))).collect_vec();
        products.push(cofactor * K::write_powers(&powers, u, scope)?);
    }
    Ok((!products.is_empty()).then(|| length::shortest(products)))
}
