//! Products modulo a narrow number, in the narrowest vector lanes that hold their sums.
//!
//! A product of polynomials and a matrix times a vector are both sums of weighted slices of one array. The
//! sums are formed a block at a time, in registers.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod portable;

use std::ops::Range;

use super::Modulus;

/// The sums in a block.
const BLOCK: usize = 32;

/// A `u32` that holds two residues of 15 bits and sums both products, or a `u64` that holds one of 32.
trait Lane: Copy + Default + Into<u64> {
    const RESIDUES: usize;

    /// The second residue counts only where there is room for it.
    fn pack(first: u64, second: u64) -> Self;

    fn mul(self, other: Self) -> u64;
}

impl Lane for u32 {
    const RESIDUES: usize = 2;

    fn pack(first: u64, second: u64) -> Self {
        (first | second << 16) as Self
    }

    fn mul(self, other: Self) -> u64 {
        u64::from((self & 0xffff) * (other & 0xffff) + (self >> 16) * (other >> 16))
    }
}

impl Lane for u64 {
    const RESIDUES: usize = 1;

    fn pack(first: u64, _: u64) -> Self {
        first
    }

    fn mul(self, other: Self) -> u64 {
        self * other
    }
}

fn weights<T: Lane>(a: &[u64]) -> Vec<T> {
    a.chunks(T::RESIDUES).map(|chunk| T::pack(chunk[0], chunk.get(1).copied().unwrap_or(0))).collect()
}

/// Sum k of a block is that of `weights[t]` times `data[start + t stride + k]`.
#[derive(Clone, Copy)]
struct Block<'a, T> {
    weights: &'a [T],
    data: &'a [T],
    start: usize,
    stride: isize,
}

impl<T: Lane> Block<'_, T> {
    #[inline]
    fn terms(&self) -> impl Iterator<Item = (T, &[T])> {
        let slice =
            |t: usize| &self.data[self.start.wrapping_add_signed(t as isize * self.stride)..][..BLOCK];
        self.weights.iter().enumerate().map(move |(t, &weight)| (weight, slice(t)))
    }

    #[cfg_attr(target_arch = "x86_64", expect(unsafe_code))]
    fn sums(&self) -> [u64; BLOCK] {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2.
            return unsafe { avx2::sums(self) };
        }
        portable::sums(self)
    }
}

impl Modulus {
    fn sums_in_half_a_word(self, terms: usize) -> bool {
        self.get() < 1 << 15 && self.get().pow(2) * (terms as u64) < 1 << 32
    }

    /// Reduces the sums of the blocks that start at every `BLOCK`-th place of a range.
    fn by_blocks<'a, T: Lane + 'a>(
        self,
        range: Range<usize>,
        block: impl Fn(usize) -> Block<'a, T>,
    ) -> Vec<u64> {
        let mut results = Vec::with_capacity(range.len());
        for k in range.clone().step_by(BLOCK) {
            results.extend(block(k).sums()[..BLOCK.min(range.end - k)].iter().map(|&sum| self.reduce(sum)));
        }
        results
    }

    fn convolve<T: Lane>(self, a: &[u64], b: &[u64], range: Range<usize>) -> Vec<u64> {
        let (weights, step) = (weights::<T>(a), T::RESIDUES);
        let mut data = vec![T::default(); b.len() + 2 * BLOCK];
        data[BLOCK] = T::pack(b[0], 0);
        data[BLOCK + 1..]
            .iter_mut()
            .zip(b.windows(2))
            .for_each(|(lane, pair)| *lane = T::pack(pair[1], pair[0]));
        data[BLOCK + b.len()] = T::pack(0, b[b.len() - 1]);
        self.by_blocks(range, |k| {
            let end = (k + BLOCK).div_ceil(step).min(weights.len());
            let first = k.saturating_sub(b.len()).div_ceil(step).min(end);
            Block {
                weights: &weights[first..end],
                data: &data,
                start: BLOCK + k - first * step,
                stride: -(step as isize),
            }
        })
    }

    /// The coefficients of a b in a range, where a sum of as many products as a has terms fits a word.
    pub(crate) fn product_in_lanes(self, a: &[u64], b: &[u64], range: Range<usize>) -> Vec<u64> {
        if self.sums_in_half_a_word(a.len()) {
            self.convolve::<u32>(a, b, range)
        } else {
            self.convolve::<u64>(a, b, range)
        }
    }

    /// Replaces each a_i with c a_i + low b_i + high b_(i-1), where a is longer than b.
    #[cfg_attr(target_arch = "x86_64", expect(unsafe_code))]
    pub(super) fn combine(self, a: &mut [u64], b: &[u64], factors: [u64; 3]) {
        #[cfg(target_arch = "x86_64")]
        if b.len() > 16 && self.get() < 1 << 30 && self.get() % 2 == 1 && is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2.
            let done = unsafe { avx2::combine(self, &mut a[1..], b, factors) };
            portable::combine(self, &mut a[..1], &b[..1], 0, factors);
            return portable::combine(self, &mut a[1 + done..], &b[1 + done..], b[done], factors);
        }
        portable::combine(self, a, b, 0, factors);
    }
}

/// A square matrix, laid out for products with vectors.
pub(crate) struct Table {
    modulus: Modulus,
    size: usize,
    entries: Entries,
}

enum Entries {
    PairsOfColumns(Vec<u32>),
    Columns(Vec<u64>),
    Rows(Vec<u64>),
}

impl Table {
    /// Takes the entries column by column.
    pub(crate) fn new(modulus: Modulus, size: usize, mut columns: Vec<u64>) -> Self {
        let entries = if size < BLOCK / 2 || !modulus.sums_in_a_word(size) {
            itertools::iproduct!(0..size, 0..size)
                .filter(|(i, j)| i < j)
                .for_each(|(i, j)| columns.swap(i * size + j, j * size + i));
            Entries::Rows(columns)
        } else if modulus.sums_in_half_a_word(size) {
            let mut pairs = Vec::with_capacity(size * size.div_ceil(2) + BLOCK);
            columns.resize(size * size.next_multiple_of(2), 0);
            for (even, odd) in columns.chunks(2 * size).map(|pair| pair.split_at(size)) {
                pairs.extend(even.iter().zip(odd).map(|(&even, &odd)| u32::pack(even, odd)));
            }
            pairs.extend([0; BLOCK]);
            Entries::PairsOfColumns(pairs)
        } else {
            columns.extend([0; BLOCK]);
            Entries::Columns(columns)
        };
        Self { modulus, size, entries }
    }

    /// The product with a vector, whose last zeros may be left out.
    pub(crate) fn apply(&self, vector: &[u64]) -> Vec<u64> {
        match &self.entries {
            Entries::PairsOfColumns(data) => self.combine_columns(data, vector),
            Entries::Columns(data) => self.combine_columns(data, vector),
            Entries::Rows(rows) => {
                rows.chunks(self.size).map(|row| self.modulus.dot(row.iter().zip(vector))).collect()
            }
        }
    }

    fn combine_columns<T: Lane>(&self, data: &[T], vector: &[u64]) -> Vec<u64> {
        let weights = &weights(vector)[..];
        self.modulus.by_blocks(0..self.size, |start| Block {
            weights,
            data,
            start,
            stride: self.size as isize,
        })
    }
}

#[cfg(test)]
mod tests;
