//! Any expression as a product, or as a sum.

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
