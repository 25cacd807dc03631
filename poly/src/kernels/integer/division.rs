//! Division with no fractions.

use std::mem::take;

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivRem, Pow};
use malachite::base::num::basic::traits::{One, Zero};

use super::{IntPoly, div_exact, gcd, mul, small, sub_mul};
use crate::budget::{check_large, checkpoint};
use crate::runtime::tuning;

/// Products by a one-word digit that take far longer than a checkpoint.
const PACED_WINDOW: usize = 8;

/// Room in a packed coefficient, so that a quotient a little taller than the dividend needs no second try.
const SPARE_BITS: u64 = 32;

/// Packing may pad a coefficient by this much at no cost, since short numbers cost by the call.
const FREE_PADDING_BITS: u64 = 256;

/// scale a = quotient b + remainder, where the scale divides a power of the leading coefficient of b.
pub(crate) struct Division {
    pub(crate) scale: Integer,
    pub(crate) remainder: IntPoly,
    /// Each coefficient of the quotient as it was found, from the top.
    digits: Vec<Integer>,
    /// Each factor of the scale, with the number of digits that were found before it and still lack it.
    factors: Vec<(usize, Integer)>,
}

impl Division {
    pub(crate) fn take_quotient(&mut self) -> IntPoly {
        let (mut digits, mut lacking) = (take(&mut self.digits), Integer::ONE);
        let mut size = 0;
        for (i, digit) in digits.iter_mut().enumerate().rev() {
            if let Some((_, factor)) = self.factors.pop_if(|(before, _)| *before > i) {
                lacking *= factor;
            }
            if lacking != 1u64 {
                *digit = mul(digit, &lacking);
                count(&mut size, digit);
            }
        }
        digits.reverse();
        IntPoly::new(digits)
    }
}

/// Adds the bits of a digit to those of a quotient, which can be far larger than its dividend.
#[inline]
fn count(size: &mut u64, digit: &Integer) {
    *size += super::bits(digit.unsigned_abs_ref());
    check_large(*size / 64);
}

/// top/leading, if that is an integer.
#[inline]
fn exact_digit(top: Integer, leading: &Integer) -> Result<Integer, Integer> {
    match (small(&top), small(leading)) {
        (_, Some(1)) => Ok(top),
        (Some(a), Some(b)) if a % b == 0 => Ok(Integer::from(a / b)),
        (Some(_), Some(_)) => Err(top),
        _ => match (&top).div_rem(leading) {
            (digit, remainder) if remainder == 0u64 => Ok(digit),
            _ => Err(top),
        },
    }
}

/// Takes digit times the lower terms of a divisor from the window under them.
#[inline]
fn eliminate(window: &mut [Integer], digit: &Integer, divisor: &[Integer]) {
    if *digit != 0u64 {
        if window.len() > PACED_WINDOW || small(digit).is_none() && window.len() > 2 {
            checkpoint();
        }
        window.iter_mut().zip(divisor).for_each(|(a, b)| sub_mul(a, digit, b));
    }
}

impl IntPoly {
    /// Long division by a polynomial that is not zero, which scales only where a digit would be a fraction.
    ///
    /// Only the window under the divisor is scaled at once. A lower coefficient is scaled as it enters.
    pub(crate) fn divide(&self, divisor: &Self) -> Division {
        let (n, leading) = (divisor.degree(), divisor.leading());
        let (mut rest, mut scale, mut size) = (self.to_vec(), Integer::ONE, 0);
        let (mut digits, mut factors) = (Vec::with_capacity(self.len().saturating_sub(n)), Vec::new());
        for i in (0..self.len().saturating_sub(n)).rev() {
            if scale != 1u64 {
                rest[i] = mul(&rest[i], &scale);
            }
            let digit = exact_digit(take(&mut rest[i + n]), leading).unwrap_or_else(|top| {
                // The gcd of two long numbers costs more than it saves.
                let common = small(leading).map(|_| gcd(top.unsigned_abs_ref(), leading.unsigned_abs_ref()));
                let common = common.map_or(Integer::ONE, Integer::from);
                let factor = div_exact(leading, &common);
                rest[i..i + n].iter_mut().for_each(|c| *c *= &factor);
                scale = mul(&scale, &factor);
                factors.push((digits.len(), factor));
                if common == 1u64 { top } else { div_exact(&top, &common) }
            });
            count(&mut size, &digit);
            eliminate(&mut rest[i..i + n], &digit, divisor);
            digits.push(digit);
        }
        rest.truncate(n);
        Division { scale, remainder: Self::new(rest), digits, factors }
    }

