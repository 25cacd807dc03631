//! Q and F_p, each with its factoring, and the way from images modulo primes back to Q.

mod factor;
mod multimodular;
mod prime;
mod rational;

pub(crate) use multimodular::lift_bounded;
pub use multimodular::lift_from_primes;
pub use prime::PrimeField;
pub use rational::Rationals;
