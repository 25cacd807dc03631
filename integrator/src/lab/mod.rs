//! Pitting methods against each other.

#[cfg(feature = "charts")]
pub(crate) mod chart;
pub(crate) mod compare;
pub(crate) mod differential;
pub mod generators;
mod race;
mod random;
#[cfg(feature = "serde")]
mod serialize;
mod shrink;
pub(crate) mod standings;
