//! Constants: one representation of them, their signs and their zero test, and how they are written.

mod domain;
mod scope;
pub(crate) mod shape;
mod signs;
mod surd;
pub(crate) mod zero;

pub(crate) use domain::Domain;
pub(crate) use scope::{Scope, Symbols};
pub(crate) use signs::{Facts, Signs};
pub(crate) use surd::{Angle, Content, Ratio, Surd, content, to_rational};
