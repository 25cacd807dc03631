//! Factoring over F_p and over Z.
//!
//! Over Z the cheap proofs come first: closed formulas, cyclotomic polynomials, Capelli's criterion and
//! degree patterns. What is left is factored modulo a prime, lifted, and recombined.

pub(super) mod cyclotomic;
mod deflation;
mod finite;
mod frobenius;
mod hensel;
mod lattice;
mod local;
mod patterns;
mod prime_power;
mod short_factors;
mod small;
#[cfg(test)]
mod tests;
mod traces;
mod van_hoeij;
mod zassenhaus;

pub(crate) use finite::over_prime_field;

use crate::kernels::integer::IntPoly;
use crate::runtime::tuning;
use crate::{Poly, Result};

/// The irreducible factors of a primitive polynomial of positive degree, with their exponents.
///
/// Here and below, a primitive polynomial has a positive leading coefficient, and so has each factor.
pub(crate) fn over_integers(f: &IntPoly) -> Result<Vec<(IntPoly, i64)>> {
    let zeros = f.iter().take_while(|c| **c == 0u64).count();
    let rest: IntPoly = f[zeros..].iter().cloned().collect();
    let mut powers = Vec::new();
    if zeros > 0 {
        powers.push((IntPoly::from_iter([0, 1]), zeros as i64));
    }
    let stride = rest.stride();
    if stride > 0 {
        let core = if stride > 1 { rest.deflate(stride) } else { rest };
        let mut add = |(part, exponent)| {
            powers.extend(of_square_free(part, stride).into_iter().map(|factor| (factor, exponent)));
        };
        if core.degree() <= 2 {
            add(small::as_power(core));
        } else {
            Poly::from_numerator(core)
                .yun()?
                .into_iter()
                .for_each(|(part, e)| add((part.into_numerator(), e)));
        }
    }
    Ok(powers)
}

/// The irreducible factors of f(x^k), for a primitive square-free f with f(0) != 0.
fn of_square_free(f: IntPoly, k: usize) -> Vec<IntPoly> {
    let stride = f.stride();
    let factors = of_dense(if stride > 1 { f.deflate(stride) } else { f });
    if stride * k == 1 {
        return factors;
    }
    factors.into_iter().flat_map(|factor| deflation::inflated_factors(factor, stride * k)).collect()
}

/// The irreducible factors of a primitive square-free f with f(0) != 0, with no regard to its stride.
fn of_dense(f: IntPoly) -> Vec<IntPoly> {
    let mut factors = Vec::new();
    let Some(rest) = small::split(f, &mut factors) else { return factors };
    if !factors.is_empty() && rest.stride() > 1 {
        factors.extend(of_square_free(rest, 1));
    } else if cyclotomic::index(&rest).is_some() {
        factors.push(rest);
    } else {
        factors.extend(by_lifting(rest));
    }
    factors
}

fn by_lifting(mut f: IntPoly) -> Vec<IntPoly> {
    let Some(mut local) = patterns::survey(&f) else { return vec![f] };
    let mut factors = Vec::new();
    let (count, is_long) = (local.factors.len(), f.degree() >= tuning::WORD_LIFTING_DEGREE);
    if count < tuning::WORD_LIFTING_FACTORS && is_long && traces::is_decisive(&f, count) {
        let (m, lifted) = hensel::lift_to_word(&f, &local, traces::precision(&f, count));
        local = traces::merge(&f, &local, m, &lifted);
    } else if count >= tuning::WORD_LIFTING_FACTORS || is_long {
        let (m, mut lifted) = hensel::lift_to_word(&f, &local, u64::BITS.into());
        (factors, f) = short_factors::split(f, &mut local, m, &mut lifted);
        if lifted.len() > 1 && traces::is_decisive(&f, lifted.len()) {
            local = traces::merge(&f, &local, m, &lifted);
        }
    }
    match local.factors.len() {
        0 => {}
        1 => factors.push(f),
        count => {
            let by_lattice = (count >= tuning::VAN_HOEIJ).then(|| van_hoeij::recombine(&f, &local));
            factors.extend(by_lattice.flatten().unwrap_or_else(|| zassenhaus::recombine(f, &local)));
        }
    }
    factors
}