    /// The division whose scale is lc(divisor)^(deg - deg divisor + 1), where that exponent is positive.
    pub(super) fn pseudo_divide(&self, divisor: &Self) -> Division {
        let (n, leading) = (divisor.degree(), divisor.leading());
        let count = self.len() - n;
        let mut rest = self.to_vec();
        let (mut digits, mut power) = (Vec::with_capacity(count), Integer::ONE);
        for i in (0..count).rev() {
            if i + 1 < count {
                power *= leading;
                rest[i] *= &power;
            }
            let digit = take(&mut rest[i + n]);
            rest[i..i + n].iter_mut().for_each(|c| *c *= leading);
            eliminate(&mut rest[i..i + n], &digit, divisor);
            digits.push(digit);
        }
        let factors = (1..count).map(|before| (before, leading.clone())).collect();
        Division { scale: leading.pow(count as u64), remainder: Self::new(rest), digits, factors }
    }

    /// The quotient by a polynomial that is not zero, if it lies in Z\[x\] and there is no remainder.
    pub(crate) fn try_div(&self, divisor: &Self) -> Option<Self> {
        if self.len() < divisor.len() {
            return self.is_empty().then_some(Self::ZERO);
        }
        // Packing gives short coefficients of the divisor the length of the dividend's.
        let padding = || (self.height_bits() / (4 * divisor.height_bits() + FREE_PADDING_BITS)) as usize;
        let length = divisor.len().min(self.len() - divisor.degree());
        if length >= tuning::PACKED_DIVISION && length >= tuning::PACKED_DIVISION * (1 + padding()) {
            self.packed_quotient(divisor)
        } else {
            self.long_quotient(divisor)
        }
    }

    pub(crate) fn long_quotient(&self, divisor: &Self) -> Option<Self> {
        let n = divisor.degree();
        // Mignotte's bound on a factor stops a failing division before its numbers grow.
        let bound = self.norm_bits() + (self.len() - n) as u64;
        let mut rest = self.to_vec();
        for i in (0..self.len() - n).rev() {
            let digit = exact_digit(take(&mut rest[i + n]), divisor.leading()).ok()?;
            if super::bits(digit.unsigned_abs_ref()) > bound {
                return None;
            }
            eliminate(&mut rest[i..i + n], &digit, divisor);
            rest[i + n] = digit;
        }
        let is_exact = rest.drain(..n).all(|c| c == Integer::ZERO);
        is_exact.then(|| Self::new(rest))
    }

    /// Divides the values at a power of two. If the quotient's digits are so small that their product with
    /// the divisor has no carries, the identity of values is one of polynomials.
    pub(crate) fn packed_quotient(&self, divisor: &Self) -> Option<Self> {
        let mut bits = self.height_bits().max(divisor.height_bits()) + SPARE_BITS;
        let bound = self.norm_bits() + self.len() as u64 + divisor.norm_bits() + SPARE_BITS;
        loop {
            checkpoint();
            let (value, remainder) = self.pack(bits).div_rem(divisor.pack(bits));
            if remainder != 0u64 {
                return None;
            }
            let quotient = Self::unpack(&value, bits);
            if quotient.norm_bits() + divisor.norm_bits() < bits || &quotient * divisor == *self {
                return Some(quotient);
            }
            if bits > bound {
                return None;
            }
            bits *= 2;
        }
    }
}
