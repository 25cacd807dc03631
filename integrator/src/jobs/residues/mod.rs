//! Poles, residues and Laurent series.

mod classic;
mod coefficient;
mod decimal;
mod laurent;

use std::fmt;

use itertools::Itertools;
use poly::expr::Name;
use poly::steps::Step;
use poly::{Expr, PrincipalPart, Result};

pub use classic::{residue_by_derivative, residue_by_limit, residue_by_undetermined_coefficients};
pub(super) use coefficient::Coefficient;
pub use laurent::{Laurent, laurent};

use super::poles::{Parts, Poles};
use crate::constants::Domain;
use crate::options::Options;
use crate::problem::{Condition, Job, Problem};
use crate::real::closed::{Root, closed_form};
use crate::real::simple_poles_need;

/// A pole, with its order and its residue. [`residues`] has an example.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pole {
    location: Expr,
    polynomial: Option<Expr>,
    decimal: Option<String>,
    order: usize,
    residue: Expr,
}

impl Pole {
    /// The pole; where it has no closed form, the symbol that stands for it.
    pub fn location(&self) -> &Expr {
        &self.location
    }

    /// Where the pole has no closed form, its irreducible polynomial in that symbol.
    pub fn polynomial(&self) -> Option<&Expr> {
        self.polynomial.as_ref()
    }

    /// A decimal such as `0.5 - 1.25*I` that tells the pole from the other roots of its polynomial.
    ///
    /// A polynomial with parameters has none, and this one pole then stands for each of its roots.
    pub fn decimal(&self) -> Option<&str> {
        self.decimal.as_deref()
    }

    /// The order, at least 1.
    pub fn order(&self) -> usize {
        self.order
    }

    /// The coefficient of 1/(x - pole) in the Laurent series.
    pub fn residue(&self) -> &Expr {
        &self.residue
    }
}

impl fmt::Display for Pole {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let t = &self.location;
        match (&self.polynomial, &self.decimal) {
            (Some(p), Some(decimal)) => write!(f, "the root {t} of {p} near {decimal}")?,
            (Some(p), None) => write!(f, "each root {t} of {p}")?,
            (None, _) => t.fmt(f)?,
        }
        write!(f, ": order {}, residue {}", self.order, self.residue)
    }
}

/// The result of [`residues`]. It prints one pole a line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Residues {
    variable: Name,
    poles: Vec<Pole>,
    conditions: Vec<Condition>,
    steps: Vec<Step>,
}

impl Residues {
    /// The variable.
    pub fn variable(&self) -> &str {
        &self.variable
    }

    /// The poles in the complex plane.
    pub fn poles(&self) -> &[Pole] {
        &self.poles
    }

    /// What the locations and residues assume of the parameters. All must hold.
    pub fn conditions(&self) -> &[Condition] {
        &self.conditions
    }

    /// The work, where [`Options::steps`] asked for it.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }
}

impl fmt::Display for Residues {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.poles.is_empty() { f.write_str("no poles") } else { self.poles.iter().format("\n").fmt(f) }
    }
}

/// The poles at the roots of one irreducible factor.
fn at_factor<K: Domain>(pole: &PrincipalPart<K>, problem: &Problem) -> Result<Vec<Pole>> {
    let (v, scope, order) = (pole.factor(), &problem.scope, pole.numerators().len());
    let residue = Coefficient::all(pole)?.swap_remove(0);
    let Some(roots) = closed_form(v, scope)? else {
        let t = Expr::Symbol(problem.notation.fresh("t"));
        let (polynomial, residue) = (Some(K::write_sum(v, &t, scope)?), residue.write(&t, scope)?);
        let any = Pole { location: t, polynomial, decimal: None, order, residue };
        let Some(decimals) = decimal::roots(v)? else { return Ok(vec![any]) };
        return Ok(decimals
            .into_iter()
            .map(|decimal| Pole { decimal: Some(decimal), ..any.clone() })
            .collect());
    };
    let mut poles = Vec::new();
    for (root, residue) in roots.list.iter().zip(roots.values(&residue.to_poly()?)?) {
        let signs: &[i64] = if matches!(root, Root::Pair { .. }) { &[1, -1] } else { &[1] };
        for &sign in signs {
            let location = root.to_complex().to_surd(sign).to_expr(scope)?;
            let residue = residue.to_surd(sign).to_expr(scope)?;
            poles.push(Pole { location, polynomial: None, decimal: None, order, residue });
        }
    }
    Ok(poles)
}

/// The same for a sum of parts at one factor.
fn of_sum<K: Domain>(parts: &Parts<K>, problem: &Problem) -> Result<Vec<Pole>> {
    let mut poles: Vec<Pole> = Vec::new();
    for (weight, part) in parts {
        for (i, mut pole) in at_factor(part, problem)?.into_iter().enumerate() {
            pole.residue = weight.clone() * pole.residue;
            match poles.get_mut(i) {
                Some(known) => {
                    known.residue = std::mem::replace(&mut known.residue, 0.into()) + pole.residue;
                    known.order = known.order.max(pole.order);
                }
                None => poles.push(pole),
            }
        }
    }
    Ok(poles)
}

struct FindPoles;

impl Job for FindPoles {
    type Output = Residues;

    fn run<K: Domain>(self, field: &K, problem: &Problem) -> Result<Residues> {
        let f = problem.integrand.evaluate(field, &problem.variable)?;
        let (mut poles, mut nonzero) = (Vec::new(), Vec::new());
        let mut steps = problem.steps();
        for parts in Poles::new(&f, problem, &mut steps)?.list {
            poles.extend(of_sum(&parts, problem)?);
            nonzero.extend(simple_poles_need(parts[0].1.factor(), problem)?);
        }
        let written = poles.iter().flat_map(|pole| [&pole.location, &pole.residue]);
        let conditions = problem.conditions(written, &nonzero)?;
        Ok(Residues { variable: problem.variable.clone(), poles, conditions, steps: steps.into_steps() })
    }
}

/// Every pole of a rational function, given as text, with its order and its residue.
///
/// ```
/// let found = integrator::residues("1/(x^2 + 1)^2", &Default::default())?;
/// assert_eq!(found.poles()[0].to_string(), "I: order 2, residue -I/4");
/// # Ok::<(), integrator::Error>(())
/// ```
pub fn residues(function: &str, options: &Options) -> Result<Residues> {
    options.budget.run(|| Problem::new(function, &[], options)?.solve(FindPoles))
}
