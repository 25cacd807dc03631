//! Factoring, on products of polynomials that are known to be irreducible.

use itertools::Itertools;
use quickcheck::Gen;

use crate::algebra::laws::{below, integer, word};
use crate::kernels::integer::IntPoly;
use crate::{Field, Integer, Poly, PrimeField, Product, Rational, Rationals};

type Q = Poly<Rationals>;

fn q(coefficients: &[i64]) -> Q {
    Poly::from_integers(&Rationals, coefficients)
}

#[track_caller]
fn check(powers: impl IntoIterator<Item = (Q, i64)>) {
    let powers = powers.into_iter().map(|(f, e)| (f.primitive().unwrap().1, e));
    let product = Product::new(&Rationals, Rational::from_signeds(-3, 4), powers).sorted();
    assert_eq!(product.numerator().factor().unwrap(), product);
}

#[track_caller]
fn check_distinct(factors: impl IntoIterator<Item = Q>) {
    check(factors.into_iter().map(|f| (f, 1)));
}

/// Irreducible by Eisenstein's criterion, which a shift then hides.
fn irreducible(g: &mut Gen, degree: usize, bits: usize) -> Q {
    let p = Integer::from([2, 3, 5][below(g, 3)]);
    let mut c = (0..=degree).map(|_| integer(g, bits) * &p).collect_vec();
    c[0] = (&c[0] + Integer::from(1)) * &p;
    c[degree] += Integer::from(1);
    Q::from_numerator(IntPoly::new(c)).taylor(&Rational::from(below(g, 2)), degree + 1)
}

#[test]
fn products_of_irreducibles() {
    for (rounds, count, degree, bits) in
        [(600, 3, 3, 1), (200, 4, 6, 3), (20, 5, 25, 8), (8, 3, 4, 700), (10, 16, 3, 6)]
    {
        for seed in 0..rounds {
            let g = &mut Gen::from_size_and_seed(16, seed);
            let power = |g: &mut Gen| {
                let degree = 1 + below(g, degree);
                (irreducible(g, degree, bits), [1, 1, 1, 2, 3][below(g, 5)])
            };
            check((0..=below(g, count)).map(|_| power(g)).collect_vec());
        }
    }
}

#[test]
fn polynomials_in_a_power_of_x() {
    check_distinct([q(&[2, 2, 1]), q(&[2, -2, 1])]);
    check_distinct([q(&[1, 0, 0, 0, 3, 0, 0, 0, 1])]);
    check_distinct([q(&[1, 0, -10, 0, 1])]);
    check_distinct([q(&[-2, 3]), q(&[2, 3]), q(&[4, 6, 9]), q(&[4, -6, 9])]);
    check_distinct([q(&[1, 1, 0, 1]), q(&[-1, 1, 0, 1])]);
    check_distinct([q(&[-1, 1, 1]), q(&[1, 1, 2, -1, 1])]);
    check([(q(&[0, 1]), 3), (q(&[-2, 0, 0, 0, 0, 0, 1]), 2), (q(&[3, 0, 0, 1]), 1)]);
}

#[test]
fn cyclotomic_polynomials() {
    for n in (1..=60).chain([105, 1200]) {
        let factors = (1..=n).filter(|d| n % d == 0).map(|d| Q::cyclotomic(d).unwrap()).collect_vec();
        assert_eq!(Poly::product(&Rationals, factors.clone()), q(&[-1, 1]).inflate(n));
        assert_eq!(factors[factors.len() - 1].cyclotomic_index(), Some(n));
        check_distinct(factors.clone());
        check_distinct(factors.into_iter().skip(1).filter(|_| n < 36));
    }
    for other in [q(&[]), q(&[1]), q(&[0, 1]), q(&[1, 3, 1]), q(&[1, 0, 1, 0, 1]), q(&[1, 1, -1, 1, 1])] {
        assert_eq!(other.cyclotomic_index(), None);
    }
    assert!(Q::cyclotomic(0).is_err() && Q::cyclotomic(usize::MAX).is_err());
}

#[test]
fn long_products_of_short_factors() {
    check_distinct((-60..60).map(|i| q(&[3 * i + i * i % 3, 1])));
    check_distinct((1..60).map(|i| q(&[2 * i + 1, i])));
    check_distinct((3..60).map(|i| q(&[3 * i, i % 7 - 3, 1 + i % 2])));
}

