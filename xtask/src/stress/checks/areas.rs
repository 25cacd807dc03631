//! Integrals along the real line, in certified balls, for a function without parameters.
//!
//! With f = R' + A/D, the integral from a to b is R(b) - R(a) plus the sum of A/D' log((b - p)/(a - p)) over the
//! roots p of D. A segment subtends less than pi at a point off it, so the principal logarithm is the right one.

use itertools::Itertools;
use poly::ball::{Ball, ComplexBall, roots};
use poly::{Expr, Rational, Result};

use super::reduced::{Reduced, in_x};

/// Two values agree where they differ by less than 2 to minus this, times the least residue and 1. A jump is
/// about as large as a residue.
const AGREEING_BITS: u64 = 64;

pub struct Areas<'a> {
    reduced: &'a Reduced,
    pub precision: u64,
    /// The roots of D, with their residues.
    residues: Vec<(ComplexBall, ComplexBall)>,
    /// Bounds on each pole of f that is not seen to be off the real line.
    pub real_poles: Vec<(Rational, Rational)>,
    pub tolerance: Rational,
}

impl<'a> Areas<'a> {
    /// None where the precision does not separate the poles.
    pub fn new(reduced: &'a Reduced, precision: u64) -> Result<Option<Self>> {
        let roots_of = |p: &[Expr]| -> Result<_> {
            let balls: Vec<_> = p.iter().map(|c| c.evaluate(&[], precision)).try_collect()?;
            Ok(if p.len() > 1 { roots(&balls, precision) } else { Some(Vec::new()) })
        };
        let (mut real_poles, mut residues, mut least) = (Vec::new(), Vec::new(), Rational::from(1));
        for (v, _) in &reduced.factors {
            let Some(poles) = roots_of(v)? else { return Ok(None) };
            real_poles
                .extend(poles.iter().filter(|p| p.im().contains_zero()).filter_map(|p| p.re().bounds()));
        }
        let [a, d] = &reduced.remainder;
        let (Some(poles), residue) = (roots_of(d)?, in_x(a) / in_x(d).derivative("x")?) else {
            return Ok(None);
        };
        for pole in poles {
            let residue = residue.evaluate(&[("x".into(), pole.clone())], precision)?;
            let Some((size, _)) = residue.abs().bounds().filter(|(low, _)| *low > 0) else { return Ok(None) };
            least = least.min(size);
            residues.push((pole, residue));
        }
        Ok(Some(Self { reduced, precision, residues, real_poles, tolerance: least >> AGREEING_BITS }))
    }

    pub fn value(&self, expr: &Expr, x: &Ball) -> Result<ComplexBall> {
        expr.evaluate(&[("x".into(), x.clone().into())], self.precision)
    }

    pub fn agree(&self, a: &ComplexBall, b: &ComplexBall) -> bool {
        a.overlaps(b) && (a - b).abs().bounds().is_some_and(|(_, distance)| distance <= self.tolerance)
    }

    /// The integral from a to b, where no limit stands for -oo and oo in turn; none where it diverges.
    ///
    /// Where it converges at infinity, R vanishes there and the residues sum to 0, so that end adds nothing.
    pub fn between(&self, a: Option<&Ball>, b: Option<&Ball>) -> Result<Option<ComplexBall>> {
        let zero = Ball::integer(0, self.precision);
        if a.is_none() && b.is_none() {
            let halves = self.between(None, Some(&zero))?.zip(self.between(Some(&zero), None)?);
            return Ok(halves.map(|(left, right)| left + right));
        }
        let bounds = [a, b].map(|end| end.and_then(Ball::bounds));
        let is_clear = |(low, high): &(Rational, Rational)| {
            let finite = || bounds.iter().flatten();
            (a.is_some() && finite().all(|end| *high < end.0))
                || (b.is_some() && finite().all(|end| *low > end.1))
        };
        if !(self.real_poles.iter().all(is_clear) && (self.reduced.decays || a.and(b).is_some())) {
            return Ok(None);
        }
        let level = |end: Option<&Ball>| {
            end.map_or(Ok(zero.clone().into()), |x| self.value(&self.reduced.rational, x))
        };
        let mut sum = level(b)? - level(a)?;
        for (pole, residue) in &self.residues {
            let [from, to] = [a, b].map(|end| end.map(|x| &ComplexBall::from(x.clone()) - pole));
            let logarithm = match (from, to) {
                (Some(from), Some(to)) => (to / from).log(),
                (Some(from), None) => -from.log(),
                (None, to) => (-to.expect("one limit is finite")).log(),
            };
            sum = sum + residue * &logarithm;
        }
        Ok(Some(sum))
    }
}
