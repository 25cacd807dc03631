#![doc = include_str!("../README.md")]

pub mod ball;
pub mod budget;
#[cfg(feature = "tuning")]
#[doc(hidden)]
pub mod crossovers;
pub mod expr;
pub mod powers;
pub mod steps;
pub mod syntax;

mod algebraic;
mod bivariate;
mod error;
mod exchange;
mod factor;
mod field;
mod fraction;
mod integer;
mod linear;
mod matrix;
mod modular;
mod multimodular;
mod multivariate;
mod parametric;
mod plain;
mod polynomial;
mod product;
mod rational;
#[cfg(feature = "serde")]
mod serialize;
mod tuning;

pub use malachite::{Integer, Natural, Rational};

pub use algebraic::{Algebraic, Radicals};
pub use bivariate::Bivariate;
pub use error::{Error, ErrorKind, Result};
pub use exchange::{LogPart, LogTerm, PrincipalPart, Reduction, ResidueSum};
pub use expr::Expr;
pub use field::{Extension, Field, PrimeField, Rationals};
pub use fraction::Fraction;
pub use matrix::Matrix;
pub use multimodular::lift_from_primes;
pub use parametric::{Parameters, Parametric};
pub use polynomial::Poly;
pub use product::Product;
