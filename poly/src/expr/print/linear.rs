//! The formats that write an expression on one line. They differ in their words, not in their grammar.

use std::cmp::Ordering;

use malachite::Natural;

use super::Format::{self, Mathematica, Maxima, Sympy};
use super::names::push_name;
use super::quotient::{Factor, Quotient, Side, push_natural};
use crate::ball::radicand_sign;
use crate::expr::{Expr, Function, Name, Operation};

pub(super) fn print(expr: &Expr, format: Format) -> String {
    let mut printer = Printer { out: String::with_capacity(256), format };
    printer.expr(expr);
    printer.out
}

struct Printer {
    out: String,
    format: Format,
}

impl Printer {
    /// The one of these that the format uses.
    fn word<T>(&self, usual: T, mathematica: T, maxima: T) -> T {
        match self.format {
            Mathematica => mathematica,
            Maxima => maxima,
            _ => usual,
        }
    }

    fn expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Symbol(name) => push_name(&mut self.out, name, self.format),
            Expr::Decimal(rounded) => self.out += &rounded.text(self.format),
            Expr::Pi => self.out += self.word("pi", "Pi", "%pi"),
            Expr::I => self.out += self.word("I", "I", "%i"),
            Expr::Sum(terms) if terms.is_empty() => self.out += "0",
            Expr::Sum(terms) => terms.iter().enumerate().for_each(|(i, term)| self.term(term, i == 0)),
            Expr::Number(_) | Expr::Product(_) | Expr::Power(..) => self.term(expr, true),
            Expr::Call(function, argument) => self.call(self.function(*function), [&**argument]),
            Expr::RootSum { polynomial, root, body } => self.root_sum(polynomial, root, body),
            Expr::Inert(Operation::Integral, arguments) => {
                self.call(self.word("Integral", "Inactive[Integrate]", "'integrate"), arguments);
            }
            Expr::Inert(Operation::Resultant, arguments) => {
                self.call(self.word("resultant", "Resultant", "resultant"), arguments);
            }
            Expr::Inert(Operation::Gcd, arguments) if self.format == Mathematica => {
                self.call("PolynomialGCD", arguments.iter().take(2));
            }
            Expr::Inert(Operation::Gcd, arguments) => self.call("gcd", arguments),
        }
    }

    fn function(&self, function: Function) -> &'static str {
        let (usual, mathematica) = match function {
            Function::Log => ("log", "Log"),
            Function::Abs => (if self.format == Sympy { "Abs" } else { "abs" }, "Abs"),
            Function::Atan => ("atan", "ArcTan"),
            Function::Atanh => ("atanh", "ArcTanh"),
            Function::Acos => ("acos", "ArcCos"),
            Function::Cos => ("cos", "Cos"),
            Function::Sin => ("sin", "Sin"),
        };
        self.word(usual, mathematica, usual)
    }

    fn call<'a>(&mut self, name: &str, arguments: impl IntoIterator<Item = &'a Expr>) {
        self.out += name;
        self.out.push(self.word('(', '[', '('));
        for (i, argument) in arguments.into_iter().enumerate() {
            self.out += if i > 0 { ", " } else { "" };
            self.expr(argument);
        }
        self.out.push(self.word(')', ']', ')'));
    }

    fn root_sum(&mut self, p: &Expr, root: &Name, body: &Expr) {
        let t = &Expr::Symbol(root.clone());
        let (parts, end): (&[(&str, &Expr)], _) = match self.format {
            Sympy => (&[("RootSum(", p), (", Lambda(", t), (", ", body), ("), ", t)], ")"),
            Mathematica => (&[("RootSum[Function[", t), (", ", p), ("], Function[", t), (", ", body)], "]]"),
            Maxima => (&[("lsum(", body), (", ", t), (", rootsof(", p), (", ", t)], "))"),
            _ => (&[("RootSum(", p), (", Lambda(", t), (", ", body)], "))"),
        };
        for (before, part) in parts {
            self.out += before;
            self.expr(part);
        }
        self.out += end;
    }

    fn term(&mut self, term: &Expr, first: bool) {
        let quotient = Quotient::of(term);
        self.out += quotient.sign(first);
        self.side(&quotient.above());
        let below = quotient.below();
        match below.count() {
            0 => {}
            1 => {
                self.out.push('/');
                self.side(&below);
            }
            _ => {
                self.out += "/(";
                self.side(&below);
                self.out.push(')');
            }
        }
    }

    fn side(&mut self, side: &Side) {
        let start = self.out.len();
        if let Some(n) = side.number {
            push_natural(&mut self.out, n);
        }
        for factor in side.factors() {
            if self.out.len() > start {
                self.out.push('*');
            }
            self.factor(factor);
        }
        if self.out.len() == start {
            self.out.push('1');
        }
    }

    fn factor(&mut self, factor: Factor) {
        if factor.is_square_root() {
            return self.call(self.word("sqrt", "Sqrt", "sqrt"), [factor.base]);
        }
        // Maxima would take the real root of a negative number.
        if let Some((p, q)) = factor.exponent.filter(|(_, q)| self.format == Maxima && **q != 1u32)
            && radicand_sign(factor.base) == Some(Ordering::Less)
        {
            self.out += "(%e^(%i*%pi*";
            self.fraction(p, q);
            self.out += ")*";
            self.factor(Factor { base: &-factor.base.clone(), ..factor });
            return self.out.push(')');
        }
        if factor.is_compound() {
            self.out.push('(');
            self.expr(factor.base);
            self.out.push(')');
        } else {
            self.expr(factor.base);
        }
        if let Some((p, q)) = factor.exponent {
            self.out += if self.format == Sympy { "**" } else { "^" };
            self.fraction(p, q);
        }
    }

    /// An integer, or a fraction in brackets.
    fn fraction(&mut self, p: &Natural, q: &Natural) {
        if *q == 1u32 {
            return push_natural(&mut self.out, p);
        }
        self.out.push('(');
        push_natural(&mut self.out, p);
        self.out.push('/');
        push_natural(&mut self.out, q);
        self.out.push(')');
    }
}
