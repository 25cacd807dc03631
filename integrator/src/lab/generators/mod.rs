//! Integrands for tests and benchmarks, the same on every machine for the same seed.
//!
//! A dense random fraction exercises almost nothing. A [`Generator`] builds an integrand of a chosen [`Kind`]
//! from a known answer, over any field. It also draws from a [`Family`], which grows with one size.

mod family;
mod structured;

pub use family::Family;
pub use structured::{Example, Generator, Kind};
