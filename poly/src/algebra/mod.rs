//! Polynomials, fractions, products and matrices over any [`Field`]. They refer to each other.

mod field;
mod fraction;
mod kernels;
#[cfg(test)]
pub(crate) mod laws;
mod matrix;
pub(crate) mod plain;
mod polynomial;
mod product;

pub use field::Field;
pub use fraction::Fraction;
pub(crate) use kernels::Kernels;
pub use matrix::Matrix;
pub use polynomial::Poly;
pub(crate) use polynomial::{Dense, Storage};
pub use product::Product;
