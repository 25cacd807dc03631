//! Any expression as a product, as a sum, or as its parts.

use std::hash::{Hash, Hasher};

use malachite::base::num::conversion::traits::WrappingInto;
use poly::{Expr, Rational};

pub(crate) fn summands(expr: &Expr) -> &[Expr] {
    if let Expr::Sum(terms) = expr { terms } else { std::slice::from_ref(expr) }
}

pub(crate) fn factors(expr: &Expr) -> &[Expr] {
    if let Expr::Product(factors) = expr { factors } else { std::slice::from_ref(expr) }
}

/// The factors, each as a base and a whole exponent.
pub(crate) fn powers(expr: &Expr) -> impl Iterator<Item = (&Expr, i64)> {
    factors(expr).iter().map(|factor| match factor {
        Expr::Power(base, exponent) => i64::try_from(exponent).map_or((factor, 1), |n| (&**base, n)),
        _ => (factor, 1),
    })
}

/// The terms, each as a number and its other factors.
pub(crate) fn terms(expr: &Expr) -> impl Iterator<Item = (Rational, &[Expr])> {
    summands(expr).iter().map(|term| match factors(term) {
        [Expr::Number(q), rest @ ..] => (q.clone(), rest),
        factors => (1.into(), factors),
    })
}

pub(crate) fn same_up_to_sign(a: &Expr, b: &Expr) -> bool {
    match (a, b) {
        _ if a == b => true,
        (Expr::Sum(a), Expr::Sum(b)) if a.len() == b.len() => {
            a.iter().all(|term| b.contains(term)) || a.iter().all(|term| b.contains(&-term.clone()))
        }
        _ => false,
    }
}

/// An expression as a key that is equal to those that are the [`same_up_to_sign`].
pub(crate) struct UpToSign<'a>(pub(crate) &'a Expr);

impl PartialEq for UpToSign<'_> {
    fn eq(&self, other: &Self) -> bool {
        same_up_to_sign(self.0, other.0)
    }
}

impl Eq for UpToSign<'_> {}

impl Hash for UpToSign<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(fingerprint(self.0));
    }
}

/// A cheap mix of all that an expression has, but for its signs and the order of its terms.
fn fingerprint(expr: &Expr) -> u64 {
    let mix = |a: u64, b: u64| (a.rotate_left(23) ^ b).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let number = |q: &Rational| mix(q.numerator_ref().wrapping_into(), q.denominator_ref().wrapping_into());
    let is_sign = |e: &&Expr| matches!(e, Expr::Number(q) if *q.numerator_ref() == 1u64 && *q.denominator_ref() == 1u64);
    match expr {
        Expr::Number(q) => number(q),
        Expr::Symbol(name) => name.bytes().map(u64::from).fold(1, mix),
        Expr::Sum(terms) => terms.iter().map(fingerprint).fold(0, u64::wrapping_add),
        Expr::Product(parts) => {
            parts.iter().filter(|part| !is_sign(part)).map(fingerprint).reduce(mix).unwrap_or(0)
        }
        Expr::Power(base, exponent) => mix(fingerprint(base), number(exponent)),
        Expr::Call(_, argument) => mix(fingerprint(argument), 1),
        _ => 1,
    }
}

/// Calls `action` on every subexpression, outermost first.
pub(crate) fn visit<'a>(expr: &'a Expr, action: &mut impl FnMut(&'a Expr)) {
    action(expr);
    match expr {
        Expr::Sum(parts) | Expr::Product(parts) | Expr::Inert(_, parts) => {
            parts.iter().for_each(|part| visit(part, action));
        }
        Expr::Power(inner, _) | Expr::Call(_, inner) => visit(inner, action),
        Expr::RootSum { polynomial, body, .. } => {
            [polynomial, body].into_iter().for_each(|e| visit(e, action))
        }
        _ => {}
    }
}

/// Whether a subexpression passes the test.
pub(crate) fn any(expr: &Expr, test: impl Fn(&Expr) -> bool) -> bool {
    let mut found = false;
    visit(expr, &mut |part| found = found || test(part));
    found
}

pub(crate) fn is_radical(expr: &Expr) -> bool {
    matches!(expr, Expr::Power(_, exponent) if *exponent.denominator_ref() != 1u32)
}
