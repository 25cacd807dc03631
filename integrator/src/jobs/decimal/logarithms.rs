//! The sums over poles in an antiderivative, as logarithms and arctangents.

use poly::ball;
use poly::expr::{Function, Name};
use poly::{Error, ErrorKind, Expr, Rational, Result};

use super::tree::{coefficients, has_real_constants, is_constant, map_parts, parameters, signed};
use super::{Linear, Part, Rounder};
use crate::constants::shape::{factors, summands};

/// The real roots of a logarithm's argument are looked for up to this degree, and with so many bits, to spare its `abs`.
const ROOT_SEARCH: (usize, u64) = (12, 128);

/// The sum of c log(u + offset) over the roots t of a polynomial, where u alone has x, and has no t.
struct Logarithms<'a> {
    polynomial: &'a Expr,
    t: &'a Name,
    c: Expr,
    u: Expr,
    offset: Expr,
}

impl<'a> Logarithms<'a> {
    /// A numeric factor of u is left out, which changes the sum by a constant.
    fn read(sum: &'a Expr, x: &str) -> Result<Self> {
        let unknown = || Error::new(ErrorKind::Unsupported, format!("`{sum}` is not a sum over poles"));
        let Expr::RootSum { polynomial, root: t, body, .. } = sum else { return Err(unknown()) };
        let (varying, c): (Vec<_>, Vec<_>) = factors(body).iter().cloned().partition(|f| f.contains(x));
        let [Expr::Call(Function::Log, argument)] = &varying[..] else { return Err(unknown()) };
        let (offset, u): (Vec<_>, Vec<_>) =
            summands(argument).iter().cloned().partition(|term| term.contains(t) || is_constant(term));
        let (scale, u): (Vec<_>, Vec<_>) = factors(&Expr::sum(u)).iter().cloned().partition(is_constant);
        let offset = Expr::sum(offset) / Expr::product(scale);
        if offset.contains(x) {
            return Err(unknown());
        }
        Ok(Self { polynomial, t, c: Expr::product(c), u: Expr::product(u), offset })
    }

    fn with(&self, logarithm: Expr) -> Expr {
        Expr::root_sum(self.polynomial.clone(), self.t, self.c.clone() * logarithm)
    }

    fn is_real(&self) -> bool {
        [self.polynomial, &self.c, &self.u, &self.offset].into_iter().all(has_real_constants)
    }
}

fn log(z: Expr) -> Expr {
    z.apply(Function::Log)
}

fn half(z: Expr) -> Expr {
    Expr::Number(Rational::from_signeds(1, 2)) * z
}

/// Whether a real polynomial is seen to be positive on the whole line.
fn is_positive(p: &Expr, x: &str) -> bool {
    let Ok(all) = coefficients(p, x) else { return false };
    let (degree, precision) = ROOT_SEARCH;
    let balls = all.iter().map(|c| c.evaluate(&[], precision).ok()).collect::<Option<Vec<_>>>();
    let roots = balls.filter(|_| all.len() <= degree + 1).and_then(|balls| ball::roots(&balls, precision));
    roots.is_some_and(|roots| roots.iter().all(|z| !z.im().contains_zero()))
        && all[0].sign().is_some_and(|sign| sign.is_gt())
}

/// An exact antiderivative in the terms of the decimal one. With `abs`, each real logarithm that needs one gets it.
pub(crate) fn prepare(expr: &Expr, x: &str, abs: bool) -> Result<Expr> {
    match expr {
        _ if !expr.contains(x) => Ok(expr.clone()),
        Expr::RootSum { .. } => {
            Logarithms::read(expr, x).map(|sum| sum.with(log(sum.u.clone() + sum.offset.clone())))
        }
        Expr::Call(Function::Log, u) if abs && has_real_constants(u) && !is_positive(u, x) => {
            Ok(log((**u).clone().apply(Function::Abs)))
        }
        Expr::Call(Function::Atanh, u) if parameters(u, &[x.into()]).is_empty() => {
            let one = || Expr::from(1);
            Ok(half(log((one() + (**u).clone()) / (one() - (**u).clone()))))
        }
        _ => map_parts(expr, |part| prepare(part, x, abs)),
    }
}

/// A prepared real antiderivative, plus the constant that gives its real part the value of the decimal one.
///
/// atan((u - Re r)/Im r) is the argument of u - r plus pi/2 sign(Im r), and I pi sign(Im r) is log(r) - log(-r).
pub(crate) fn with_printed_constant(expr: &Expr, x: &str) -> Result<Expr> {
    let Expr::RootSum { .. } = expr else { return map_parts(expr, |part| with_printed_constant(part, x)) };
    let sum = Logarithms::read(expr, x)?;
    let turn = half(log(-sum.offset.clone()) - log(sum.offset.clone()));
    Ok(if sum.is_real() { expr.clone() + sum.with(turn) } else { expr.clone() })
}

impl Rounder<'_> {
    /// A weight times a sum over poles. The pair r, conj(r) gives Re(c) log|u - r|^2 - 2 Im(c) atan((u - Re r)/Im r).
    pub(super) fn logarithms(&mut self, sum: &Expr, weight: Expr) -> Result<Expr> {
        let mut sum = Logarithms::read(sum, &self.problem.variable)?;
        sum.c = weight * sum.c;
        let (real, u) = (self.real && sum.is_real(), self.round(&sum.u)?);
        let (Logarithms { c, offset, .. }, mut logs, mut arctangents) = (&sum, Vec::new(), Vec::new());
        for (root, paired) in self.roots(sum.polynomial, sum.t, real)? {
            let at = Some(root);
            let factor = Linear { lead: u.clone(), offset: offset.clone(), cofactor: 1.into(), at, paired };
            let coefficient = if paired { self.part(c, at, Part::Re(1))? } else { self.complex(c, at)? };
            let angle = if paired { self.part(c, at, Part::Im(-2))? } else { 0.into() };
            if !coefficient.is_zero() {
                let factor = self.linear(&factor)?;
                let needs_abs = real && !paired && !self.problem.options.no_abs;
                logs.push(
                    signed(coefficient) * log(if needs_abs { factor.apply(Function::Abs) } else { factor }),
                );
            }
            if !angle.is_zero() {
                // The gap is 2 I Im r.
                let mirrored = self.mirror(offset, root);
                let gap = mirrored.clone() - offset.clone();
                let slope = self.part(&gap.clone().pow(-1), at, Part::Im(-2))?;
                let shift = self.part(&((offset.clone() + mirrored) / gap), at, Part::Im(-1))?;
                let [angle, slope, shift] = match slope.is_negative() {
                    true => [-angle, -slope, -shift],
                    false => [angle, slope, shift],
                };
                arctangents.push(signed(angle) * (slope * u.clone() + shift).apply(Function::Atan));
            }
        }
        Ok(Expr::sum(logs.into_iter().chain(arctangents)))
    }
}
