//! Polynomials, fractions, products and matrices over any [`Field`]. They refer to each other.

mod field;
mod fraction;
mod kernels;
pub(crate) mod laws;
mod matrix;
pub(crate) mod plain;
mod polynomial;
mod product;

pub use field::Field;
pub use fraction::Fraction;
pub(crate) use kernels::Kernels;
pub use kernels::Textbook;
pub use laws::check_laws;
pub use matrix::Matrix;
pub(crate) use polynomial::Storage;
pub use polynomial::{Dense, Poly};
pub use product::Product;
