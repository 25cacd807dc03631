//! Worked steps, recorded by the computation as it runs.

use crate::Expr;
use crate::expr::Name;

/// `left = right`. Integrals are equal up to a constant, and gcds up to a constant factor.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Equation {
    /// The left side.
    pub left: Expr,
    /// The right side.
    pub right: Expr,
}

/// One step of a computation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// What is done.
    pub title: String,
    /// What comes of it.
    pub equations: Vec<Equation>,
}

/// The symbols that steps are written in.
#[derive(Clone, Debug)]
pub struct Notation {
    variable: Name,
    taken: Vec<Name>,
}

impl Notation {
    /// The notation for an input with this variable and these other symbols.
    pub fn new(variable: &Name, parameters: &[Name]) -> Self {
        Self { variable: variable.clone(), taken: parameters.to_vec() }
    }

    /// The variable.
    pub fn x(&self) -> Expr {
        Expr::Symbol(self.variable.clone())
    }

    /// `wish`, or the first of `wish0`, `wish1`, ... that the input does not use.
    pub fn fresh(&self, wish: &str) -> Name {
        let mut name = Name::from(wish);
        let mut suffix = 0;
        while name == self.variable || self.taken.contains(&name) {
            name = format!("{wish}{suffix}").into();
            suffix += 1;
        }
        name
    }
}

/// A record of steps. The default one is off, and costs nothing.
///
/// ```
/// use poly::steps::{Notation, Steps};
///
/// let mut steps = Steps::new(Notation::new(&"x".into(), &[]));
/// steps.record("Collect the terms", |n| vec![(n.x() + n.x(), n.x() * 2.into())]);
/// assert_eq!(steps.into_steps()[0].equations[0].right.to_string(), "2*x");
/// ```
#[derive(Clone, Debug, Default)]
pub struct Steps(Option<(Notation, Vec<Step>)>);

impl Steps {
    /// A record that is on.
    pub fn new(notation: Notation) -> Self {
        Self(Some((notation, Vec::new())))
    }

    /// Whether steps are recorded.
    pub fn is_on(&self) -> bool {
        self.0.is_some()
    }

    /// Adds a step, given as pairs (left, right). `equations` is called only where the record is on.
    pub fn record(&mut self, title: &str, equations: impl FnOnce(&Notation) -> Vec<(Expr, Expr)>) {
        if let Some((notation, steps)) = &mut self.0 {
            let equations = equations(notation).into_iter().map(|(left, right)| Equation { left, right });
            steps.push(Step { title: title.to_owned(), equations: equations.collect() });
        }
    }

    /// Whether the last step is one equation, with this right side.
    pub fn ends_with(&self, result: &Expr) -> bool {
        let last = self.0.as_ref().and_then(|(_, steps)| steps.last());
        last.is_some_and(|step| matches!(&step.equations[..], [only] if only.right == *result))
    }

    /// The steps so far.
    pub fn into_steps(self) -> Vec<Step> {
        self.0.map(|(_, steps)| steps).unwrap_or_default()
    }
}
