//! An expression of the suite: what it is, how long it is, and how ratint would have it typed.

use std::fmt;

use itertools::Itertools;
use poly::expr::Function;
use poly::{Expr, Rational};

/// How tightly an operator holds its operands.
pub const COMPARISON: u8 = 1;
const SUM: u8 = 2;
const PRODUCT: u8 = 3;
pub const SIGN: u8 = 4;
pub const POWER: u8 = 5;

pub fn precedence(operator: &str) -> Option<u8> {
    match operator {
        "<" | ">" | "<=" | ">=" | "==" | "!=" | "->" => Some(COMPARISON),
        "+" | "-" => Some(SUM),
        "*" | "/" => Some(PRODUCT),
        "^" => Some(POWER),
        _ => None,
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Node<'a> {
    Number(&'a str),
    Symbol(&'a str),
    Minus(Box<Self>),
    Binary(&'a str, Box<[Self; 2]>),
    Call(&'a str, Vec<Self>),
}

/// The coefficients of an integrand, which is in the last class that any of them needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Numeric,
    Parametric,
    /// I and roots of numbers.
    Algebraic,
    /// Pi, E, roots of parameters, and functions.
    Other,
}

impl Node<'_> {
    fn operands(&self) -> &[Self] {
        match self {
            Self::Number(_) | Self::Symbol(_) => &[],
            Self::Minus(operand) => std::slice::from_ref(operand),
            Self::Binary(_, sides) => &**sides,
            Self::Call(_, arguments) => arguments,
        }
    }

    pub fn any(&self, test: &impl Fn(&Self) -> bool) -> bool {
        test(self) || self.operands().iter().any(|operand| operand.any(test))
    }

    /// The value of arithmetic on integers.
    fn number(&self) -> Option<Rational> {
        match self {
            Self::Number(digits) => digits.parse().ok(),
            Self::Minus(operand) => Some(-operand.number()?),
            Self::Binary(operator, sides) => match (*operator, sides[1].number()?, sides[0].number()?) {
                ("+", b, a) => Some(a + b),
                ("-", b, a) => Some(a - b),
                ("*", b, a) => Some(a * b),
                ("/", b, a) if b != 0 => Some(a / b),
                ("^", b, a) => Some(std::iter::repeat_n(a, u8::try_from(&b).ok()?.into()).product()),
                _ => None,
            },
            _ => None,
        }
    }

    /// The class of a rational function of x; none for any other function.
    pub fn class(&self, x: &str) -> Option<Class> {
        let constant = |class| (!self.any(&|node| *node == Node::Symbol(x))).then_some(class);
        let root = |base: &Self| {
            let is_number = !base.any(&|node| matches!(node, Node::Symbol(name) if *name != "I"));
            constant(if is_number { base.class(x)?.max(Class::Algebraic) } else { Class::Other })
        };
        match self {
            Self::Symbol(name) if *name == x => Some(Class::Numeric),
            Self::Symbol("I") => Some(Class::Algebraic),
            Self::Symbol("E" | "Pi") => Some(Class::Other),
            Self::Symbol(_) => Some(Class::Parametric),
            Self::Binary("^", sides) => match sides[1].number() {
                Some(exponent) if *exponent.denominator_ref() == 1u32 => sides[0].class(x),
                Some(_) => root(&sides[0]),
                None => constant(Class::Other),
            },
            Self::Call("Sqrt", arguments) if arguments.len() == 1 => root(&arguments[0]),
            Self::Call(..) => constant(Class::Other),
            _ => {
                self.operands().iter().try_fold(Class::Numeric, |class, part| Some(class.max(part.class(x)?)))
            }
        }
    }

    /// An expression of the same size, so that one measure serves both answers. What [`Expr`] lacks has a stand-in.
    pub fn measurable(&self) -> Expr {
        let parts = || self.operands().iter().map(Self::measurable);
        let opaque = || Expr::Sum(parts().collect());
        match self {
            Self::Number(digits) => self.number().map_or(Expr::symbol(digits), Expr::Number),
            Self::Symbol(name) => Expr::symbol(name),
            Self::Minus(operand) => Expr::from(-1) * operand.measurable(),
            Self::Binary("*", _) => Expr::product(parts()),
            Self::Binary("/", sides) => sides[0].measurable() / sides[1].measurable(),
            Self::Binary("^", sides) => {
                sides[1].number().map_or_else(opaque, |e| sides[0].measurable().power(e))
            }
            Self::Binary(..) => opaque(),
            Self::Call("Sqrt", _) => opaque().power(Rational::from_signeds(1, 2)),
            Self::Call("Abs", _) => opaque(),
            Self::Call(..) => opaque().apply(Function::Log),
        }
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, least: u8) -> fmt::Result {
        let level = match self {
            Self::Binary(operator, _) => precedence(operator).unwrap_or(COMPARISON),
            Self::Minus(_) => SUM,
            _ => u8::MAX,
        };
        match self {
            _ if level < least => write!(f, "({self})"),
            Self::Symbol("Pi") => f.write_str("pi"),
            Self::Symbol("E") => f.write_str("exp(1)"),
            Self::Number(text) | Self::Symbol(text) => f.write_str(text),
            Self::Minus(operand) => f.write_str("-").and_then(|()| operand.write(f, PRODUCT)),
            Self::Binary(operator, sides) => {
                sides[0].write(f, level + u8::from(level == POWER))?;
                f.write_str(operator)?;
                sides[1].write(f, level + 1)
            }
            Self::Call(name, arguments) => {
                write!(f, "{}({})", name.to_lowercase().replace("arc", "a"), arguments.iter().format(","))
            }
        }
    }
}

impl fmt::Display for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, COMPARISON)
    }
}
