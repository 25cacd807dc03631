//! The plainest version of each kernel: the default for any field, and the oracle of the tests.

mod arithmetic;
mod elimination;
mod euclid;

pub(crate) use arithmetic::{div_rem, evaluate, integral, mul, taylor};
pub(crate) use elimination::solve;
pub(crate) use euclid::{div_mod, extended_gcd, extended_gcd_by_inverse, gcd, inverse_mod, resultant};
