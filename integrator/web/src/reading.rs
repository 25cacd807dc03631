//! How the input was read.

use integrator::poly::expr::Operation;
use integrator::poly::syntax::infinity;
use integrator::{Expr, Options};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::failure::Result;
use crate::formula::{Formula, latex};
use crate::problem::{Fields, Problem};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Reading {
    integral: Formula,
    variable: String,
    parameters: Vec<Parameter>,
    is_definite: bool,
    notes: Vec<String>,
}

#[derive(Serialize, Tsify)]
pub struct Parameter {
    name: String,
    symbol: Formula,
    /// A value to start the plot with.
    value: String,
}

/// Different values where that can be, since equal ones are often a special case, and values that the assumptions allow.
fn parameters(names: Vec<String>, variable: &str, options: &Options) -> Vec<Parameter> {
    let mut options = options.clone();
    let parameter = |(name, n): (String, i64)| {
        let with = |value: &String| {
            let mut options = options.clone();
            options.bindings.push((name.clone(), value.clone()));
            options
        };
        let is_allowed = |value: &String| {
            options.assumptions.is_empty() || integrator::integrate(variable, &with(value)).is_ok()
        };
        let candidates =
            [n.to_string(), format!("-{n}"), format!("0.{n}"), format!("{n}0"), format!("-{n}0")];
        let value = candidates.into_iter().find(is_allowed).unwrap_or(n.to_string());
        options = with(&value);
        Parameter { symbol: (&Expr::symbol(&name)).into(), name, value }
    };
    names.into_iter().zip(1..).map(parameter).collect()
}

#[wasm_bindgen]
pub fn read(fields: Ts<Fields>) -> Result<Ts<Reading>> {
    let mut problem = Problem::new(&fields)?;
    let (integrand, variable) = problem.function()?;
    problem.options.variable = Some(variable.to_string());
    let mut names = integrand.symbols().to_vec();
    let integral = Expr::Inert(Operation::Integral, vec![integrand.to_expr()?, Expr::symbol(&variable)]);
    let (mut text, mut sign) = (integral.to_string(), String::from(r"\int"));
    for (limit, (word, script)) in problem.limits.iter().flatten().zip([("from", '_'), ("to", '^')]) {
        let shown = match infinity(limit) {
            Some(side) => String::from(if side < 0 { r"-\infty" } else { r"\infty" }),
            None => {
                let point = problem.point(limit)?;
                names.extend_from_slice(point.symbols());
                latex(&point.to_expr()?)
            }
        };
        text += &format!(" {word} {limit}");
        sign += &format!("{script}{{{shown}}}");
    }
    names.sort();
    names.dedup();
    let names = names.iter().filter(|name| **name != variable).map(ToString::to_string).collect();
    let reading = Reading {
        integral: Formula::new(text, &latex(&integral).replacen(r"\int", &sign, 1)),
        parameters: parameters(names, &variable, &problem.options),
        variable: variable.to_string(),
        is_definite: problem.limits.is_some(),
        notes: problem.notes,
    };
    Ok(reading.into_ts()?)
}
