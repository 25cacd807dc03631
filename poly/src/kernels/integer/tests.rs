//! The algorithms over Z against each other, and at primes that are unlucky.

use quickcheck::Gen;

use super::IntPoly;
use super::polynomial::product_in_pieces;
use crate::algebra::laws::{self, below, integer};
use crate::algebra::plain;
use crate::budget::Budget;
use crate::kernels::linear;
use crate::{ErrorKind, Field, Integer, Matrix, Poly, PrimeField, Rational, Rationals};

fn polynomial(g: &mut Gen, degree: usize, bits: usize) -> IntPoly {
    (0..=degree).map(|i| integer(g, bits) | Integer::from(i / degree)).collect()
}

fn seeded(rounds: u64) -> impl Iterator<Item = Gen> {
    (0..rounds).map(|seed| Gen::from_size_and_seed(16, seed))
}

/// The product of the primes that every modular algorithm takes first.
fn unlucky() -> Integer {
    PrimeField::large().take(3).map(|field| Integer::from(field.characteristic())).product()
}

#[test]
fn products_in_pieces_agree() {
    for mut g in seeded(40) {
        let (degree, stride) = (1 + below(&mut g, 20), 1 + below(&mut g, 4));
        let (a, b) = (polynomial(&mut g, degree, 200).inflate(stride), polynomial(&mut g, 9, 40));
        assert_eq!(product_in_pieces(&a, &b, below(&mut g, 40) as u64), &a * &b);
    }
}

#[test]
fn one_long_coefficient_does_not_swell_a_product() {
    let long = Integer::from(1) << 2_000_000u32;
    let ends = |constant: Integer| IntPoly::new(vec![constant, 1.into()]).inflate(9000);
    let product =
        IntPoly::new(vec![&long * Integer::from(3), &long + Integer::from(3), 1.into()]).inflate(9000);
    assert!(&ends(long.clone()) * &ends(3.into()) == product);
    let dense = Budget::default().run(|| Ok(&ends(long) * &IntPoly::from_iter([1; 9000])));
    assert_eq!(dense.err().map(|error| error.kind()), Some(ErrorKind::Limit));
}

#[test]
fn exact_quotients_agree() {
    for mut g in seeded(60) {
        let g = &mut g;
        let (degree, bits) = (1 + below(g, 20), 1 + below(g, 90));
        let (b, c) = (polynomial(g, degree, bits), polynomial(g, 9, 40));
        for (a, quotient) in [(&b * &c, Some(c.clone())), (&b * &c + &IntPoly::one(), None)] {
            assert_eq!((a.long_quotient(&b), a.packed_quotient(&b)), (quotient.clone(), quotient));
        }
    }
    // This quotient has far larger coefficients than the dividend.
    let (a, b) = (IntPoly::from_iter([-1, 1]).inflate(16).pow(40), IntPoly::from_iter([-1, 1]).pow(40));
    assert_eq!(a.packed_quotient(&b), Some(IntPoly::from_iter([1; 16]).pow(40)));
}

#[test]
fn gcds_inverses_and_resultants_agree() {
    for mut g in seeded(60) {
        let (degree, bits) = (2 + below(&mut g, 8), 1 + below(&mut g, 200));
        let [a, b, c] =
            [degree - 1, degree, 3].map(|n| polynomial(&mut g, n, bits).inflate(1 + bits % 2).primitive());
        assert_eq!(b.fraction_free_resultant(&a), b.modular_resultant(&a));
        let over_q = |(numerator, denominator)| Poly::from_parts(numerator, denominator);
        assert_eq!(
            a.fraction_free_inverse(&b).map(over_q),
            IntPoly::one().modular_quotient(&a, &b).map(over_q)
        );
        let (a, b) = (&a * &c, &b * &c);
        assert_eq!(a.modular_gcd(&b, true), a.modular_gcd(&b, false));
    }
}

