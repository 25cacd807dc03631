//! The method without a resultant: the residues are the roots of the minimal polynomial of A/D' modulo D.
//!
//! That polynomial is the radical of the resultant. Where many poles share few residues, it takes far less to find.

use itertools::Itertools;
use poly::budget::{checkpoint, limits};
use poly::steps::Steps;
use poly::{
    Bivariate, Error, ErrorKind, Expr, Field, Fraction, Matrix, Poly, PrimeField, ResidueSum, Result,
};

use crate::extension_gcds::{self, Split};
use crate::operands;

/// The c with `target` = c_0 `columns[0]` + c_1 `columns[1]` + ..., for polynomials of at most this length.
fn coordinates<K: Field>(columns: &[Poly<K>], target: &Poly<K>, length: usize) -> Result<Option<Poly<K>>> {
    let k = target.field();
    if (length as u64).saturating_mul(columns.len() as u64) > limits().expansion {
        return Err(Error::new(
            ErrorKind::Limit,
            format!("a linear system of {length} equations is too large"),
        ));
    }
    let right = (0..length).map(|i| target.coefficient(i)).collect_vec();
    Ok(Matrix::from_columns(k, length, columns).solve(&right)?.map(|c| Poly::new(k, c)))
}

/// 1, a, ..., a^n modulo D.
fn powers<K: Field>(a: &Poly<K>, n: usize, d: &Poly<K>) -> Result<Vec<Poly<K>>> {
    let mut powers = vec![Poly::one(a.field())];
    for i in 0..n {
        checkpoint();
        powers.push((&powers[i] * a).rem(d)?);
    }
    Ok(powers)
}

/// A monic polynomial of degree n that vanishes at A/D' modulo D, if there is one. D' is not inverted.
fn relation<K: Field>(a: &Poly<K>, d: &Poly<K>, n: usize) -> Result<Option<Poly<K>>> {
    let pairs = powers(a, n, d)?.into_iter().zip(powers(&d.derivative(), n, d)?.into_iter().rev());
    let terms: Vec<_> = pairs.map(|(a, b)| (a * b).rem(d)).try_collect()?;
    let lower = coordinates(&terms[..n], &terms[n], d.degree())?;
    Ok(lower.map(|lower| Poly::monomial(d.field(), d.field().one(), n) - lower))
}

/// The degree of the minimal polynomial, or `most` + 1 where it is higher than `most`.
fn degree<K: Field>(a: &Poly<K>, d: &Poly<K>, most: usize) -> Result<usize> {
    let (z, mut power) = (a.div_mod(&d.derivative(), d)?, Poly::one(d.field()));
    // The monic combination of the powers so far that has each degree.
    let mut echelon: Vec<Option<Poly<K>>> = vec![None; d.degree()];
    for n in 0..=most {
        checkpoint();
        let mut row = power.clone();
        while let Some(known) = echelon[row.degree()].as_ref().filter(|_| !row.is_zero()) {
            row = &row - known.scale(&row.leading());
        }
        if row.is_zero() {
            return Ok(n);
        }
        echelon[row.degree()] = Some(row.monic()?);
        power = (power * &z).rem(d)?;
    }
    Ok(most + 1)
}

/// A lower bound on the number of distinct residues of a proper fraction with a square-free denominator, counted
/// up to `most` + 1.
///
/// It is that number modulo one large prime, so it is cheap, and nearly always exact. It is `None` where the field
/// has no image modulo the primes that are tried.
///
/// ```
/// assert_eq!(rothstein_trager::count_residues(&"x/(x^4 + 1)".parse()?, 4), Some(2));
/// # Ok::<(), rothstein_trager::poly::Error>(())
/// ```
pub fn count_residues<K: Field>(f: &Fraction<K>, most: usize) -> Option<usize> {
    /// A field of radicals, of degree n up to 64, has an image modulo about one prime in n.
    const PRIMES: usize = 256;
    let (a, d) = (f.numerator(), f.denominator());
    if d.is_constant() {
        return Some(0);
    }
    if f.field().characteristic() != 0 {
        return degree(a, d, most.min(d.degree())).ok();
    }
    PrimeField::large().take(PRIMES).find_map(|prime| {
        let image = d.image(&prime).filter(|image| image.degree() == d.degree())?;
        degree(&a.image(&prime)?, &image, most.min(d.degree())).ok()
    })
}

/// The sum for two conjugate residues c ± w, without a gcd.
///
/// Its argument is P - w Q, where P D' - 2 P' D = Q (A - c D'). That is linear in P and Q, with the short
/// coefficients of A and D, where those of Euclid's algorithm swell with parameters.
fn quadratic<K: Field>(f: &Fraction<K>, residues: &Poly<K>) -> Result<Option<ResidueSum<K>>> {
    let (k, d) = (f.field(), f.denominator());
    let (n, slope, mean) = (d.degree() / 2, d.derivative(), k.div(&residues.coefficient(1), &k.integer(-2))?);
    let a = f.numerator() - slope.scale(&mean);
    let image =
        |i: usize| slope.shift_up(i) - d.scale(&k.integer(2 * i as i64)).shift_up(i.saturating_sub(1));
    let columns = (0..n).map(|i| -image(i)).chain((0..n).map(|i| a.shift_up(i))).collect_vec();
    let Some(unknowns) = coordinates(&columns, &image(n), 3 * n)? else { return Ok(None) };
    let (p, q) = (Poly::monomial(k, k.one(), n) + unknowns.truncate(n), unknowns.shift_down(n));
    ResidueSum::new(residues, &Bivariate::pencil(&(p + q.scale(&mean)), &q)).map(Some)
}

pub(crate) fn sums<K: Field>(f: &Fraction<K>, split: Split, steps: &mut Steps) -> Result<Vec<ResidueSum<K>>> {
    let (a, d) = (f.numerator(), f.denominator());
    let least = count_residues(f, d.degree()).unwrap_or(1);
    let is_symbolic = f.field().characteristic() == 0 && [a, d].iter().any(|p| p.to_rationals().is_none());
    // Where all residues differ, M is the resultant, whose sequence swells far less than a system with parameters.
    let residues = if least == d.degree() && is_symbolic {
        crate::resultant(f)?.monic()?
    } else {
        let found = (least..=d.degree()).find_map(|n| relation(a, d, n).transpose());
        found.expect("n + 1 vectors of length n are dependent")?
    };
    steps.record("The residues are the roots of the minimal polynomial M of A/D' modulo D", |notation| {
        let [m, z] = ["M", "z"].map(|name| Expr::Symbol(notation.fresh(name)));
        vec![(m, residues.to_expr(&z))]
    });
    // Over Q and its images the gcd is faster than the linear system.
    let is_irreducible = || residues.factor().is_ok_and(|factors| factors.powers().len() == 1);
    if residues.degree() == 2
        && split == Split::Irreducible
        && is_symbolic
        && is_irreducible()
        && let Some(sum) = quadratic(f, &residues)?
    {
        sum.record(steps, "At each root z of Q, the log argument S solves a linear system");
        return Ok(vec![sum]);
    }
    let (d, pencil) = operands(f);
    extension_gcds::sums(&d, &pencil, &residues, split, steps)
}
