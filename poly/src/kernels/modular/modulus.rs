//! Residues modulo a number of one word, reduced by its reciprocals.

use malachite::{Integer, Natural};

/// A number n with 2 <= n < 2^62, and its reciprocals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Modulus {
    n: u64,
    /// (2^64 - 1)/n, for Barrett's reduction of one word.
    short_reciprocal: u64,
    /// (2^128 - 1)/d - 2^64, where d is n shifted up to the top bit.
    long_reciprocal: u64,
}

impl Modulus {
    /// The bound on n.
    pub(crate) const LIMIT: u64 = 1 << 62;

    pub(crate) const fn new(n: u64) -> Self {
        let long_reciprocal = (u128::MAX / (n << n.leading_zeros()) as u128) as u64;
        Self { n, short_reciprocal: u64::MAX / n, long_reciprocal }
    }

    #[inline]
    pub(crate) fn get(self) -> u64 {
        self.n
    }

    /// x modulo n, for x < 2n.
    #[inline]
    fn fold(self, x: u64) -> u64 {
        x.min(x.wrapping_sub(self.n))
    }

    #[inline]
    pub(crate) fn reduce(self, x: u64) -> u64 {
        let quotient = (u128::from(x) * u128::from(self.short_reciprocal)) >> 64;
        self.fold(x - quotient as u64 * self.n)
    }

    /// x modulo n, for x < 2^64 n, by Möller and Granlund's division.
    #[inline]
    pub(crate) fn reduce_wide(self, x: u128) -> u64 {
        let shift = self.n.leading_zeros() % 64;
        let (d, x) = (self.n << shift, x << shift);
        let estimate = ((x >> 64) * u128::from(self.long_reciprocal)).wrapping_add(x);
        let r = (x as u64).wrapping_sub(((estimate >> 64) as u64).wrapping_add(1).wrapping_mul(d));
        let r = std::hint::select_unpredictable(r > estimate as u64, r.wrapping_add(d), r);
        r.min(r.wrapping_sub(d)) >> shift
    }

    #[inline]
    pub(crate) fn add(self, a: u64, b: u64) -> u64 {
        self.fold(a + b)
    }

    #[inline]
    pub(crate) fn sub(self, a: u64, b: u64) -> u64 {
        self.fold(a + self.n - b)
    }

    #[inline]
    pub(crate) fn neg(self, a: u64) -> u64 {
        self.sub(0, a)
    }

    /// Whether a sum of this many products of residues fits in a word.
    #[inline]
    pub(crate) fn sums_in_a_word(self, terms: usize) -> bool {
        terms as u64 <= self.short_reciprocal >> (64 - self.n.leading_zeros())
    }

    /// The first of two crossovers if dot products of this length run in vector lanes, else the second.
    #[inline]
    pub(super) fn crossover(self, terms: usize, narrow: usize, wide: usize) -> usize {
        if self.sums_in_a_word(terms) { narrow } else { wide }
    }

    /// a b + c.
    #[inline]
    pub(crate) fn mul_add(self, a: u64, b: u64, c: u64) -> u64 {
        if self.n < 1 << 32 {
            return self.reduce(a * b + c);
        }
        self.reduce_wide(u128::from(a) * u128::from(b) + u128::from(c))
    }

    #[inline]
    pub(crate) fn mul(self, a: u64, b: u64) -> u64 {
        self.mul_add(a, b, 0)
    }

    pub(crate) fn pow(self, mut a: u64, mut exponent: u64) -> u64 {
        let mut result = if exponent % 2 == 1 { a } else { 1 };
        while exponent > 1 {
            (a, exponent) = (self.mul(a, a), exponent / 2);
            if exponent % 2 == 1 {
                result = self.mul(result, a);
            }
        }
        result
    }

    /// 1/a, for a unit a.
    pub(crate) fn inv(self, a: u64) -> u64 {
        let (mut r, mut next_r, mut s, mut next_s) = (self.n, a, 0i64, 1i64);
        while next_r > 1 {
            (s, next_s) = (next_s, s - (r / next_r) as i64 * next_s);
            (r, next_r) = (next_r, r % next_r);
        }
        self.signed(next_s)
    }

    /// The sum of the products of any words, reduced once.
    #[inline]
    pub(crate) fn dot<'a>(self, pairs: impl Iterator<Item = (&'a u64, &'a u64)>) -> u64 {
        let (sum, carries) = pairs.fold((0u128, 0u64), |(sum, carries), (&a, &b)| {
            let (sum, carry) = sum.overflowing_add(u128::from(a) * u128::from(b));
            (sum, carries.wrapping_add(u64::from(carry)))
        });
        let (high, low) = ((sum >> 64) as u64, sum as u64);
        let high = match carries {
            0 if high == 0 => return self.reduce(low),
            0 => self.reduce(high),
            _ => self.reduce_wide(u128::from(carries) << 64 | u128::from(high)),
        };
        self.reduce_wide(u128::from(high) << 64 | u128::from(low))
    }

    #[inline]
    pub(crate) fn signed(self, a: i64) -> u64 {
        let size = self.reduce(a.unsigned_abs());
        if a < 0 { self.neg(size) } else { size }
    }

    /// The representative of least absolute value.
    #[inline]
    pub(crate) fn balanced(self, a: u64) -> i64 {
        if a > self.n / 2 { a as i64 - self.n as i64 } else { a as i64 }
    }

    #[inline]
    pub(crate) fn natural(self, a: &Natural) -> u64 {
        match a.as_limbs_asc() {
            [word] => self.reduce(*word),
            words => words.iter().rfold(0, |r, &w| self.reduce_wide(u128::from(r) << 64 | u128::from(w))),
        }
    }

    #[inline]
    pub(crate) fn integer(self, a: &Integer) -> u64 {
        self.with_sign_of(a, self.natural(a.unsigned_abs_ref()))
    }

    #[inline]
    fn with_sign_of(self, a: &Integer, size: u64) -> u64 {
        if crate::kernels::integer::is_negative(a) { self.neg(size) } else { size }
    }

    /// The image of a polynomial over Z. Its long coefficients share one table of powers of 2^64.
    pub(crate) fn image(self, a: &[Integer]) -> Vec<u64> {
        let mut powers = Vec::new();
        let residue = |c: &Integer| {
            let words = c.unsigned_abs_ref().as_limbs_asc();
            if words.len() <= 2 {
                return self.integer(c);
            }
            while powers.len() < words.len() {
                powers.push(powers.last().map_or(1, |&last| self.reduce_wide(u128::from(last) << 64)));
            }
            self.with_sign_of(c, self.dot(words.iter().zip(&powers)))
        };
        super::trimmed(a.iter().map(residue).collect())
    }
}