#[test]
fn unlucky_primes_are_passed_over() {
    let constant = Poly::constant(&Rationals, Rational::from(unlucky()));
    let (x, one) = (Poly::x(&Rationals), Poly::one(&Rationals));
    for mut g in seeded(4) {
        let [u, v, w] = [14, 15, 2].map(|degree| Poly::from_numerator(polynomial(&mut g, degree, 4)));
        // A false common factor, a vanishing leading coefficient, and a gcd that only seems small.
        for (a, b) in [
            (&u * &x, &v * (&x + &constant)),
            (&u * (&constant * &x + &one), &v * (&constant * &x + &one)),
            (&u * (&x + &constant + &one), &v * (&x + &constant + &one)),
            (&u * &w * &x, &v * &w * (&x + &constant)),
        ] {
            let (gcd, s, t) = a.extended_gcd(&b).unwrap();
            assert_eq!(gcd, plain::gcd(&a, &b).unwrap());
            assert_eq!(s * &a + t * &b, gcd);
            assert_eq!(a.resultant(&b), plain::resultant(&a, &b));
        }
    }
}

#[test]
fn long_values() {
    for mut g in seeded(8) {
        let a = Poly::from_numerator(polynomial(&mut g, 70, 100));
        for at in [0, 1, -1, 1000, i64::MAX].map(Rational::from).into_iter().chain([laws::rational(&mut g)]) {
            assert_eq!(a.evaluate(&at), plain::evaluate(&a, &at));
        }
    }
}

#[test]
fn systems_of_any_shape_and_rank() {
    for (mut g, round) in seeded(120).zip(0..) {
        let g = &mut g;
        let (height, width, rank) = (below(g, 9), below(g, 9), below(g, 9));
        let mut matrix = |height, width, bits| -> Vec<Vec<Integer>> {
            (0..height).map(|_| (0..width).map(|_| integer(g, bits)).collect()).collect()
        };
        let (left, right) = (matrix(height, rank, 2), matrix(rank, width + 1, 1 + round % 7 * 20));
        let entry = |i: usize, j: usize| (0..rank).map(|k| &left[i][k] * &right[k][j]).sum::<Integer>();
        let mut rows: Vec<Vec<_>> = (0..height).map(|i| (0..=width).map(|j| entry(i, j)).collect()).collect();
        if let Some(row) = rows.last_mut() {
            // Breaks the system, or raises its rank, in a way that the first primes cannot see.
            row[[width, 0, width][round % 3]] += unlucky() * Integer::from(round % 4);
            row[width] += Integer::from(round % 5 / 4);
        }
        let matrix = Matrix::from_fn(&Rationals, height, width, |i, j| Rational::from(&rows[i][j]));
        let right: Vec<_> = rows.iter().map(|row| Rational::from(&row[width])).collect();
        laws::system(&matrix, &right);
        let lifted = linear::solve_by_lifting(&rows, width);
        assert_eq!(lifted.is_some(), matrix.solve(&right).unwrap().is_some());
        for ((numerators, denominator), row) in itertools::iproduct!(&lifted, &rows) {
            assert_eq!(
                row.iter().zip(numerators).map(|(a, x)| a * x).sum::<Integer>(),
                &row[width] * denominator
            );
        }
    }
    let hilbert = Matrix::from_fn(&Rationals, 30, 30, |i, j| Rational::from_unsigneds(1, i + j + 1));
    laws::system(&hilbert, &vec![Rationals.one(); 30]);
}

#[test]
fn taylor_shifts_agree() {
    for (length, u) in [(2, 1), (9, -3), (2 * crate::runtime::tuning::HALVED_SHIFT + 3, 2)] {
        let (c, u): (Vec<_>, _) = ((0..length).map(|i| Integer::from(i * i % 11 + 1)).collect(), u.into());
        assert_eq!(
            super::evaluation::shift_by_halves(c.clone(), &u),
            super::evaluation::shift(c, &u, length)
        );
    }
}
