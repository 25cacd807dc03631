//! Gcds and factors of products of known polynomials.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::Pow;
use quickcheck::{Arbitrary, Gen, QuickCheck, Testable};

use super::{Monomial, Multivariate};

/// A normal polynomial of a few terms, in variables that lie in different parts of a monomial.
#[derive(Clone, Debug)]
struct Sparse(Multivariate);

impl Arbitrary for Sparse {
    fn arbitrary(g: &mut Gen) -> Self {
        let mut below = |n: u8| i64::from(u8::arbitrary(g) % n);
        let (variables, degree) = (2 + below(3) as usize, 2 + below(3) as u8);
        loop {
            let mut terms = Vec::new();
            for _ in 0..2 + below(4) {
                let monomial =
                    [0, 230, 9, 16][..variables].iter().fold(Monomial::ONE, |m, &v| m.with(v, below(degree)));
                let power = if below(16) == 1 { 30 } else { 1 };
                terms.push((
                    monomial,
                    Integer::from(1 + below(9)).pow(power) * Integer::from(2 * below(2) - 1),
                ));
            }
            let p = Multivariate::new(terms);
            if p.len() > 1 {
                return Self(p.normal());
            }
        }
    }
}

fn check(property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(100, 1)).tests(150).quickcheck(property);
}

/// The irreducible factors, repeated and sorted.
fn factors(f: &Multivariate) -> Vec<Multivariate> {
    let powers = f.factor().unwrap().unwrap_or_else(|| vec![(f.clone(), 1)]);
    let mut all: Vec<_> = powers.into_iter().flat_map(|(f, e)| vec![f; e as usize]).collect();
    all.sort();
    all
}

#[test]
fn division_and_roots_undo_products() {
    fn property(Sparse(a): Sparse, Sparse(b): Sparse) {
        let product = &a * &b;
        assert_eq!(product.try_div(&b), Some(a.clone()));
        assert_eq!((&product + &Multivariate::one()).try_div(&b), None);
        assert_eq!(a.pow(3), Multivariate::product([&a, &a, &a]));
        assert_eq!(a.pow(3).root(3), Some(a.clone()));
        assert_eq!(product.pow(2).root(2), Some(product));
    }
    check(property as fn(_, _));
}

#[test]
fn a_common_factor_is_found() {
    fn property(Sparse(a): Sparse, Sparse(b): Sparse, Sparse(c): Sparse, Sparse(d): Sparse) {
        let common = &c * &d;
        assert_eq!((&a * &common).gcd(&(&b * &common)), &a.gcd(&b) * &common);
    }
    check(property as fn(_, _, _, _));
}

#[test]
fn a_product_has_the_factors_of_its_parts() {
    fn property(Sparse(a): Sparse, Sparse(b): Sparse, Sparse(c): Sparse, shape: u8) {
        let parts =
            [&[&a, &b][..], &[&a, &b, &c], &[&a, &b, &b], &[&a, &a, &b, &b, &b]][shape as usize % 4].to_vec();
        let product = Multivariate::product(parts.iter().copied());
        let mut expected: Vec<_> = parts.into_iter().flat_map(factors).collect();
        expected.sort();
        assert_eq!(Multivariate::product(&expected), product);
        assert_eq!(factors(&product), expected);
    }
    check(property as fn(_, _, _, _));
}
