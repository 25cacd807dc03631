//! Definite values and the continuity of antiderivatives, against [`Areas`]. Parameters are given values first.

use integrator::Condition;
use itertools::Itertools;
use poly::ball::{Ball, ComplexBall};
use poly::expr::Name;
use poly::syntax::Syntax;
use poly::{Expr, Rational, Result};

use super::areas::Areas;
use super::reduced::Reduced;
use super::{Outcome, require};

/// A check is repeated with more bits until it holds. The last parts poles that agree to thousands of digits.
const PRECISIONS: [u64; 4] = [192, 1 << 10, 1 << 12, 1 << 15];

/// The sizes that are tried for a parameter, in units of 1/1009. No short relation holds among them.
const SIZES: [i64; 5] = [1361, 2957, 433, 9173, 67];

/// A decimal has 15 digits, so its relative error is less than 1 over this.
const DECIMAL_ACCURACY: u64 = 10u64.pow(14);

/// A continuous antiderivative is sampled at these sevenths, and at their negatives.
const GRID: [i64; 4] = [1, 6, 17, 7_000_003];

/// It is also sampled on either side of each real pole, at 2 to minus this.
const POLE_MARGIN_BITS: u64 = 12;

type Values = Vec<(Name, Expr)>;

fn holds(condition: &Condition, values: &Values) -> bool {
    condition.alternatives().iter().any(|relation| {
        let difference = (relation.left.clone() - relation.right.clone()).substitute(values);
        difference.evaluate(&[], PRECISIONS[1]).is_ok_and(|z| match z.re().sign() {
            Some(sign) if z.im().contains_zero() => relation.comparison.holds(sign),
            _ => relation.comparison == integrator::Comparison::Unequal && !z.contains_zero(),
        })
    })
}

/// Distinct values of these signs for the parameters, at which the conditions hold.
fn admissible(inputs: &[&Syntax], signs: &[i64], conditions: &[Condition]) -> Option<Values> {
    let names = inputs.iter().flat_map(|input| input.symbols()).filter(|name| &***name != "x");
    let names = names.unique().cloned().collect_vec();
    let numbers = signs.iter().cartesian_product(SIZES).map(|(sign, size)| sign * size);
    let distinct = numbers.permutations(names.len()).filter(|list| list.iter().map(|n| n.abs()).all_unique());
    let value = |n| Expr::Number(Rational::from_signeds(n, 1009));
    let mut candidates =
        distinct.map(|list| names.iter().cloned().zip(list.into_iter().map(value)).collect());
    candidates.find(|values| conditions.iter().all(|condition| holds(condition, values)))
}

/// Requires that `fault` finds none at some precision.
fn settle(f: &Syntax, values: &Values, fault: impl Fn(&Areas) -> Result<Option<String>>) -> Result<Outcome> {
    let reduced = Reduced::new(&Syntax::try_from(&f.to_expr()?.substitute(values))?)?;
    let mut last = Some("the poles were not separated".to_owned());
    for precision in PRECISIONS {
        if let Some(areas) = last.as_ref().map(|_| Areas::new(&reduced, precision)).transpose()?.flatten() {
            last = fault(&areas)?;
        }
    }
    let at = values.iter().map(|(name, value)| format!(", for {name} = {value}")).join("");
    require(last.is_none(), || last.unwrap_or_default() + &at)?;
    Ok(Outcome::ByBalls)
}

/// F(b) - F(a) is the integral wherever no pole is between a and b, for positive parameters.
pub fn continuity(f: &Syntax, antiderivative: &Expr, conditions: &[Condition]) -> Result<Outcome> {
    let Some(values) = admissible(&[f], &[1], conditions) else { return Ok(Outcome::Unchecked) };
    let antiderivative = antiderivative.substitute(&values);
    settle(f, &values, |areas| {
        let margin = Rational::from(1) >> POLE_MARGIN_BITS;
        let beside = areas.real_poles.iter().flat_map(|(low, high)| [low - &margin, high + &margin]);
        // The shift keeps the grid off the poles that a short input has.
        let grid = GRID.iter().flat_map(|n| [*n, -n]).map(|n| Rational::from_signeds(1013 * n + 1, 1013 * 7));
        let points = grid.chain(beside).sorted().map(|x| Ball::rational(&x, areas.precision)).collect_vec();
        let levels: Vec<_> = points.iter().map(|x| areas.value(&antiderivative, x)).try_collect()?;
        for ((a, low), (b, high)) in points.iter().zip(&levels).tuple_windows() {
            if areas.between(Some(a), Some(b))?.is_some_and(|area| !areas.agree(&area, &(high - low))) {
                return Ok(Some(format!("the answer jumps between {} and {}", a.to_f64(), b.to_f64())));
            }
        }
        Ok(None)
    })
}

/// The verdict, the exact value and the digits, from a number or -oo to a number or oo. No value means divergence.
pub fn value(
    f: &Syntax,
    limits: [&str; 2],
    exact: Option<&Expr>,
    decimal: Option<&str>,
    conditions: &[Condition],
) -> Result<Outcome> {
    let [from, to] = limits.map(|end| (!end.ends_with("oo")).then(|| Syntax::parse(end)).transpose());
    let (from, to) = (from?, to?);
    let inputs = [f].into_iter().chain(&from).chain(&to).collect_vec();
    let Some(values) = admissible(&inputs, &[-1, 1], conditions) else { return Ok(Outcome::Unchecked) };
    settle(f, &values, |areas| {
        let number = |expr: &Expr| expr.substitute(&values).evaluate(&[], areas.precision);
        let end = |end: &Option<Syntax>| -> Result<_> {
            end.as_ref().map(|end| Ok(number(&end.to_expr()?)?.re().clone())).transpose()
        };
        let area = match (end(&from)?, end(&to)?) {
            (Some(a), Some(b)) if a.overlaps(&b) => Some(ComplexBall::integer(0, areas.precision)),
            (a, b) => areas.between(a.as_ref(), b.as_ref())?,
        };
        let (area, exact) = match (area, exact) {
            (Some(area), Some(exact)) => (area, exact),
            (None, None) => return Ok(None),
            _ => return Ok(Some("the verdict is wrong".into())),
        };
        if !areas.agree(&area, &number(exact)?) {
            return Ok(Some(format!("the value is near {} + {}*I", area.re().to_f64(), area.im().to_f64())));
        }
        let Some(decimal) = decimal else { return Ok(None) };
        let error = &area - &number(&Syntax::parse(decimal)?.to_expr()?)?;
        let bounds = error.abs().bounds().zip(area.abs().bounds());
        let is_near =
            bounds.is_some_and(|((error, _), (_, size))| error * Rational::from(DECIMAL_ACCURACY) <= size);
        Ok((!is_near).then(|| format!("the digits {decimal} are wrong")))
    })
}
