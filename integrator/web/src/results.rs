//! The integral, its steps, and the partial fractions.

use integrator::poly::expr::Format;
use integrator::{Antiderivative, Condition, Definite, Expr, Form, Over};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::failure::Result;
use crate::formula::{Formula, latex};
use crate::problem::{Fields, Problem};

/// An expression to show and to copy.
#[derive(Serialize, Tsify)]
pub struct Value {
    formula: Formula,
    latex: String,
    sympy: String,
}

#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Answer {
    /// None if the integral diverges.
    value: Option<Value>,
    divergence: Option<String>,
    decimal: Option<String>,
    error_bound: Option<String>,
    conditions: Vec<Formula>,
    notes: Vec<String>,
}

#[derive(Serialize, Tsify)]
pub struct Step {
    title: String,
    equations: Vec<Formula>,
}

impl From<&Expr> for Value {
    fn from(expr: &Expr) -> Self {
        let (latex, sympy) = (latex(expr), expr.display(Format::Sympy).to_string());
        Self { formula: Formula::new(expr.to_string(), &latex), latex, sympy }
    }
}

impl Answer {
    fn new(value: Option<&Expr>, conditions: &[Condition], notes: &[String]) -> Self {
        let conditions = conditions.iter().map(Formula::from).collect();
        Self { value: value.map(Value::from), conditions, notes: notes.to_vec(), ..Self::default() }
    }
}

impl From<&Antiderivative> for Answer {
    fn from(found: &Antiderivative) -> Self {
        Self::new(Some(found.expression()), found.conditions(), found.notes())
    }
}

impl From<&Definite> for Answer {
    fn from(found: &Definite) -> Self {
        Self {
            divergence: found.reason().map(Into::into),
            decimal: found.decimal().map(Into::into),
            error_bound: found.error_bound().map(Into::into),
            ..Self::new(found.exact(), found.conditions(), &[])
        }
    }
}

impl Problem {
    pub fn definite(&self) -> integrator::Result<Option<Definite>> {
        let between =
            |[from, to]: &[String; 2]| integrator::definite(&self.integrand, from, to, &self.options);
        self.limits.as_ref().map(between).transpose()
    }

    pub fn antiderivative(&self) -> integrator::Result<Antiderivative> {
        integrator::integrate(&self.integrand, &self.options)
    }

    fn rounded(mut self, digits: Option<usize>) -> Self {
        if digits.is_some() {
            (self.options.form, self.options.digits) = (Form::Decimal, digits);
        }
        self
    }
}

/// The definite integral if there are limits, or else the antiderivative; in decimals if `digits` are given.
#[wasm_bindgen]
pub fn integrate(fields: Ts<Fields>, digits: Option<usize>) -> Result<Ts<Answer>> {
    let problem = Problem::new(&fields)?.rounded(digits);
    let answer = match problem.definite()? {
        Some(definite) => Answer::from(&definite),
        None => Answer::from(&problem.antiderivative()?),
    };
    Ok(answer.into_ts()?)
}

#[wasm_bindgen]
pub fn steps(fields: Ts<Fields>) -> Result<Vec<Ts<Step>>> {
    let mut problem = Problem::new(&fields)?;
    problem.options.steps = true;
    let steps = match problem.definite()? {
        Some(definite) => definite.steps().to_vec(),
        None => problem.antiderivative()?.steps().to_vec(),
    };
    let shown = steps.into_iter().map(|step| {
        let equations = step.equations.iter().map(|one| Formula::equation(&one.left, &one.right)).collect();
        Ok(Step { title: step.title, equations }.into_ts()?)
    });
    shown.collect()
}

/// Partial fractions over the `rationals`, `reals` or `complex` numbers; in decimals if `digits` are given.
#[wasm_bindgen]
pub fn apart(fields: Ts<Fields>, over: &str, digits: Option<usize>) -> Result<Ts<Answer>> {
    let problem = Problem::new(&fields)?.rounded(digits);
    let over = match over {
        "reals" => Over::Reals,
        "complex" => Over::Complex,
        _ => Over::Rationals,
    };
    let found = integrator::apart(&problem.integrand, over, &problem.options)?;
    Ok(Answer::new(Some(found.expansion()), found.conditions(), found.notes()).into_ts()?)
}
