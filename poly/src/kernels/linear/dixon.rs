//! Dixon's lifting: one elimination modulo a prime p, then one digit of the solution in base p at each step.

use itertools::Itertools;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::DivExactAssign;
use malachite::base::num::basic::traits::{One, Zero};
use malachite::base::num::conversion::traits::PowerOf2Digits;

use super::Solution;
use super::echelon::Echelon;
use crate::budget::checkpoint;
use crate::kernels::integer::{add_mul, denominator_of, fractions, is_negative, mul, spread};
use crate::kernels::modular::{Modulus, large_primes};

/// So many products of a piece and a digit add up within an `i128`.
const SUMMED_PRODUCTS: usize = 1 << 17;

/// Entries are cut into pieces of this many bits, so that many products with digits add up in 128 bits.
const PIECE: u64 = 48;

/// A row as the sum of its planes, each times the next power of 2^PIECE, without its outer zeros.
struct Planes {
    start: usize,
    planes: Vec<Vec<i64>>,
}

impl Planes {
    fn new(row: &[&Integer]) -> Self {
        checkpoint();
        let start = row.iter().take_while(|entry| ***entry == 0u64).count();
        let (row, mut planes) = (&row[start..], Vec::<Vec<i64>>::new());
        for (j, entry) in row.iter().enumerate() {
            let pieces: Vec<u64> = entry.unsigned_abs_ref().to_power_of_2_digits_asc(PIECE);
            planes.resize(planes.len().max(pieces.len()), Vec::new());
            for (plane, piece) in planes.iter_mut().zip(pieces) {
                plane.resize(j, 0);
                plane.push(if is_negative(entry) { -(piece as i64) } else { piece as i64 });
            }
        }
        Self { start, planes }
    }

    fn dot(&self, digits: &[i64]) -> Integer {
        let mut sum = Integer::ZERO;
        for plane in self.planes.iter().rev() {
            sum <<= PIECE;
            for (a, b) in plane.chunks(SUMMED_PRODUCTS).zip(digits[self.start..].chunks(SUMMED_PRODUCTS)) {
                sum += Integer::from(
                    a.iter().zip(b).map(|(&a, &b)| i128::from(a) * i128::from(b)).sum::<i128>(),
                );
            }
        }
        sum
    }
}

/// Whether the solution satisfies the equation.
fn satisfies(row: &[Integer], (numerators, denominator): &Solution) -> bool {
    checkpoint();
    let mut sum = Integer::ZERO;
    row.iter().zip(numerators).for_each(|(a, x)| add_mul(&mut sum, a, x));
    sum == mul(&row[numerators.len()], denominator)
}

/// The solution of the rows that the echelon chose, with zero for the unknowns that it did not.
fn lift(m: Modulus, rows: &[Vec<Integer>], width: usize, echelon: &Echelon) -> Solution {
    let chosen = echelon.rows.iter().map(|&i| &rows[i]).collect_vec();
    let planes =
        chosen.iter().map(|row| Planes::new(&echelon.columns.iter().map(|&j| &row[j]).collect_vec()));
    let (planes, p) = (planes.collect_vec(), Integer::from(m.get()));
    let mut residual = chosen.iter().map(|row| row[width].clone()).collect_vec();
    let (mut x, mut power) = (vec![Integer::ZERO; width], Integer::ONE);
    let mut steps = 1;
    loop {
        // The cost follows the size of the answer, which is often far below Hadamard's bound.
        for _ in 0..steps / 4 + 1 {
            checkpoint();
            let digits = echelon.solve(residual.iter().map(|r| m.integer(r)).collect());
            let digits = digits.into_iter().map(|digit| m.balanced(digit)).collect_vec();
            for (r, row) in residual.iter_mut().zip(&planes) {
                *r -= row.dot(&digits);
                r.div_exact_assign(&p);
            }
            echelon
                .columns
                .iter()
                .zip(digits)
                .for_each(|(&j, digit)| add_mul(&mut x[j], &power, &digit.into()));
            power *= &p;
            steps += 1;
        }
        let probe: Integer = x.iter().zip((1..8).cycle()).map(|(x, weight)| x * Integer::from(weight)).sum();
        if let Some(solution) = denominator_of(&probe, &power).and_then(|start| fractions(&x, &power, start))
            && spread(&chosen, width * steps, |row| satisfies(row, &solution)).into_iter().all(|holds| holds)
        {
            return solution;
        }
    }
}

/// Whether the left side of a row is a combination of those that the echelon chose.
fn depends(m: Modulus, rows: &[Vec<Integer>], width: usize, echelon: &Echelon, row: &[Integer]) -> bool {
    let column = |j: usize| echelon.rows.iter().map(|&i| &rows[i][j]).chain([&row[j]]).cloned().collect();
    let (transposed, rank): (Vec<Vec<Integer>>, _) = ((0..width).map(column).collect(), echelon.rows.len());
    let weights = lift(m, &transposed, rank, &Echelon::new(m, &transposed, rank));
    transposed.iter().all(|equation| satisfies(equation, &weights))
}

pub(crate) fn solve(rows: &[Vec<Integer>], width: usize) -> Option<Solution> {
    for m in large_primes() {
        let echelon = Echelon::new(m, rows, width);
        let solution = lift(m, rows, width, &echelon);
        let mut others = (0..rows.len()).filter(|i| !echelon.rows.contains(i)).map(|i| &rows[i]);
        match others.find(|row| !satisfies(row, &solution)) {
            None => return Some(solution),
            Some(row) if depends(m, rows, width, &echelon, row) => return None,
            // The rank is higher than this prime shows.
            Some(_) => {}
        }
    }
    unreachable!("only finitely many primes are unlucky")
}
