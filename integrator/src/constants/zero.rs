//! The exact zero test for algebraic numbers.
//!
//! The test is that of Burnikel, Funke, Mehlhorn, Schirra and Schmitt. The number is U/L for algebraic integers
//! in a field of degree at most D, whose conjugates are at most u and l in size. The norm of U is an integer,
//! so the number is 0 or at least 1/(u^(D - 1) l).

use std::f64::consts::LOG10_2;

use malachite::base::num::arithmetic::traits::{Gcd, Lcm};
use malachite::base::num::logic::traits::SignificantBits;
use poly::Expr;
use poly::ball::{Ball, ComplexBall};
use poly::expr::Function;

use super::Angle;

/// Most numbers are told from zero with this many bits.
const QUICK_BITS: u64 = 128;

/// A proof that would take more bits is not tried. The question then stays open.
const MOST_BITS: f64 = 30_000.0;

/// What generates a field that holds a number.
#[derive(Default)]
struct Generators {
    /// Radicands, each with the index of a root that gives all that occur.
    radicals: Vec<(Expr, u64)>,
    /// An even n for which cos(pi/n) gives all the cosines and sines.
    angle: Option<u64>,
}

impl Generators {
    fn degree(&self) -> f64 {
        let cosines = self.angle.map_or(1, |n| (1..n).filter(|k| k.gcd(2 * n) == 1).count());
        self.radicals.iter().map(|(_, index)| *index as f64).product::<f64>() * cosines as f64
    }

    fn adjoin(&mut self, radicand: &Expr, index: u64) -> Option<()> {
        match self.radicals.iter_mut().find(|(known, _)| known == radicand) {
            Some((_, known)) => *known = known.checked_mul(index / known.gcd(index))?,
            None => self.radicals.push((radicand.clone(), index)),
        }
        Some(())
    }

    /// The binary logarithms of u and l.
    fn bounds(&mut self, expr: &Expr) -> Option<(f64, f64)> {
        let mut all = |parts: &[Expr]| parts.iter().map(|part| self.bounds(part)).collect::<Option<Vec<_>>>();
        match expr {
            Expr::Number(q) => {
                let bits = |n: &poly::Natural| if *n == 1u32 { 0.0 } else { n.significant_bits() as f64 };
                Some((bits(q.numerator_ref()), bits(q.denominator_ref())))
            }
            Expr::I => self.adjoin(expr, 2).map(|()| (0.0, 0.0)),
            Expr::Product(factors) => {
                Some(all(factors)?.iter().fold((0.0, 0.0), |a, b| (a.0 + b.0, a.1 + b.1)))
            }
            Expr::Sum(terms) => {
                let terms = all(terms)?;
                let l: f64 = terms.iter().map(|term| term.1).sum();
                let largest = terms.iter().map(|term| term.0 + l - term.1).fold(0.0, f64::max);
                Some((largest + (terms.len() as f64).log2(), l))
            }
            Expr::Power(base, exponent) => {
                let index = u64::try_from(exponent.denominator_ref()).ok()?;
                // I stands for its own radicand, so that a root of it would be mistaken for it.
                (**base != Expr::I || index == 1).then_some(())?;
                self.adjoin(base, index)?;
                let (n, k) = (u64::try_from(exponent.numerator_ref()).ok()? as f64, index as f64);
                let (u, l) = self.bounds(base)?;
                let (u, l) = (n * (u + (k - 1.0) * l) / k, n * l);
                Some(if *exponent < 0u32 { (l, u) } else { (u, l) })
            }
            Expr::Call(Function::Cos | Function::Sin, angle) => self.bounds_of_cosine(angle),
            _ => None,
        }
    }

    fn bounds_of_cosine(&mut self, angle: &Expr) -> Option<(f64, f64)> {
        let Angle { of_pi, of_arccosine } = Angle::read(angle)?;
        let n = self.angle.unwrap_or(2).lcm(u64::from(u16::try_from(*of_pi.denom()).ok()?));
        self.angle = Some(u16::try_from(n).ok()?.into());
        let Some((q, arccosine @ Expr::Call(_, cosine))) = &of_arccosine else { return Some((1.0, 1.0)) };
        // z = exp(I acos(U/L)) is a root of L z^2 - 2 U z + L, so L z^q is an integer for q between -1 and 1.
        self.adjoin(&Expr::I, 2)?;
        self.adjoin(arccosine, 2 * u64::from(u16::try_from(*q.denom()).ok()?))?;
        let ((u, l), m) = (
            self.bounds(cosine)?,
            f64::from(u16::try_from(q.numer().unsigned_abs().div_ceil(q.denom().unsigned_abs())).ok()?),
        );
        Some((m * (u.max(l) + 2.0) + 1.0, m * l + 1.0))
    }
}

/// Whether a constant is in radicals, and cosines and sines of [`Angle`]s.
pub(crate) fn is_algebraic(expr: &Expr) -> bool {
    Generators::default().bounds(expr).is_some()
}

/// Whether a constant is 0, where that is proved either way.
pub(crate) fn test(expr: &Expr) -> Option<bool> {
    if !expr.evaluate(&[], QUICK_BITS).ok()?.contains_zero() {
        return Some(false);
    }
    let mut generators = Generators::default();
    let (u, l) = generators.bounds(expr)?;
    let bits = (generators.degree() - 1.0) * u + l + 8.0;
    let is_below =
        |part: &Ball| part.is_zero() || part.decimal_bound().is_some_and(|k| (k as f64) < -bits * LOG10_2);
    let z: ComplexBall =
        (bits + u + l <= MOST_BITS).then(|| expr.evaluate(&[], (bits + u + l) as u64 + 64).ok())??;
    if z.contains_zero() { (is_below(z.re()) && is_below(z.im())).then_some(true) } else { Some(false) }
}

#[cfg(test)]
mod tests {
    use poly::syntax::Syntax;

    #[test]
    fn hidden_zeros_are_proved_and_near_misses_are_not() {
        for (text, verdict) in [
            ("sqrt(5 + 2*sqrt(6)) - sqrt(2) - sqrt(3)", Some(true)),
            ("cos(pi/7) - cos(2*pi/7) + cos(3*pi/7) - 1/2", Some(true)),
            ("sqrt(10^100 + 1) - 10^50 - 1/(2*10^50)", Some(false)),
            ("log(4) - 2*log(2)", None),
        ] {
            assert_eq!(super::test(&Syntax::parse(text).unwrap().to_expr().unwrap()), verdict, "{text}");
        }
    }
}