/// The product of x - z over the sums z of the square roots of the primes, with all choices of sign.
fn swinnerton_dyer(primes: &[i64]) -> Q {
    primes.iter().fold(q(&[0, 1]), |f, &p| {
        // f(x + sqrt(p)) = a + b sqrt(p).
        let (x, p) = (q(&[0, 1]), q(&[p]));
        let horner = |(a, b): (Q, Q), c| (&a * &x + &b * &p + Q::constant(&Rationals, c), a + b * &x);
        let (a, b) = f.coefficients().rev().fold((q(&[]), q(&[])), horner);
        a.pow(2) - b.pow(2) * p
    })
}

#[test]
fn polynomials_that_split_modulo_every_prime() {
    let shifted = |primes: &[i64], by: &[i64]| swinnerton_dyer(primes).compose(&q(by));
    check_distinct([swinnerton_dyer(&[2, 3, 5, 7, 11, 13])]);
    check_distinct([shifted(&[2, 3, 5, 7, 11, 13, 17], &[1, 1])]);
    check_distinct([shifted(&[2, 3, 5, 7, 11], &[1, 3]), shifted(&[2, 3, 5, 7], &[0, 1]), q(&[1, 1, 1])]);
    check_distinct((0..6).map(|i| shifted(&[2, 3, 5], &[i, 1 + i % 2])));
    check_distinct([shifted(&[2, 3, 5, 7], &[1 << 60, 7]), shifted(&[-1, 3, 5, 7], &[3, 1 << 50])]);
}

/// Where the lattice gives up, subsets are tried on the same local factors, however many they are.
#[test]
fn subsets_can_stand_in_for_the_lattice() {
    let parts = [swinnerton_dyer(&[2, 3, 5, 7]), swinnerton_dyer(&[2, 3, 5]).compose(&q(&[1, 3]))];
    let f = parts[0].numerator() * parts[1].numerator();
    let f = f.primitive();
    let local = super::patterns::survey(&f).unwrap();
    assert!(local.factors.len() >= crate::runtime::tuning::VAN_HOEIJ);
    let expected = parts.iter().rev().map(|part| part.numerator().clone().primitive()).collect_vec();
    for mut factors in
        [super::van_hoeij::recombine(&f, &local).unwrap(), super::zassenhaus::recombine(f, &local)]
    {
        factors.sort_by_key(IntPoly::degree);
        assert_eq!(factors, expected);
    }
}

#[test]
fn many_factors_with_long_coefficients() {
    for seed in 0..12 {
        let g = &mut Gen::from_size_and_seed(16, seed);
        check_distinct(
            (0..14).map(|i| irreducible(g, 1 + i % (1 + seed as usize % 5), 20 + 8 * seed as usize)),
        );
    }
}

#[test]
fn over_prime_fields() {
    for field in
        [2, 3, 5, 257, 65537].into_iter().flat_map(PrimeField::new).chain(PrimeField::large().take(1))
    {
        let p = field.characteristic();
        for seed in 0..25 {
            let g = &mut Gen::from_size_and_seed(16, seed);
            let mut power = || {
                let coefficients = (0..=below(g, 12)).map(|_| word(g) % p).chain([1]).collect();
                Poly::new(&field, coefficients).pow(1 + below(g, 4))
            };
            let f = -(power() * power() * power());
            let product = f.factor().unwrap();
            assert_eq!(product.numerator(), f);
            assert!(product.powers().iter().map(|(factor, _)| &factor.storage.0).all_unique());
            for (factor, _) in product.powers() {
                // A reducible polynomial shares a factor with some x^(p^d) - x, for d up to half its degree.
                let (x, mul) = (Poly::x(&field), |a: &Poly<_>, b: &Poly<_>| (a * b).rem(factor).unwrap());
                let powers = std::iter::successors(Some(x.clone()), |a| crate::kernels::power(a, p, mul));
                assert!(
                    powers.skip(1).take(factor.degree() / 2).all(|a| (a - &x).gcd(factor).unwrap().is_one())
                );
            }
        }
    }
}
