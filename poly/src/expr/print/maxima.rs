//! Roots and logarithms that keep their principal values under Maxima's defaults.
//!
//! It takes the real odd root of a negative number, also where that only arises later, as the square of
//! a^(1/6) does. And it moves exponents out of roots and logarithms as if their bases were positive.

use std::cmp::Ordering;

use malachite::Natural;
use malachite::base::num::arithmetic::traits::{IsPowerOf2, Parity};

use super::linear::Printer;
use super::quotient::{Factor, push_natural};
use crate::ball::radicand_sign;
use crate::expr::{Expr, Function};

fn is_positive(expr: &Expr) -> bool {
    radicand_sign(expr).is_some_and(Ordering::is_ge)
}

fn is_even(exponent: &malachite::Rational) -> bool {
    *exponent.denominator_ref() == 1u32 && exponent.numerator_ref().even()
}

/// Whether it is plain to see that this is real for real symbols.
fn is_real(expr: &Expr) -> bool {
    match expr {
        Expr::Number(_) | Expr::Decimal(_) | Expr::Symbol(_) | Expr::Pi | Expr::Call(Function::Abs, _) => {
            true
        }
        Expr::Sum(parts) | Expr::Product(parts) => parts.iter().all(is_real),
        Expr::Power(base, e) if *e.denominator_ref() == 1u32 => is_real(base),
        other => radicand_sign(other).is_some(),
    }
}

fn is_number(expr: &Expr) -> bool {
    match expr {
        Expr::Sum(parts) | Expr::Product(parts) => parts.iter().all(is_number),
        Expr::Power(part, _) | Expr::Call(_, part) => is_number(part),
        other => matches!(other, Expr::Number(_) | Expr::Decimal(_) | Expr::Pi | Expr::I),
    }
}

impl Printer {
    /// Prints a fractional power, unless Maxima reads its usual form rightly.
    pub(super) fn principal_root(&mut self, factor: Factor) -> bool {
        let (base, Some((p, q))) = (factor.base, factor.exponent.filter(|(_, q)| **q != 1u32)) else {
            return false;
        };
        let is_dyadic = q.is_power_of_2();
        let parts = if let Expr::Product(factors) = base { &factors[..] } else { std::slice::from_ref(base) };
        let would_move = |part: &Expr| match part {
            Expr::Power(inner, e) => !(is_positive(inner) || (is_dyadic && is_even(e) && is_real(inner))),
            Expr::I => *q != 2u32,
            _ => false,
        };
        let has_exponent = parts.iter().any(would_move);
        match radicand_sign(base) {
            Some(Ordering::Less) if *q != 2u32 => {
                self.out += "(";
                self.exponential(p, q, "%i*%pi", None);
                self.out += "*";
                self.power(Factor { base: &-base.clone(), ..factor });
                self.out += ")";
            }
            Some(_) => return false,
            None if is_dyadic && !has_exponent => return false,
            None if has_exponent && is_real(base) => {
                self.out += "(";
                self.exponential(p, q, "%i*atan2(0, ", Some(base));
                self.out += "*";
                self.power(Factor { base: &base.clone().apply(Function::Abs), ..factor });
                self.out += ")";
            }
            None => self.exponential(p, q, "log(", Some(base)),
        }
        true
    }

    /// e to the power of p/q times a constant, or times a function, given up to its last argument.
    fn exponential(&mut self, p: &Natural, q: &Natural, head: &str, argument: Option<&Expr>) {
        self.out += "%e^(";
        if *p != 1u32 {
            push_natural(&mut self.out, p);
            self.out += "*";
        }
        self.out += head;
        if let Some(argument) = argument {
            self.expr(argument);
            self.out += ")";
        }
        self.out += "/";
        push_natural(&mut self.out, q);
        self.out += ")";
    }

    /// Prints a logarithm, unless Maxima reads its usual form rightly. It makes 2 log(u) of log(u^2), and adds
    /// up the angles of complex factors, even past pi.
    pub(super) fn principal_logarithm(&mut self, argument: &Expr) -> bool {
        match argument {
            Expr::Power(base, e) if is_even(e) && is_real(base) => {
                self.out += "(";
                self.expr(
                    &(Expr::Number(e.clone()) * base.clone().apply(Function::Abs).apply(Function::Log)),
                );
                self.out += ")";
            }
            Expr::Power(..) | Expr::Product(_) if is_number(argument) && !is_real(argument) => {
                self.out += "log(rectform(";
                self.expr(argument);
                self.out += "))";
            }
            _ => return false,
        }
        true
    }
}
