//! Fields built on other fields, each with its factoring: K\[t\]/(m), parameters and radicals. The
//! polynomials in two and in many variables on which they rest are here too.

mod algebraic;
mod bivariate;
mod multivariate;
mod parametric;
mod simple;

pub use algebraic::{Algebraic, Radicals};
pub use bivariate::Bivariate;
pub use parametric::{Parameters, Parametric};
pub use simple::Extension;
