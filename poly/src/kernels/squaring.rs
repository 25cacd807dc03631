//! Powers of anything that has a product.

use crate::budget::checkpoint;

/// a^n by squaring, or `None` for n = 0.
pub(crate) fn power<T: Clone>(a: &T, n: u64, mul: impl Fn(&T, &T) -> T) -> Option<T> {
    let mut result = a.clone();
    for bit in (0..n.checked_ilog2()?).rev() {
        checkpoint();
        result = mul(&result, &result);
        if n >> bit & 1 == 1 {
            result = mul(&result, a);
        }
    }
    Some(result)
}
