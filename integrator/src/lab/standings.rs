//! What a comparison finds.

use std::fmt;

use poly::Result;

use crate::options::Strategy;

/// What an answer cost.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Measurement {
    /// The median time to compute it, without printing or checking.
    pub seconds: f64,
    /// The distance between the quartiles of the times; none where the time limit left room for too few runs.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub spread: Option<f64>,
    /// Its characters as text, with the log part as the method gives it.
    pub size: usize,
    /// The bits of all the numerators and denominators in it, other than exponents and denominators of 1.
    pub bits: u64,
}

/// The work that a method does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stage {
    /// From a fraction in lowest terms to its [`Reduction`](poly::Reduction).
    RationalPart,
    /// From the remainder of that to a [`LogPart`](poly::LogPart).
    LogPart,
    /// Both, which the default strategy does one factor at a time.
    Whole,
}

impl fmt::Display for Stage {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(match self {
            Self::RationalPart => "rational part",
            Self::LogPart => "log part",
            Self::Whole => "whole",
        })
    }
}

/// One method's line in a [`Standings`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Timing {
    /// What the method did.
    pub stage: Stage,
    /// Its name.
    pub method: String,
    /// Its cost, or why it gave no answer. A wrong answer is an [`ErrorKind::Unverified`](poly::ErrorKind).
    pub outcome: Result<Measurement>,
}

/// One strategy's line in a [`Standings`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Contestant {
    /// The strategy. Its `Display` is its name.
    pub strategy: Strategy,
    /// The sum of the costs of its stages, or why it gave no answer.
    pub outcome: Result<Measurement>,
}

/// The result of [`compare`](crate::compare) and [`compare_fraction`](crate::compare_fraction).
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Standings {
    /// Whether some strategy answered, and all the answers have the integrand as their derivative.
    pub agree: bool,
    /// Every pair of built-in methods. From text, the default strategy follows them.
    pub strategies: Vec<Contestant>,
    /// Every method by itself, a user's own among them.
    pub stages: Vec<Timing>,
}
