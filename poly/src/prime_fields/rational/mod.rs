//! Polynomials over Q: a polynomial over Z and one denominator.

mod field;
mod kernels;
mod storage;

use malachite::{Integer, Natural, Rational};

pub use field::Rationals;
use storage::Cleared;

use crate::kernels::integer::{IntPoly, bits, is_negative};
use crate::kernels::rational;
use crate::prime_fields::factor::cyclotomic;
use crate::{Error, ErrorKind, Poly, Result, budget};

/// The numerator, with the sign, and the denominator.
#[inline]
fn split(q: &Rational) -> (Integer, Integer) {
    match rational::words(q) {
        Some((n, d)) => (n.into(), d.into()),
        None => (Integer::from_sign_and_abs_ref(*q >= 0u64, q.numerator_ref()), q.denominator_ref().into()),
    }
}

impl Poly<Rationals> {
    /// The polynomial over Z that is this one times its [`denominator`](Self::denominator).
    pub(crate) fn numerator(&self) -> &IntPoly {
        &self.storage.numerator
    }

    /// The [`numerator`](Self::numerator), without a copy.
    pub(super) fn into_numerator(self) -> IntPoly {
        self.storage.numerator
    }

    /// The least common denominator of the coefficients. It is positive.
    pub(crate) fn denominator(&self) -> &Integer {
        &self.storage.denominator
    }

    /// numerator/denominator, for a denominator that is not zero.
    pub(crate) fn from_parts(numerator: IntPoly, denominator: Integer) -> Self {
        Self::from_storage(&Rationals, Cleared::reduced(numerator, denominator))
    }

    /// The same, for a denominator that is known to be coprime to the content.
    fn from_coprime(numerator: IntPoly, denominator: Integer) -> Self {
        let (numerator, denominator) =
            if is_negative(&denominator) { (-numerator, -denominator) } else { (numerator, denominator) };
        Self::from_storage(&Rationals, Cleared { numerator, denominator })
    }

    /// A polynomial over Z.
    pub(crate) fn from_numerator(numerator: IntPoly) -> Self {
        Self::from_coprime(numerator, Integer::from(1))
    }

    /// The bits of the largest number in it, when it is written over one denominator.
    pub fn height_bits(&self) -> u64 {
        let denominator: &Natural = self.denominator().unsigned_abs_ref();
        self.numerator().height_bits().max(bits(denominator))
    }

    /// The minimal polynomial of a primitive n-th root of unity; an error for 0, and past the limit on degrees.
    ///
    /// ```
    /// use poly::{Poly, Rationals};
    ///
    /// let twelfth = Poly::cyclotomic(12)?;
    /// assert_eq!(twelfth, Poly::from_integers(&Rationals, &[1, 0, -1, 0, 1]));
    /// assert_eq!(twelfth.cyclotomic_index(), Some(12));
    /// # Ok::<(), poly::Error>(())
    /// ```
    pub fn cyclotomic(n: usize) -> Result<Self> {
        if n == 0 {
            return Err(Error::new(ErrorKind::InvalidArgument, "a root of unity has a positive order"));
        }
        // n is less than 8 times its totient, as far as a word goes.
        let limit = budget::limits().degree;
        if n / 8 > limit || cyclotomic::totient(n) > limit {
            let message = format!("the cyclotomic polynomial of order {n} has a degree above {limit}");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        Ok(Self::from_numerator(cyclotomic::polynomial(n)))
    }

    /// The n for which this is [`cyclotomic(n)`](Self::cyclotomic), if there is one.
    pub fn cyclotomic_index(&self) -> Option<usize> {
        (*self.denominator() == 1u64).then(|| cyclotomic::index(self.numerator()))?
    }
}
