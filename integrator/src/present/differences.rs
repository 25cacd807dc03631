//! One way round for each difference of parameters: (a - b)^2 does not stand beside (b - a)^3.

use poly::Expr;
use poly::budget::checkpoint;

use crate::constants::Scope;
use crate::constants::shape::same_up_to_sign;
use crate::problem::in_parameters;

/// The base and the exponent of a factor that is an integer power of a difference in the parameters.
fn difference<'a>(factor: &'a Expr, scope: &Scope) -> Option<(&'a Expr, i64)> {
    let (base, e) = match factor {
        Expr::Power(base, e) => (&**base, i64::try_from(e).ok()?),
        _ => (factor, 1),
    };
    let is_difference =
        matches!(base, Expr::Sum(terms) if terms.iter().map(Expr::is_negative).eq([false, true]));
    (is_difference && in_parameters(base, scope) == Some(true)).then_some((base, e))
}

fn factors(term: &Expr) -> &[Expr] {
    if let Expr::Product(factors) = term { factors } else { &[] }
}

/// Writes each difference among the factors of the terms as its first odd power is written.
pub(super) fn align(sum: &mut Expr, scope: &Scope) {
    let Expr::Sum(terms) = sum else { return };
    let mut models: Vec<Expr> = Vec::new();
    for (base, e) in terms.iter().flat_map(factors).filter_map(|factor| difference(factor, scope)) {
        checkpoint();
        if e % 2 != 0 && !models.iter().any(|model| same_up_to_sign(model, base)) {
            models.push(base.clone());
        }
    }
    let turned = |factor: &Expr| {
        let (base, e) = difference(factor, scope)?;
        let model = models.iter().find(|model| same_up_to_sign(model, base))?;
        // Each has one minus sign, before its second term, so two that differ are opposite.
        (model != base)
            .then(|| Expr::product([(if e % 2 == 0 { 1 } else { -1 }).into(), model.clone().pow(e)]))
    };
    for term in terms {
        checkpoint();
        if factors(term).iter().any(|factor| turned(factor).is_some()) {
            *term = Expr::product(factors(term).iter().map(|f| turned(f).unwrap_or_else(|| f.clone())));
        }
    }
}
