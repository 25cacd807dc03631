//! From the text of an integrand to the field that it is over.

mod assumption;
mod condition;
mod conjugates;
mod divisors;
mod given;
mod reading;

use std::cmp::Ordering;

use itertools::{Itertools, chain};
use poly::expr::Name;
use poly::steps::{Notation, Steps};
use poly::syntax::Syntax;
use poly::{Error, ErrorKind, Expr, Parameters, Radicals, Rationals, Result};

pub use condition::{Comparison, Condition, Relation};
use divisors::Divisors;
pub(crate) use divisors::in_parameters;
use given::Bindings;
pub use reading::{Reading, read};

use crate::constants::{Domain, Scope, Signs, Symbols};
use crate::options::Options;

/// An integrand that has been read, with all that goes with it.
pub(crate) struct Problem<'a> {
    pub(crate) integrand: Syntax,
    /// Further constants that the field has to hold: limits of integration, the centre of a series.
    pub(crate) points: Vec<Syntax>,
    pub(crate) variable: Name,
    /// Whether the variable was renamed, since a point holds it.
    pub(crate) has_dummy: bool,
    pub(crate) notation: Notation,
    pub(crate) scope: Scope,
    pub(crate) options: &'a Options,
}

/// Work that is written once for every field.
pub(crate) trait Job {
    type Output;

    fn run<K: Domain>(self, field: &K, problem: &Problem) -> Result<Self::Output>;
}

/// Whether all the radicals of an input are real.
pub(crate) fn is_real(input: &Syntax) -> bool {
    let is_real = |radicand: Expr| radicand.sign().is_some_and(Ordering::is_ge);
    input.radicals().iter().all(|(radicand, _)| radicand.to_expr().is_ok_and(is_real))
}

fn symbols<'a>(mut inputs: impl Iterator<Item = &'a Syntax> + Clone, variable: &Name) -> Symbols {
    match () {
        () if inputs.clone().flat_map(Syntax::symbols).any(|name| name != variable) => Symbols::Parameters,
        () if inputs.any(Syntax::uses_pi) => Symbols::Pi,
        () => Symbols::None,
    }
}

impl<'a> Problem<'a> {
    pub(crate) fn new(integrand: &str, points: &[&str], options: &'a Options) -> Result<Self> {
        let bindings = Bindings::new(options)?;
        let mut integrand = bindings.put(Syntax::parse(integrand)?).without_moduli()?;
        let mut variable = integrand.variable(options.variable.as_deref())?;
        let has_value = bindings.has(&variable);
        let points: Vec<Syntax> = points.iter().map(|text| bindings.point(text)).try_collect()?;
        let dummy = given::dummy(&variable, &integrand, &points);
        let has_dummy = dummy.is_some();
        if let Some(dummy) = dummy {
            integrand = integrand.substitute(&variable, &Syntax::try_from(&Expr::Symbol(dummy.clone()))?);
            variable = dummy;
        }
        let assumptions = bindings.assumptions(options)?;

        let others = || chain(&points, assumptions.iter().flat_map(|assumption| &assumption.sides));
        if has_value || others().any(|syntax| syntax.symbols().contains(&variable)) {
            let message =
                format!("{variable} is the variable, so it cannot be in an assumption, or get a value");
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        let all = || chain([&integrand], others());
        let mut names =
            all().flat_map(Syntax::symbols).filter(|name| **name != variable).cloned().collect_vec();
        names.sort();
        names.dedup();
        let notation = Notation::new(&variable, &names);
        if all().any(Syntax::uses_pi) {
            names.insert(0, "pi".into());
        }
        let parameters = Parameters::new(&names)?;
        let facts: Vec<_> = assumptions.iter().map(|known| known.to_fact(&parameters)).try_collect()?;
        let symbols = symbols(chain([&integrand], &points), &variable);
        let scope = Scope::new(parameters, symbols, facts.into_iter().flatten())?;
        Ok(Self { integrand, points, variable, has_dummy, notation, scope, options })
    }

    /// The problem of an integrand alone, in the symbols of this one, with further assumptions.
    pub(crate) fn derived<'b>(
        &self,
        integrand: Syntax,
        further: impl Iterator<Item = (Expr, Signs)>,
        options: &'b Options,
    ) -> Result<Problem<'b>> {
        let facts = self.scope.assumed().list().map(|(expr, signs)| (expr.clone(), signs)).chain(further);
        let symbols = symbols([&integrand].into_iter(), &self.variable);
        let scope = Scope::new(self.scope.parameters().clone(), symbols, facts)?;
        let (variable, notation) = (self.variable.clone(), self.notation.clone());
        Ok(Problem { integrand, points: Vec::new(), variable, has_dummy: false, notation, scope, options })
    }

    pub(crate) fn x(&self) -> Expr {
        self.notation.x()
    }

    /// A record of steps, which is on where the options ask for one.
    pub(crate) fn steps(&self) -> Steps {
        if self.options.steps { Steps::new(self.notation.clone()) } else { Steps::default() }
    }

    /// The conditions for the expressions to be defined, and for those in `nonzero` not to be zero.
    pub(crate) fn conditions<'e>(
        &'e self,
        expressions: impl IntoIterator<Item = &'e Expr>,
        nonzero: &'e [Expr],
    ) -> Result<Vec<Condition>> {
        if !self.scope.has_parameters() {
            return Ok(Vec::new());
        }
        let mut divisors = Divisors::new(&self.scope);
        nonzero.iter().for_each(|divisor| divisors.add(divisor));
        expressions.into_iter().for_each(|expression| divisors.scan(expression));
        if divisors.is_empty() {
            return Ok(Vec::new());
        }
        divisors.conditions(&self.integrand.to_expr()?)
    }

    /// Runs the job over the smallest field that holds the constants.
    pub(crate) fn solve<J: Job>(&self, job: J) -> Result<J::Output> {
        let radicals = chain([&self.integrand], &self.points).flat_map(Syntax::radicals).collect_vec();
        if !radicals.is_empty() {
            job.run(&Radicals::new(self.scope.parameters(), &radicals)?, self)
        } else if self.scope.has_symbols() {
            job.run(self.scope.parameters(), self)
        } else {
            job.run(&Rationals, self)
        }
    }
}
