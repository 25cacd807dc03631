//! Closed formulas, and searches among the divisors of small end coefficients.

use itertools::iproduct;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{CheckedSqrt, Gcd};
use smallvec::SmallVec;

use crate::kernels::integer::{IntPoly, mul, small, sub_mul};

/// The height up to which a search is tried, so that its tests run on words.
const MOST_BITS: u64 = 24;

/// Past this degree a search for quadratic factors seldom spares the lifting.
const MOST_DEGREE: usize = 16;

/// The largest number whose divisors are listed.
const LARGEST: u64 = 1 << 14;

/// The most choices of divisors that are tried for a factor.
const MOST_CHOICES: usize = 400;

fn discriminant(c: &Integer, b: &Integer, a: &Integer) -> Integer {
    let mut discriminant = mul(b, b);
    sub_mul(&mut discriminant, &mul(a, &Integer::from(4)), c);
    discriminant
}

/// A primitive polynomial of degree 1 or 2 as a power of a square-free one.
pub(super) fn as_power(f: IntPoly) -> (IntPoly, i64) {
    match &f[..] {
        [c, b, a] if discriminant(c, b, a) == 0u64 => (f.derivative().primitive(), 2),
        _ => (f, 1),
    }
}

/// Moves the factors that are easy to find to `factors`, and returns the rest unless that is all.
pub(super) fn split(mut f: IntPoly, factors: &mut Vec<IntPoly>) -> Option<IntPoly> {
    if f.degree() > 2 {
        let Some(ends) = Ends::new(&f) else { return Some(f) };
        f = ends.split_roots(f, factors);
        if f.degree() > 3 {
            let Some(middles) = ends.middles(&f) else { return Some(f) };
            f = ends.split_quadratics(f, &middles, factors);
        }
        if f.degree() > 5 {
            return Some(f);
        }
    }
    if let [c, b, a] = &f[..]
        && let Some(root) = Some(discriminant(c, b, a)).filter(|d| *d > 0u64).and_then(Integer::checked_sqrt)
    {
        factors.extend([b - &root, b + root].map(|low| IntPoly::new(vec![low, a << 1u32]).primitive()));
    } else {
        factors.push(f);
    }
    None
}

type Divisors = SmallVec<[i64; 24]>;

fn divisors(n: &Integer) -> Option<Divisors> {
    let n = Some(small(n)?.unsigned_abs()).filter(|&n| n <= LARGEST)? as u32;
    let mut divisors = Divisors::new();
    for d in (1..).take_while(|d| d * d <= n).filter(|&d| n.is_multiple_of(d)) {
        divisors.push(d.into());
        if d * d < n {
            divisors.push((n / d).into());
        }
    }
    Some(divisors)
}

/// The positive divisors of the end coefficients of a polynomial whose coefficients have at most 24 bits.
struct Ends {
    leading: Divisors,
    constant: Divisors,
}

impl Ends {
    fn new(f: &IntPoly) -> Option<Self> {
        if f.height_bits() > MOST_BITS {
            return None;
        }
        let (leading, constant) = (divisors(f.leading())?, divisors(&f[0])?);
        (leading.len() * constant.len() <= MOST_CHOICES).then_some(Self { leading, constant })
    }

    /// The leading and constant coefficients that a factor can have.
    fn pairs(&self) -> impl Iterator<Item = (i64, i64)> {
        iproduct!(&self.leading, &self.constant).flat_map(|(&a, &c)| [(a, c), (a, -c)])
    }

    /// Removes linear factors until none is left or the degree is 2.
    fn split_roots(&self, mut f: IntPoly, factors: &mut Vec<IntPoly>) -> IntPoly {
        let words: SmallVec<[i64; 24]> = f.iter().filter_map(small).collect();
        for (a, c) in self.pairs() {
            // a^n f(-c/a) modulo 2^64.
            let (value, _) = words.iter().rfold((0i64, 1i64), |(sum, power), &word| {
                (sum.wrapping_mul(-c).wrapping_add(word.wrapping_mul(power)), power.wrapping_mul(a))
            });
            if value == 0 && f.degree() > 2 && a.unsigned_abs().gcd(c.unsigned_abs()) == 1 {
                let factor = IntPoly::from_iter([c, a]);
                if let Some(quotient) = f.try_div(&factor) {
                    f = quotient;
                    factors.push(factor);
                }
            }
        }
        f
    }

    /// The positive divisors of f(1), unless there are too many choices or f is long.
    fn middles(&self, f: &IntPoly) -> Option<Divisors> {
        let middles = divisors(&f.iter().sum())?;
        let choices = self.leading.len() * self.constant.len() * middles.len();
        (choices <= MOST_CHOICES && f.degree() <= MOST_DEGREE).then_some(middles)
    }

    /// Removes quadratic factors from an f with no root until none is left or the degree is below 4.
    ///
    /// This is Kronecker's method: at any integer, the value of a factor divides that of f.
    fn split_quadratics(&self, mut f: IntPoly, middles: &Divisors, factors: &mut Vec<IntPoly>) -> IntPoly {
        let value =
            |at: i64| f.iter().rev().try_fold(0i64, |sum, c| sum.checked_mul(at)?.checked_add(small(c)?));
        // The larger the point, the fewer guesses pass. A value of 0 rules nothing out.
        let (at, value) = [101, 11, 3].into_iter().find_map(|at| Some((at, value(at)?))).unwrap_or((1, 0));
        for (a, c) in self.pairs() {
            for b in middles.iter().flat_map(|d| [d - a - c, -d - a - c]) {
                if value.checked_rem((a * at + b) * at + c) == Some(0) {
                    let factor = IntPoly::from_iter([c, b, a]);
                    let Some(quotient) = f.try_div(&factor) else { continue };
                    f = quotient;
                    factors.push(factor);
                    if f.degree() < 4 {
                        return f;
                    }
                }
            }
        }
        f
    }
}
