//! The kernels for any processor.

use std::mem::take;

use super::{BLOCK, Block, Lane, Modulus};

pub(super) fn sums<T: Lane>(block: &Block<T>) -> [u64; BLOCK] {
    let mut sums = [0; BLOCK];
    for (weight, slice) in block.terms() {
        sums.iter_mut().zip(slice).for_each(|(sum, &lane)| *sum += weight.mul(lane));
    }
    sums
}

/// Replaces each a_i with c a_i + low b_i + high b_(i-1), where `below` stands before b.
pub(super) fn combine(m: Modulus, a: &mut [u64], b: &[u64], below: u64, [c, low, high]: [u64; 3]) {
    if m.sums_in_a_word(3) {
        replace(a, b, below, |a, b, below| m.reduce(c * a + low * b + high * below));
    } else {
        let wide = |x, y| u128::from(x) * u128::from(y);
        replace(a, b, below, |a, b, below| m.reduce_wide(wide(c, a) + wide(low, b) + wide(high, below)));
    }
}

#[inline]
fn replace(a: &mut [u64], b: &[u64], mut below: u64, f: impl Fn(u64, u64, u64) -> u64) {
    for (a, &b) in a.iter_mut().zip(b) {
        (*a, below) = (f(*a, b, below), b);
    }
    for a in &mut a[b.len()..] {
        *a = f(*a, 0, take(&mut below));
    }
}
