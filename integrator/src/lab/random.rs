//! Pseudo-random numbers that no update of a dependency can change.

use malachite::{Integer, Natural};
use poly::Rational;

/// Steele, Lea and Flood's SplitMix64.
#[derive(Clone, Debug)]
pub(super) struct Random(pub(super) u64);

impl Random {
    fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    }

    /// A number from `low` to `high`, both included.
    pub(super) fn between(&mut self, low: usize, high: usize) -> usize {
        low + (self.word() % (high - low + 1) as u64) as usize
    }

    /// An integer of either sign, not zero, of size at most 2^(bits - 1).
    pub(super) fn integer(&mut self, bits: usize) -> Rational {
        let words = bits.div_ceil(64);
        let wide = (0..words).fold(Natural::from(0u32), |n, _| (n << 64u32) + Natural::from(self.word()));
        let size = (wide >> (64 * words + 1 - bits)) + Natural::from(1u32);
        Integer::from_sign_and_abs(self.word() & 1 == 0, size).into()
    }

    /// `count` distinct numbers below `bound`, by a partial shuffle.
    pub(super) fn distinct(&mut self, count: usize, bound: usize) -> Vec<i64> {
        let mut numbers: Vec<i64> = (0..bound as i64).collect();
        (0..count).for_each(|i| numbers.swap(i, self.between(i, bound - 1)));
        numbers.truncate(count);
        numbers
    }
}
