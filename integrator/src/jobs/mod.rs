//! What a user can ask for.

pub(crate) mod antiderivative;
pub(crate) mod apart;
pub(crate) mod definite;
mod poles;
pub(crate) mod residues;
#[cfg(feature = "serde")]
mod serialize;
