//! Operations on integers, with an inlined path for those of one word.

use malachite::base::num::arithmetic::traits::{AddMulAssign, DivExact, Gcd, SubMulAssign};
use malachite::base::num::basic::traits::One;
use malachite::{Integer, Natural};

use crate::budget::checkpoint;

/// From this many words on, an operation on a number takes far longer than a look at the clock.
const LONG: usize = 256;

/// A checkpoint before an operation on a long number, so that no loop over such numbers needs its own.
#[inline]
pub(crate) fn pace(a: &Natural) {
    if a.as_limbs_asc().len() >= LONG {
        checkpoint();
    }
}

#[inline]
fn pace_product(a: &Integer, b: &Integer) {
    pace(a.unsigned_abs_ref());
    pace(b.unsigned_abs_ref());
}

#[inline]
pub(crate) fn is_negative(a: &Integer) -> bool {
    *a < 0u64
}

/// The value, if its size is below 2^63.
#[inline]
pub(crate) fn small(a: &Integer) -> Option<i64> {
    let size = i64::try_from(u64::try_from(a.unsigned_abs_ref()).ok()?).ok()?;
    Some(if is_negative(a) { -size } else { size })
}

/// The number of bits in the absolute value.
#[inline]
pub(crate) fn bits(a: &Natural) -> u64 {
    let words = a.as_limbs_asc();
    words.last().map_or(0, |top| 64 * words.len() as u64 - u64::from(top.leading_zeros()))
}

#[inline]
fn small_product(a: &Integer, b: &Integer) -> Option<i64> {
    small(a)?.checked_mul(small(b)?)
}

#[inline]
pub(crate) fn mul(a: &Integer, b: &Integer) -> Integer {
    if let Some(product) = small_product(a, b) {
        return Integer::from(product);
    }
    pace_product(a, b);
    a * b
}

/// sum += a b.
#[inline]
pub(crate) fn add_mul(sum: &mut Integer, a: &Integer, b: &Integer) {
    match small(sum).and_then(|sum| sum.checked_add(small_product(a, b)?)) {
        Some(result) => *sum = Integer::from(result),
        None => {
            pace_product(a, b);
            sum.add_mul_assign(a, b);
        }
    }
}

/// sum -= a b.
#[inline]
pub(crate) fn sub_mul(sum: &mut Integer, a: &Integer, b: &Integer) {
    match small(sum).and_then(|sum| sum.checked_sub(small_product(a, b)?)) {
        Some(result) => *sum = Integer::from(result),
        None => {
            pace_product(a, b);
            sum.sub_mul_assign(a, b);
        }
    }
}

/// a/b, where b divides a.
#[inline]
pub(crate) fn div_exact(a: &Integer, b: &Integer) -> Integer {
    match (small(a), small(b)) {
        (Some(a), Some(b)) => Integer::from(a / b),
        _ => {
            pace(a.unsigned_abs_ref());
            a.div_exact(b)
        }
    }
}

#[inline]
pub(crate) fn word_gcd(mut a: u64, mut b: u64) -> u64 {
    while b > 1 {
        (a, b) = (b, a % b);
    }
    if b == 0 { a } else { 1 }
}

#[inline]
pub(crate) fn gcd(a: &Natural, b: &Natural) -> Natural {
    let (Ok(a), Ok(b)) = (u64::try_from(a), u64::try_from(b)) else {
        pace(a);
        return a.gcd(b);
    };
    word_gcd(a, b).into()
}

/// The gcd of `start` and all the values.
#[inline]
pub(crate) fn common_factor(start: &Natural, values: &[Integer]) -> Natural {
    let in_words = || {
        let mut common = u64::try_from(start).ok()?;
        for value in values {
            if common == 1 {
                break;
            }
            common = word_gcd(u64::try_from(value.unsigned_abs_ref()).ok()?, common);
        }
        Some(common)
    };
    in_words().map_or_else(|| long_common_factor(start, values), Natural::from)
}

fn long_common_factor(start: &Natural, values: &[Integer]) -> Natural {
    // A short value makes every later gcd cheap, and the shortest is usually at an end.
    let sizes = || values.iter().map(Integer::unsigned_abs_ref).filter(|size| **size != 0u64);
    let ends = [sizes().next(), sizes().next_back()].into_iter().flatten();
    let mut common = ends.min().map_or_else(|| start.clone(), |size| gcd(size, start));
    for size in sizes() {
        if common == 1u64 {
            return Natural::ONE;
        }
        pace(size);
        common = if bits(&common) > 64 { gcd(&common, &(size % &common)) } else { gcd(size, &common) };
    }
    common
}
