//! Greatest common divisors: cheap proofs first, then interpolation.

mod zippel;

use std::sync::LazyLock;

use malachite::Integer;
use malachite::base::num::basic::traits::One;

use super::{Monomial, Multivariate, Point, Random, VARIABLES};
use crate::PrimeField;
use crate::budget::checkpoint;

/// The point at which degrees are bounded.
static PROBE: LazyLock<Point> = LazyLock::new(|| {
    Point::random(&PrimeField::large().next().expect("there are large primes"), VARIABLES, &mut Random(0))
});

impl Multivariate {
    /// The gcd of two normal polynomials, which is normal.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        let (a, b) = if self.len() >= other.len() { (self, other) } else { (other, self) };
        if b.len() == 1 || a == b {
            return b.clone();
        }
        checkpoint();
        let (a_degrees, b_degrees) = (a.degrees(), b.degrees());
        let free_of = |v| gcd_of_all([a.coefficients(v), b.coefficients(v)].into_iter().flatten());
        let in_one_only = |v: &usize| a_degrees.get(*v) == 0 || b_degrees.get(*v) == 0;
        if let Some(v) = a_degrees.lcm(&b_degrees).variables().find(in_one_only) {
            return free_of(v);
        }
        if a.try_div(b).is_some() {
            return b.clone();
        }
        let mut bounds = Monomial::ONE;
        for v in a_degrees.variables() {
            match degree_bound(a, b, v) {
                0 => return free_of(v),
                bound => bounds = bounds.with(v, bound as i64),
            }
        }
        if bounds == a_degrees && b.try_div(a).is_some() {
            return a.clone();
        }
        interpolated(a, b, bounds)
    }

    /// The normal part of the gcd of the coefficients of the powers of v.
    pub(super) fn content(&self, v: usize) -> Self {
        gcd_of_all(self.coefficients(v))
    }

    /// The normal polynomial that is left when all factors free of v are divided out.
    pub(super) fn primitive(self, v: usize) -> Self {
        let content = self.content(v);
        if content.len() == 1 { self.normal() } else { self.cofactor(&content).normal() }
    }
}

/// The normal part of the gcd, shortest polynomials first.
fn gcd_of_all(polynomials: impl IntoIterator<Item = Multivariate>) -> Multivariate {
    let mut polynomials: Vec<_> = polynomials.into_iter().filter(|p| !p.is_zero()).collect();
    polynomials.sort_unstable_by_key(Multivariate::len);
    let gcd = |g: Multivariate, p: Multivariate| if g.len() == 1 { g } else { g.gcd(&p.normal()) };
    let mut polynomials = polynomials.into_iter();
    let first = polynomials.next().map_or_else(Multivariate::one, Multivariate::normal);
    polynomials.fold(first, gcd)
}

/// An image that keeps the degree of a keeps that of its factors, so its gcd is at least as high.
fn degree_bound(a: &Multivariate, b: &Multivariate, v: usize) -> usize {
    let image = PROBE.specialize(a, v);
    match image.gcd(&PROBE.specialize(b, v)) {
        Ok(gcd) if image.degree() == a.degree(v) => gcd.degree(),
        _ => a.degree(v).min(b.degree(v)),
    }
}

/// The gcd of the contents times that of the primitive parts, in a variable with a short leading coefficient.
fn interpolated(a: &Multivariate, b: &Multivariate, bounds: Monomial) -> Multivariate {
    let cost = |&v: &usize| (a.leading(v).len().min(b.leading(v).len()), -bounds.get(v));
    let x = bounds.variables().min_by_key(cost).expect("the polynomials are not constant");
    let (a_content, b_content) = (a.content(x), b.content(x));
    let (a, b) = (a.cofactor(&a_content), b.cofactor(&b_content));
    let (mut a_leading, mut b_leading) = (a.leading(x), b.leading(x));
    let monomial = a_leading.normalize().0.gcd(&b_leading.normalize().0);
    let leading = a_leading.gcd(&b_leading).times(&monomial, &Integer::ONE);
    &zippel::gcd(&a, &b, &leading, x, bounds) * &a_content.gcd(&b_content)
}
