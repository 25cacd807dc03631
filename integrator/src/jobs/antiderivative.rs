//! The antiderivative.

use std::fmt;

use poly::expr::Name;
use poly::steps::Step;
use poly::{Expr, Result};

use super::decimal::{self, Rounder};
use crate::constants::Domain;
use crate::options::{Form, Options};
use crate::pipeline;
use crate::present::Integral;
use crate::problem::{Condition, Job, Problem};
use crate::verify::{Verification, differentiates_to_integrand, is_near_integrand};

/// The result of [`integrate`]. It prints as its expression.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Antiderivative {
    variable: Name,
    expression: Expr,
    /// Where the expression is rounded, what its values come from.
    pub(super) exact: Option<Box<Expr>>,
    conditions: Vec<Condition>,
    notes: Vec<String>,
    steps: Vec<Step>,
    /// Whether the integrand is real.
    pub(crate) real: bool,
    /// The typed constants, which may not be real at given values of the parameters.
    pub(super) constants: Vec<Expr>,
    /// See [`Integral::has_weights`].
    pub(super) has_weights: bool,
    verification: Option<Verification>,
}

impl Antiderivative {
    /// The variable of integration.
    pub fn variable(&self) -> &str {
        &self.variable
    }

    /// The antiderivative, without a constant of integration.
    pub fn expression(&self) -> &Expr {
        &self.expression
    }

    /// What it assumes of the parameters, beyond the integrand's being defined. All must hold.
    pub fn conditions(&self) -> &[Condition] {
        &self.conditions
    }

    /// Sentences for the reader, such as that two poles print alike.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The work, where [`Options::steps`] asked for it.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// How the result was checked, where [`Options::verify`] asked for that.
    pub fn verification(&self) -> Option<Verification> {
        self.verification
    }
}

impl Antiderivative {
    /// The same under other conditions.
    pub(super) fn provided(self, conditions: Vec<Condition>) -> Self {
        Self { conditions, ..self }
    }
}

impl fmt::Display for Antiderivative {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.expression.fmt(f)
    }
}

struct Integrate;

impl Job for Integrate {
    type Output = Antiderivative;

    fn run<K: Domain>(self, field: &K, problem: &Problem) -> Result<Antiderivative> {
        let mut steps = problem.steps();
        let Integral { expression, nonzero, has_weights } = pipeline::integrate(field, problem, &mut steps)?;
        if steps.is_on() && !steps.ends_with(&expression) {
            let integral = problem.function()?.integral(&problem.x());
            steps.record("The antiderivative", |_| vec![(integral, expression.clone())]);
        }
        Ok(Antiderivative {
            conditions: problem.conditions([&expression], &nonzero)?,
            exact: None,
            notes: Vec::new(),
            verification: None,
            has_weights,
            variable: problem.variable.clone(),
            expression,
            steps: steps.into_steps(),
            real: K::NUMERIC || problem.is_real(),
            constants: problem.scope.parameters().constants().to_vec(),
        })
    }
}

/// The antiderivative of a problem that has been read.
pub(super) fn of(problem: &Problem) -> Result<Antiderivative> {
    match problem.options.form {
        Form::Decimal => rounded(problem),
        form => exact(problem, form == Form::Real),
    }
}

/// With `as_real`, a real integrand that was typed with complex numbers is rewritten first.
fn exact(problem: &Problem, as_real: bool) -> Result<Antiderivative> {
    let real = as_real.then(|| problem.as_real()).transpose()?;
    let mut answer = match real.flatten() {
        None => problem.solve(Integrate)?,
        Some(real) => {
            let (mut answer, mut steps) = (real.solve(Integrate)?, problem.steps());
            let sides = (problem.function()?, real.function()?);
            steps.record("Write the integrand with real coefficients", |_| vec![sides]);
            answer.steps.splice(..0, steps.into_steps());
            answer
        }
    };
    let check = || differentiates_to_integrand(&answer.expression, problem);
    answer.verification = problem.options.verify.then(check).transpose()?;
    Ok(answer)
}

/// The antiderivative in decimals. With numbers alone, closed forms would be wasted, so the pipeline is asked for sums
/// over the poles. Those of the planner are its root sums; a named method's have to be regrouped.
fn rounded(problem: &Problem) -> Result<Antiderivative> {
    let (mut rounder, x, given) = (Rounder::new(problem)?, &problem.variable, problem.options);
    let is_plain = !problem.scope.has_parameters();
    let by_poles = if given.is_planned() { Form::RootSum } else { Form::Decimal };
    let options = Options { form: if is_plain { by_poles } else { Form::Real }, ..given.clone() };
    let mut answer = exact(&problem.alone(std::iter::empty(), &options)?, true)?;
    let prepared = decimal::prepare(&answer.expression, x, is_plain && !given.no_abs)?;
    rounder.real = answer.real;
    answer.expression = rounder.round(&prepared)?;
    answer.notes.extend(rounder.notes()?);
    answer.exact =
        Some(Box::new(if answer.real { decimal::with_printed_constant(&prepared, x)? } else { prepared }));
    if given.verify {
        is_near_integrand(&answer.expression.derivative(x)?, problem)?;
    }
    Ok(answer)
}

/// The antiderivative of a rational function, given as text.
///
/// ```
/// let answer = integrator::integrate("1/(x^3 + x)", &Default::default())?;
/// assert_eq!(answer.to_string(), "log(abs(x)) - log(x^2 + 1)/2");
/// # Ok::<(), integrator::Error>(())
/// ```
pub fn integrate(integrand: &str, options: &Options) -> Result<Antiderivative> {
    options.budget.run(|| {
        let problem = Problem::new(integrand, &[], options)?;
        let mut answer = of(&problem)?;
        answer.notes.extend(decimal::pointer(integrand, [&answer.expression], false, &problem));
        Ok(answer)
    })
}
