//! The kernels with AVX2, which forms sixteen or four products at a time. The compiler finds neither unaided.

#![expect(unsafe_code)]

use std::arch::x86_64::*;

use super::{BLOCK, Block, Lane, Modulus};

#[inline]
#[target_feature(enable = "avx2")]
fn load<T: Lane>(lanes: &[T]) -> __m256i {
    assert_eq!(size_of_val(lanes), size_of::<__m256i>());
    // SAFETY: the slice has the size of a register, and the load needs no alignment.
    unsafe { _mm256_loadu_si256(lanes.as_ptr().cast()) }
}

#[inline]
#[target_feature(enable = "avx2")]
fn store<T: Lane>(lanes: &mut [T], register: __m256i) {
    assert_eq!(size_of_val(lanes), size_of::<__m256i>());
    // SAFETY: as for the load; and a lane is an integer, for which any bits are valid.
    unsafe { _mm256_storeu_si256(lanes.as_mut_ptr().cast(), register) }
}

#[target_feature(enable = "avx2")]
pub(super) fn sums<T: Lane>(block: &Block<T>) -> [u64; BLOCK] {
    let width = 4 * T::RESIDUES;
    let mut registers = [_mm256_setzero_si256(); BLOCK / 4];
    for (weight, slice) in block.terms() {
        for i in 0..BLOCK / width {
            let lanes = load(&slice[i * width..][..width]);
            registers[i] = if T::RESIDUES == 2 {
                _mm256_add_epi32(
                    registers[i],
                    _mm256_madd_epi16(lanes, _mm256_set1_epi32(weight.into() as i32)),
                )
            } else {
                _mm256_add_epi64(
                    registers[i],
                    _mm256_mul_epu32(lanes, _mm256_set1_epi64x(weight.into() as i64)),
                )
            };
        }
    }
    let mut sums = [T::default(); BLOCK];
    for (lanes, register) in sums.chunks_exact_mut(width).zip(registers) {
        store(lanes, register);
    }
    sums.map(T::into)
}

/// Replaces a_i with c a_i + low b_(i+1) + high b_i in whole registers, and returns how many that were.
///
/// The reduction is Montgomery's, for an odd modulus below 2^30.
#[target_feature(enable = "avx2")]
pub(super) fn combine(m: Modulus, a: &mut [u64], b: &[u64], [c, low, high]: [u64; 3]) -> usize {
    let n = m.get();
    let inverse = (0..4).fold(n, |x, _| x.wrapping_mul(2u64.wrapping_sub(n.wrapping_mul(x))));
    let broadcast = |word: u64| _mm256_set1_epi64x(word as i64);
    let raised = |factor: u64| broadcast(m.reduce(factor << 32));
    let (c, low, high) = (raised(c), raised(low), raised(high));
    let (n, minus_inverse) = (broadcast(n), broadcast(inverse.wrapping_neg()));
    for ((a, below), b) in a.chunks_exact_mut(4).zip(b.chunks_exact(4)).zip(b[1..].chunks_exact(4)) {
        let sum = _mm256_add_epi64(_mm256_mul_epu32(c, load(a)), _mm256_mul_epu32(low, load(b)));
        let sum = _mm256_add_epi64(sum, _mm256_mul_epu32(high, load(below)));
        let multiple = _mm256_mul_epu32(_mm256_mul_epu32(sum, minus_inverse), n);
        let reduced = _mm256_srli_epi64::<32>(_mm256_add_epi64(sum, multiple));
        store(a, _mm256_min_epu32(reduced, _mm256_sub_epi32(reduced, n)));
    }
    (b.len() - 1) / 4 * 4
}
