//! Long products by the number-theoretic transform, modulo up to three fixed primes.

use std::ops::Range;

use super::Modulus;
use crate::budget::checkpoint;

/// A prime p between 2^60 and 2^62 with 2^55 dividing p - 1, for Montgomery's products.
#[derive(Clone, Copy)]
struct Fourier {
    m: Modulus,
    /// A residue that is not a square.
    generator: u64,
}

const PRIMES: [Fourier; 3] = [
    Fourier { m: Modulus::new((29 << 57) + 1), generator: 3 },
    Fourier { m: Modulus::new((69 << 55) + 1), generator: 5 },
    Fourier { m: Modulus::new((27 << 56) + 1), generator: 5 },
];

impl Fourier {
    /// a b/2^64, for b < p. Modulo 2^64, 1/p = 2 - p.
    #[inline]
    fn mul(self, a: u64, b: u64) -> u64 {
        let (p, product) = (self.m.get(), u128::from(a) * u128::from(b));
        let multiple = u128::from((product as u64).wrapping_mul(2u64.wrapping_sub(p))) * u128::from(p);
        self.m.sub((product >> 64) as u64, (multiple >> 64) as u64)
    }

    /// a 2^64.
    fn raised(self, a: u64) -> u64 {
        self.m.reduce_wide(u128::from(a) << 64)
    }

    /// The roots of unity for a transform of this size, raised, in the order of reversed bits.
    fn roots(self, generator: u64, size: usize) -> Vec<u64> {
        let mut roots = vec![self.raised(1)];
        while 2 * roots.len() < size {
            let root = self.raised(self.m.pow(generator, (self.m.get() - 1) / (4 * roots.len() as u64)));
            (0..roots.len()).for_each(|i| roots.push(self.mul(roots[i], root)));
        }
        roots
    }

    /// Applies a butterfly to the halves of each block of this length.
    #[inline]
    fn pass(
        values: &mut [u64],
        length: usize,
        roots: &[u64],
        butterfly: impl Fn(u64, u64, u64) -> (u64, u64),
    ) {
        for (block, &root) in values.chunks_exact_mut(length).zip(roots) {
            let (low, high) = block.split_at_mut(length / 2);
            low.iter_mut().zip(high).for_each(|(a, b)| (*a, *b) = butterfly(*a, *b, root));
        }
    }

    fn forward(self, a: &[u64], size: usize, roots: &[u64]) -> Vec<u64> {
        let mut values: Vec<u64> = a.iter().map(|&c| self.m.reduce(c)).collect();
        values.resize(size, 0);
        for level in (1..=size.ilog2()).rev() {
            Self::pass(&mut values, 1 << level, roots, |a, b, root| {
                let b = self.mul(b, root);
                (self.m.add(a, b), self.m.sub(a, b))
            });
        }
        values
    }

    /// a b modulo x^size - 1 and this prime, in a range of exponents.
    fn convolve(self, a: &[u64], b: &[u64], size: usize, range: Range<usize>) -> Vec<u64> {
        checkpoint();
        let roots = self.roots(self.generator, size);
        let mut values = self.forward(a, size, &roots);
        let other = if std::ptr::eq(a, b) { values.clone() } else { self.forward(b, size, &roots) };
        values.iter_mut().zip(other).for_each(|(a, b)| *a = self.mul(*a, b));
        let roots = self.roots(self.m.inv(self.generator), size);
        for level in 1..=size.ilog2() {
            Self::pass(&mut values, 1 << level, &roots, |a, b, root| {
                (self.m.add(a, b), self.mul(self.m.sub(a, b), root))
            });
        }
        let scale = self.raised(self.raised(self.m.inv(size as u64)));
        range.map(|k| values.get(k).map_or(0, |&value| self.mul(value, scale))).collect()
    }
}

impl Modulus {
    /// The coefficients of a b in a range. They are found over Z, digit by digit in the primes (Garner).
    pub(crate) fn product_by_transform(self, a: &[u64], b: &[u64], range: Range<usize>) -> Vec<u64> {
        let size = (a.len() + b.len() - 1).next_power_of_two();
        let bits = 2 * (self.get().ilog2() + 1) + a.len().min(b.len()).ilog2() + 1;
        let mut digits: Vec<(Modulus, Vec<u64>)> = Vec::new();
        let (mut product, mut weight) = (vec![0; range.len()], 1);
        for prime in &PRIMES[..bits.div_ceil(60) as usize] {
            let (m, mut digit) = (prime.m, prime.convolve(a, b, size, range.clone()));
            for (earlier, known) in &digits {
                let inverse = prime.raised(m.inv(m.reduce(earlier.get())));
                digit
                    .iter_mut()
                    .zip(known)
                    .for_each(|(d, &k)| *d = prime.mul(m.sub(*d, m.reduce(k)), inverse));
            }
            product.iter_mut().zip(&digit).for_each(|(c, &d)| *c = self.mul_add(self.reduce(d), weight, *c));
            weight = self.mul(weight, self.reduce(m.get()));
            digits.push((m, digit));
        }
        product
    }
}
