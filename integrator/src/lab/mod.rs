//! Pitting methods against each other.

pub(crate) mod compare;
pub(crate) mod differential;
pub mod generators;
