//! What every result has to say of itself, and the results that are one expression.

use integrator::poly::expr::Format;
use integrator::poly::steps::Step;
use integrator::{Antiderivative, Condition, PartialFractions, Verification};
use serde::Serialize;

/// A result that can be printed in every format.
pub trait Report: Serialize {
    /// The answer on one line, as a batch needs it.
    fn line(&self, format: Format) -> String;

    /// The answer where it may take several lines, without a last newline.
    fn text(&self, format: Format) -> String {
        self.line(format)
    }

    fn conditions(&self) -> &[Condition] {
        &[]
    }

    /// Sentences about the answer.
    fn notes(&self) -> &[String] {
        &[]
    }

    fn steps(&self) -> &[Step] {
        &[]
    }

    fn verification(&self) -> Option<Verification> {
        None
    }
}

/// The methods of [`Report`] that a result has under the same name.
macro_rules! forward {
    ($($method:ident -> $type:ty),*) => {
        $(fn $method(&self) -> $type {
            self.$method()
        })*
    };
}
pub(super) use forward;

impl Report for Antiderivative {
    fn line(&self, format: Format) -> String {
        self.expression().display(format).to_string()
    }

    forward!(conditions -> &[Condition], notes -> &[String], steps -> &[Step], verification -> Option<Verification>);
}

impl Report for PartialFractions {
    fn line(&self, format: Format) -> String {
        self.expansion().display(format).to_string()
    }

    forward!(conditions -> &[Condition], notes -> &[String], steps -> &[Step], verification -> Option<Verification>);
}
