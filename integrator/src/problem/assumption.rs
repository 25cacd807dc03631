//! What the user assumes of the parameters.

use itertools::Itertools;
use poly::syntax::Syntax;
use poly::{Error, ErrorKind, Expr, Field, Parameters, Result};

use super::Comparison;
use super::constants::check_nesting;
use crate::constants::{Facts, Signs, real_where};

/// `left comparison right`, as it was typed.
pub(super) struct Assumption {
    pub(super) sides: [Syntax; 2],
    comparison: Comparison,
}

/// The text with a comma for each `and`. Other connectives are an error: they would be read as parameters.
fn with_commas(text: &str) -> Result<String> {
    let is_within_name = |c: char| c.is_alphanumeric() || c == '_';
    let mut plain = String::new();
    for (_, word) in &text.replace("&&", ",").chars().chunk_by(|c| is_within_name(*c)) {
        let word: String = word.collect();
        match &*word.to_lowercase() {
            "and" => plain.push(','),
            "or" | "not" | "xor" => {
                let message = format!("`{word}` cannot be assumed: give relations that all hold");
                return Err(Error::new(ErrorKind::Syntax, message));
            }
            _ => plain += &word,
        }
    }
    Ok(plain)
}

impl Assumption {
    /// Reads relations that are separated by commas or `and`, each perhaps a chain such as 0 < a < b.
    pub(super) fn parse(text: &str, read: impl Fn(&str) -> Result<Syntax>) -> Result<Vec<Self>> {
        let mut assumptions = Vec::new();
        for chain in with_commas(text)?.split(',') {
            let Some((mut left, mut comparison, mut rest)) = Comparison::split(chain) else {
                let message = "each relation needs one of <, <=, >, >= or !=";
                return Err(Error::new(ErrorKind::Syntax, message));
            };
            while let Some((middle, next, tail)) = Comparison::split(rest) {
                assumptions.push(Self { sides: [read(left)?, read(middle)?], comparison });
                (left, comparison, rest) = (middle, next, tail);
            }
            assumptions.push(Self { sides: [read(left)?, read(rest)?], comparison });
        }
        Ok(assumptions)
    }

    /// The difference of the sides, and the signs that it may have. A true relation of numbers says nothing.
    pub(super) fn to_fact(&self, field: &Parameters) -> Result<Option<(Expr, Signs)>> {
        let Self { sides: [left, right], comparison } = self;
        let refuse = |why: &str| {
            let message =
                format!("the assumption {} {comparison} {} {why}", left.to_expr()?, right.to_expr()?);
            Err(Error::new(ErrorKind::InvalidArgument, message))
        };
        let difference = match left.constant(field).and_then(|left| Ok(&left - &right.constant(field)?)) {
            Err(error) if error.kind() == ErrorKind::Unsupported => left.to_expr()? - right.to_expr()?,
            difference => field.to_expr(&difference?.factored()?),
        };
        check_nesting(&difference)?;
        let (facts, signs) = (Facts::new(field), Signs::such_that(|sign| comparison.holds(sign)));
        match facts.signs(&difference) {
            _ if real_where(&difference).iter().any(|(part, needed)| !facts.signs(part).meets(*needed)) => {
                refuse("is not between real numbers")
            }
            possible if !possible.meets(signs) => refuse("is false"),
            _ => Ok((!facts.is_number(&difference)).then_some((difference, signs))),
        }
    }
}
