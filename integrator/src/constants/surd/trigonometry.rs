//! Cosines and sines, as square roots where the angle allows.

use std::cell::OnceCell;

use poly::expr::Function;
use poly::{Expr, Result};

use super::{Base, Nature, Ratio, Surd, to_ratio, to_rational};
use crate::constants::Scope;
use crate::constants::shape::terms;

/// A rational multiple of pi, plus perhaps a rational multiple of an arccosine.
#[derive(Clone, Debug)]
pub(crate) struct Angle {
    pub(crate) of_pi: Ratio,
    pub(crate) of_arccosine: Option<(Ratio, Expr)>,
}

impl From<Ratio> for Angle {
    fn from(of_pi: Ratio) -> Self {
        Self { of_pi, of_arccosine: None }
    }
}

fn multiple(q: Ratio, of: Expr) -> Expr {
    Expr::Number(to_rational(q)) * of
}

/// The multiples of pi/120 include all the angles whose cosines are written as square roots.
const TABLE_STEPS: i64 = 120;

thread_local! {
    /// The cosine of each of those up to pi/2, once it has been needed.
    static TABLE: [OnceCell<Surd>; TABLE_STEPS as usize / 2 + 1] = std::array::from_fn(|_| OnceCell::new());
}

/// cos(q pi), for q between 0 and 1/2.
fn acute_cosine(q: Ratio, scope: &Scope) -> Result<Surd> {
    let sqrt = |n: i64| Surd::from(n).root(2, scope);
    let nested = |p: i64, q: i64, n: i64| (&Surd::from(p) + &sqrt(n)?.scale(q, 1)).positive_root(2, scope);
    Ok(match (*q.numer(), *q.denom()) {
        (0, _) => 1.into(),
        (1, 2) => 0.into(),
        (1, 3) => Surd::from(1).scale(1, 2),
        (1, 4) => sqrt(2)?.scale(1, 2),
        (1, 6) => sqrt(3)?.scale(1, 2),
        (k, 5) => (&sqrt(5)? + &Surd::from(3 - 2 * k)).scale(1, 4),
        (k, 8) => nested(2, 2 - k, 2)?.scale(1, 2),
        (k, 10) => nested(10, 4 - 2 * k, 5)?.scale(1, 4),
        (k, 12) => (&sqrt(6)? + &sqrt(2)?.scale(3 - k, 2)).scale(1, 4),
        _ => {
            let complement = Ratio::new(1, 2) - q;
            let simpler = (complement.denom(), complement) < (q.denom(), q);
            let (function, q) = if simpler { (Function::Sin, complement) } else { (Function::Cos, q) };
            Surd::atom(Base::Opaque(multiple(q, Expr::Pi).apply(function)), Nature::Positive, 1.into())
        }
    })
}

fn cosine(q: Ratio, scope: &Scope) -> Result<Surd> {
    let (n, d) = q.into_raw();
    let within_half = n.rem_euclid(2 * d).min((-n).rem_euclid(2 * d));
    let acute = Ratio::new_raw(within_half.min(d - within_half), d);
    let signed = |value: &Surd| if 2 * within_half > d { -value } else { value.clone() };
    if TABLE_STEPS % d != 0 {
        return Ok(signed(&acute_cosine(acute, scope)?));
    }
    TABLE.with(|table| {
        let entry = &table[(acute.numer() * (TABLE_STEPS / d)) as usize];
        if let Some(value) = entry.get() {
            return Ok(signed(value));
        }
        let value = acute_cosine(acute, scope)?;
        Ok(signed(entry.get_or_init(|| value)))
    })
}

impl Angle {
    /// The angle that an expression is written as.
    pub(crate) fn read(expr: &Expr) -> Option<Self> {
        let mut angle = Self::from(Ratio::default());
        for term in terms(expr) {
            match term {
                (q, [Expr::Pi]) => angle.of_pi = to_ratio(&(to_rational(angle.of_pi) + q))?,
                (q, [call @ Expr::Call(Function::Acos, _)]) if angle.of_arccosine.is_none() => {
                    angle.of_arccosine = Some((to_ratio(&q)?, call.clone()));
                }
                (q, _) => (q == 0u32).then_some(())?,
            }
        }
        Some(angle)
    }

    /// The angle between 0 and pi with this cosine. A multiple of pi/12 is recognised.
    pub(crate) fn arccosine(value: &Surd, scope: &Scope) -> Result<Self> {
        for twelfths in (1..12).map(|j| Ratio::new(j, 12)) {
            if cosine(twelfths, scope)? == *value {
                return Ok(twelfths.into());
            }
        }
        let arccosine = value.to_expr(scope)?.apply(Function::Acos);
        Ok(Self { of_pi: 0.into(), of_arccosine: Some((1.into(), arccosine)) })
    }

    /// This angle plus q pi.
    pub(crate) fn plus(&self, q: Ratio) -> Self {
        Self { of_pi: self.of_pi + q, of_arccosine: self.of_arccosine.clone() }
    }

    pub(crate) fn times(&self, q: Ratio) -> Self {
        let of_arccosine = self.of_arccosine.clone().map(|(r, arccosine)| (r * q, arccosine));
        Self { of_pi: self.of_pi * q, of_arccosine: of_arccosine.filter(|_| *q.numer() != 0) }
    }

    /// The cosine and the sine.
    pub(crate) fn cos_sin(&self, scope: &Scope) -> Result<(Surd, Surd)> {
        let Some((q, arccosine)) = &self.of_arccosine else {
            return Ok((cosine(self.of_pi, scope)?, cosine(Ratio::new(1, 2) - self.of_pi, scope)?));
        };
        let direction = q.numer().signum();
        let of_pi = self.of_pi * direction;
        let half_turns = of_pi.floor();
        let sign = if half_turns.numer() % 2 == 0 { 1 } else { -1 };
        let angle = multiple(q * direction, arccosine.clone()) + multiple(of_pi - half_turns, Expr::Pi);
        let value =
            |function| Surd::atom(Base::Opaque(angle.clone().apply(function)), Nature::Real, 1.into());
        Ok((value(Function::Cos).scale(sign, 1), value(Function::Sin).scale(sign * direction, 1)))
    }
}
