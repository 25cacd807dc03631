//! The substitutions u = P(x)^k that shorten an integrand.

use malachite::base::num::arithmetic::traits::Gcd;
use poly::{Expr, Poly, Product, Rational, Result};

use super::factor::factor_in_stride;
use super::{in_powers_of, inner, is_x, map_bases, order_and_stride, push_power};
use crate::constants::shape::terms;
use crate::constants::{Domain, Scope};
use crate::length;

/// A shift has to save at least this length to be worth its brackets.
const LEAST_SAVING: usize = 2 * length::SYMBOL;

/// The length of a x^2 + b x + c. A quadratic that is no longer stays as it was typed, as one over Q does.
const PLAIN_QUADRATIC: usize = 24;

/// A factor of the numerator up to this power may grow in a shift, since partial fractions will expand it anyway.
const HARMLESS_POWER: i64 = 3;

/// The variable of a polynomial: a power of a real polynomial in x.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Variable {
    pub(crate) base: Expr,
    pub(crate) exponent: usize,
    /// The base without its constant term, where it has one.
    varying: Option<Expr>,
    /// The factors of the substitutions, without which it is constant.
    pub(crate) slopes: Vec<Expr>,
}

impl Variable {
    pub(crate) fn new(base: Expr) -> Self {
        Self { base, exponent: 1, varying: None, slopes: Vec::new() }
    }

    /// The variable y(this).
    pub(crate) fn within<K: Domain>(&self, y: &Poly<K>, scope: &Scope) -> Result<Self> {
        let varying = K::write_sum(&y.shift_down(1).shift_up(1), &self.to_expr(), scope)?;
        let base = varying.clone() + y.field().write(&y.coefficient(0), scope)?;
        let slope =
            scope.has_parameters().then(|| y.field().write_factored(&y.shift_down(1).primitive()?.0, scope));
        let slopes = self.slopes.iter().cloned().chain(slope.transpose()?).collect();
        Ok(Self { base, exponent: 1, varying: Some(varying), slopes })
    }

    pub(crate) fn raised(&self, k: usize) -> Self {
        Self { exponent: self.exponent * k, varying: None, ..self.clone() }
    }

    pub(crate) fn length(&self) -> usize {
        length::of_power(length::of(&self.base), self.exponent as u64)
    }

    /// The variable up to an added constant: a x for a x + b.
    pub(crate) fn without_constant(&self) -> Expr {
        self.varying.clone().unwrap_or_else(|| self.to_expr())
    }

    /// A polynomial in this variable. Its constant term joins that of the variable, where the two would meet.
    pub(crate) fn write<K: Domain>(&self, p: &Poly<K>, scope: &Scope) -> Result<Expr> {
        let written = K::write_sum(p, &self.to_expr(), scope)?;
        if self.varying.is_none() {
            return Ok(written);
        }
        let mut joined: Vec<(Rational, &[Expr])> = Vec::new();
        for (q, rest) in terms(&written) {
            match joined.iter_mut().find(|(_, known)| *known == rest) {
                Some((sum, _)) => *sum += q,
                None => joined.push((q, rest)),
            }
        }
        Ok(Expr::sum(
            joined.into_iter().map(|(q, rest)| Expr::Number(q) * Expr::product(rest.iter().cloned())),
        ))
    }

    pub(crate) fn to_expr(&self) -> Expr {
        self.base.clone().pow(self.exponent as i64)
    }
}

/// The primitive polynomial of degree 1 with this root.
pub(crate) fn vanishing_at<K: Domain>(k: &K, root: &K::Element) -> Result<Poly<K>> {
    Ok(Poly::new(k, vec![k.neg(root), k.one()]).primitive()?.1)
}

/// The mean of the roots.
pub(crate) fn mean<K: Domain>(v: &Poly<K>) -> Result<K::Element> {
    let (k, n) = (v.field(), v.degree());
    k.div(&v.coefficient(n - 1), &k.mul(&v.leading(), &k.integer(-(n as i64))))
}

/// A real s other than 0 and v(x + s), where that is a polynomial in x^k for some k > 1.
pub(crate) fn centre<K: Domain>(v: &Poly<K>, scope: &Scope) -> Result<Option<(K::Element, Poly<K>)>> {
    let (k, n) = (v.field(), v.degree());
    if n < 2 || k.is_zero(&v.coefficient(n - 1)) {
        return Ok(None);
    }
    let s = mean(v)?;
    if !k.is_zero(&v.derivative().evaluate(&s)) || !k.is_real(&s, scope) {
        return Ok(None);
    }
    let centred = v.taylor(&s, n + 1);
    Ok((centred.stride() > 1).then_some((s, centred)))
}

/// A linear y and the g with f dx = g(y) dy, where a base is much shorter in y and no other pole is longer.
fn shift<K: Domain>(f: &Product<K>, scope: &Scope) -> Result<Option<(Poly<K>, Product<K>)>> {
    let k = f.field();
    let Some((largest, _)) =
        f.powers().iter().max_by_key(|(base, e)| (*e < 0 && base.degree() > 1, base.degree()))
    else {
        return Ok(None);
    };
    let is_plain = || largest.to_rationals().is_some() || K::length_of(largest) <= PLAIN_QUADRATIC;
    if largest.degree() < 2 || largest.degree() == 2 && is_plain() {
        return Ok(None);
    }
    let Some((root, _)) = centre(largest, scope)? else { return Ok(None) };
    let y = vanishing_at(k, &root)?;
    let (mut unit, mut powers) = (k.div(f.unit(), &y.leading())?, Vec::new());
    for (base, e) in f.powers() {
        let shifted = in_powers_of(base, &y)?;
        let (old, new) = (K::length_of(base), K::length_of(&shifted.primitive()?.1));
        let longer = if base == largest { new + K::length_of(&y) + LEAST_SAVING > old } else { new > old };
        let harmless =
            (1..=HARMLESS_POWER).contains(e) && base != largest && f.powers().iter().any(|(_, e)| *e < 0);
        if longer && !harmless {
            return Ok(None);
        }
        push_power(&mut unit, &mut powers, &shifted, *e)?;
    }
    Ok(Some((y, Product::new(k, unit, powers))))
}

/// A variable u and the g with f dx = g(u) du, where the bases of the denominator of g are square-free and coprime.
pub(super) fn substitute<K: Domain>(
    f: &Product<K>,
    x: &Expr,
    scope: &Scope,
) -> Result<(Variable, Product<K>)> {
    let (mut variable, composed) = (Variable::new(x.clone()), inner::polynomial(f, scope)?);
    if let Some((y, _)) = &composed {
        variable = variable.within(y, scope)?;
    }
    let mut f = factor_in_stride(composed.as_ref().map_or(f, |(_, g)| g))?;
    if let Some((y, g)) = shift(&f, scope)? {
        (variable, f) = (variable.within(&y, scope)?, g);
    }
    // x^m g(x^s) dx is u^((m + 1)/k - 1) g(u^(s/k)) du/k, for u = x^k and k = gcd(m + 1, s).
    let (order, stride) = order_and_stride(&f);
    let k = stride.gcd((order + 1).unsigned_abs() as usize);
    if k < 2 || f.powers().iter().all(|(base, _)| is_x(base)) {
        return Ok((variable, f));
    }
    let (field, g) = (f.field(), map_bases(&f, (order + 1) / k as i64 - 1, |base| base.deflate(k)));
    let unit = field.div(g.unit(), &field.integer(k as i64))?;
    Ok((variable.raised(k), Product::new(field, unit, g.powers().iter().cloned())))
}
