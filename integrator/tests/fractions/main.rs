//! Partial fractions, residues and series, through the public interface.

mod apart;
mod inverse;
mod residues;
