//! Checks by balls, at points with every sign of the parameters that the assumptions allow.

use std::cell::OnceCell;

use itertools::Itertools;
use poly::ball::ComplexBall;
use poly::expr::Name;
use poly::{Error, ErrorKind, Expr, Rational, Result};

use super::{constants, terms, visit};
use crate::constants::{Point, Scope, Signs, value_at};
use crate::problem::{Comparison, Condition, Relation};

const POINTS: usize = 16;

/// Divisors are seen not to vanish at this many of the points.
const POINTS_OF_DEFINITION: usize = 4;

/// Candidates for points, of which the assumptions may reject most.
const ATTEMPTS: usize = 4096;

const PRECISIONS: [u64; 5] = [64, 1 << 9, 1 << 11, 1 << 13, 1 << 15];

/// A ball round zero counts as agreement where it is this many digits below the largest term.
pub(super) const AGREEING_DIGITS: i64 = 60;

/// Points for the symbols of an expression, drawn when they are first needed.
pub(super) struct Samples<'a> {
    expr: &'a Expr,
    x: &'a Name,
    scope: &'a Scope,
    conditions: &'a [Condition],
    points: OnceCell<Vec<Point>>,
}

/// The value at the lowest precision that shows it to be finite.
fn finite_value(expr: &Expr, point: &Point) -> Result<Option<ComplexBall>> {
    let mut values = PRECISIONS.iter().map(|precision| value_at(expr, point, *precision));
    values.find(|z| z.as_ref().map_or(true, ComplexBall::is_finite)).transpose()
}

/// Whether the expression is real for all real values of its symbols, as far as its shape and its numbers show.
pub(super) fn is_always_real(expr: &Expr) -> bool {
    let is_real_number =
        |part: &Expr| finite_value(part, &Vec::new()).is_ok_and(|z| z.is_some_and(|z| z.is_real()));
    let mut real = true;
    visit(expr, &mut |part| {
        real &= match part {
            Expr::Number(_) | Expr::Symbol(_) | Expr::Pi | Expr::Sum(_) | Expr::Product(_) => true,
            Expr::Power(_, e) if *e.denominator_ref() == 1u32 => true,
            Expr::Call(function, _) if function.keeps_real() => true,
            _ => is_real_number(part),
        }
    });
    real
}

fn vanishes_at(expr: &Expr, point: &Point) -> Result<bool> {
    for precision in PRECISIONS {
        let values: Vec<_> = terms(expr).iter().map(|term| value_at(term, point, precision)).try_collect()?;
        let sum = values.iter().fold(ComplexBall::integer(0, precision), |sum, z| sum + z);
        if sum.is_zero() || !sum.contains_zero() {
            return Ok(sum.is_zero());
        }
        let largest =
            values.iter().filter(|z| !z.contains_zero()).filter_map(|z| z.abs().decimal_bound()).max();
        let tolerance = largest.unwrap_or(0).min(0) - AGREEING_DIGITS;
        if sum.abs().decimal_bound().is_some_and(|size| size < tolerance) {
            return Ok(true);
        }
    }
    Ok(false)
}

impl<'a> Samples<'a> {
    pub(super) fn new(expr: &'a Expr, x: &'a Name, scope: &'a Scope) -> Self {
        Self { expr, x, scope, conditions: &[], points: OnceCell::new() }
    }

    /// The points that meet these conditions too.
    pub(super) fn within(self, conditions: &'a [Condition]) -> Self {
        Self { conditions, ..self }
    }

    /// The first point is positive, the second negative, and the rest have pseudo-random signs.
    fn draw(&self) -> Vec<Point> {
        let assumed = self.scope.assumed().list().collect_vec();
        let names =
            assumed.iter().map(|(expr, _)| *expr).chain([self.expr]).flat_map(|expr| constants(expr, self.x));
        let names = names.filter(|name| &**name != "pi").chain([self.x.clone()]).unique().collect_vec();
        let mut state = 0x9e37_79b9_7f4a_7c15_u64;
        let point = |attempt: usize| -> Point {
            let value = |name: &Name| {
                state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
                // Later attempts range further, to meet an assumption such as a > 1000.
                let spread = 1 + (attempt / 64) as i64;
                let scale = (state >> 24 & 0xffff) as i64 % (2 * spread + 1) - spread;
                let size = Rational::from_unsigneds((1 << 19) + (state >> 44), 999_983) << scale;
                let negative = if attempt < 2 { attempt == 1 } else { state >> 43 & 1 == 1 };
                (name.clone(), if negative { -size } else { size })
            };
            names.iter().map(value).collect()
        };
        let holds = |(p, signs): &(&Expr, Signs), point: &Point| {
            value_at(p, point, PRECISIONS[1])
                .is_ok_and(|z| z.re().sign().is_some_and(|sign| signs.meets(sign.into())))
        };
        // An expression with no numeric value, such as a resultant, is not 0 at a random point.
        let meets = |Relation { left, comparison, right }: &Relation, point: &Point| match value_at(
            &(left.clone() - right.clone()),
            point,
            PRECISIONS[1],
        ) {
            z if *comparison == Comparison::Unequal => !z.is_ok_and(|z| z.contains_zero()),
            z => {
                z.is_ok_and(|z| z.im().contains_zero() && z.re().sign().is_some_and(|s| comparison.holds(s)))
            }
        };
        (0..ATTEMPTS)
            .map(point)
            .filter(|point| assumed.iter().all(|p| holds(p, point)))
            .filter(|point| self.conditions.iter().all(|c| c.alternatives().iter().any(|r| meets(r, point))))
            .take(POINTS)
            .collect()
    }

    pub(super) fn all(&self, count: usize, test: impl Fn(&Point) -> Result<bool>) -> Result<bool> {
        let points = self.points.get_or_init(|| self.draw());
        if points.is_empty() {
            let message =
                "no values were found that meet the assumptions and conditions, to check the result at";
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        points.iter().take(count).map(test).find(|passed| *passed != Ok(true)).unwrap_or(Ok(true))
    }

    /// Whether the expression is seen to be finite.
    pub(super) fn define(&self, expr: &Expr) -> Result<bool> {
        let count = if constants(expr, self.x).is_empty() { 1 } else { POINTS_OF_DEFINITION };
        self.all(count, |point| Ok(finite_value(expr, point)?.is_some()))
    }

    /// Whether no ball tells the expression from zero.
    pub(super) fn vanish(&self, expr: &Expr) -> Result<bool> {
        self.all(POINTS, |point| vanishes_at(expr, point))
    }

    /// The same for an expression in decimals, whose balls do not shrink.
    pub(super) fn may_vanish(&self, expr: &Expr, precision: u64) -> Result<bool> {
        self.all(POINTS, |point| Ok(value_at(expr, point, precision)?.contains_zero()))
    }

    /// Whether no ball tells the expression from a real number.
    pub(super) fn are_real(&self, expr: &Expr) -> Result<bool> {
        self.all(POINTS, |point| Ok(value_at(expr, point, PRECISIONS[1])?.im().contains_zero()))
    }
}
