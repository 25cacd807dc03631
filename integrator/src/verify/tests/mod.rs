//! Proofs, refutations, and the truth of worked steps.

mod proofs;
mod steps;
mod values;
