//! The parameters of one problem, and what is known of their signs.

use std::cmp::Ordering;

use poly::{Error, ErrorKind, Expr, Field, Parameters, Parametric, Result};

use super::{Facts, Signs};
use crate::length;

/// The symbols other than the variable that an input has.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) enum Symbols {
    None,
    Pi,
    Parameters,
}

#[derive(Debug)]
pub(crate) struct Scope {
    parameters: Parameters,
    symbols: Symbols,
    /// What the user assumes.
    assumed: Facts,
    /// What an answer is written for: generic values, which are positive unless the assumptions say otherwise.
    /// There is none where the signs of the coefficients tell all.
    generic: Option<Facts>,
}

impl Scope {
    pub(crate) fn new(
        parameters: Parameters,
        symbols: Symbols,
        assumptions: impl IntoIterator<Item = (Expr, Signs)>,
    ) -> Result<Self> {
        let (mut assumed, mut generic) = (Facts::new(&parameters), Facts::new(&parameters));
        for (expr, signs) in assumptions {
            let strict = signs & Signs::NONZERO;
            if !generic.signs(&expr).meets(strict) {
                return Err(Error::new(ErrorKind::InvalidArgument, "the assumptions contradict each other"));
            }
            generic.add(expr.clone(), strict);
            assumed.add(expr, signs);
        }
        let generic = (assumed.list().len() > 0 || parameters.symbol("pi").is_some()).then(|| {
            generic.prefer_positive();
            generic
        });
        Ok(Self { parameters, symbols, assumed, generic })
    }

    pub(crate) fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    pub(crate) fn assumed(&self) -> &Facts {
        &self.assumed
    }

    /// Whether the input has a symbol of unknown value.
    pub(crate) fn has_parameters(&self) -> bool {
        self.symbols == Symbols::Parameters
    }

    /// Whether it has such a symbol, or pi.
    pub(crate) fn has_symbols(&self) -> bool {
        self.symbols > Symbols::None
    }

    /// Whether an expression is free of parameters.
    pub(crate) fn is_number(&self, expr: &Expr) -> bool {
        self.assumed.is_number(expr)
    }

    pub(crate) fn write(&self, value: &Parametric) -> Expr {
        self.parameters.to_expr(value)
    }

    /// The value with its factors split, unless that is longer, as a^5 - b^5 would be.
    pub(crate) fn shortest(&self, value: &Parametric) -> Result<Parametric> {
        let factored = value.factored()?;
        let is_shorter = length::of_parametric(&factored) <= length::of_parametric(value);
        Ok(if is_shorter { factored } else { value.clone() })
    }

    /// The sign for generic values, where it follows.
    pub(crate) fn sign(&self, value: &Parametric) -> Option<Ordering> {
        let Some(facts) = self.generic.as_ref().filter(|_| value.to_rational().is_none()) else {
            return value.sign_when_positive();
        };
        let sign = |value: &Parametric| (facts.signs(&self.write(value)) & Signs::NONZERO).single();
        sign(value).or_else(|| sign(&value.factored().ok()?))
    }
}
