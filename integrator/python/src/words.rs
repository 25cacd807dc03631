//! What the library takes a word for.

use integrator::Expr;
use integrator::poly::expr::Function;
use integrator::poly::syntax::{self, Syntax};
use pyo3::prelude::*;

/// The function of this name. The reader has the table.
pub fn function(name: &str) -> Option<Function> {
    match Syntax::parse(&format!("{name}(x)")).ok()?.to_expr().ok()? {
        Expr::Call(function, _) => Some(function),
        _ => None,
    }
}

#[pyfunction]
pub fn is_function(name: &str) -> bool {
    function(name).is_some()
}

/// Whether a word is read as one symbol beside this variable, as `I`, `oo`, `sin`, `dx` and `ax` are not beside `x`.
#[pyfunction]
pub fn is_name(word: &str, variable: &str) -> bool {
    let is_kept = |syntax: Syntax| {
        syntax.symbols().iter().any(|symbol| **symbol == *word) && syntax.variable(Some(variable)).is_ok()
    };
    let texts = [format!("{variable}*{word}"), format!("{word}^2*{variable}")];
    syntax::infinity(word).is_none() && texts.iter().all(|text| Syntax::parse(text).is_ok_and(is_kept))
}
