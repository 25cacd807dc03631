//! Differentiation.

use malachite::Rational;

use super::{Expr, Function, Operation};
use crate::{Error, ErrorKind, Result};

impl Expr {
    /// The derivative by a real variable, not simplified.
    ///
    /// The argument of `abs` is taken to be real, so that `log(abs(u))` gives u'/u. It is an error if the
    /// variable occurs in the polynomial of a root sum, or in an inert operation other than its integral.
    ///
    /// ```
    /// use poly::syntax::Syntax;
    ///
    /// let expr = Syntax::parse("log(abs(x^2 - 1))")?.to_expr()?;
    /// assert_eq!(expr.derivative("x")?.to_string(), "2*x/(x^2 - 1)");
    /// # Ok::<(), poly::Error>(())
    /// ```
    pub fn derivative(&self, name: &str) -> Result<Self> {
        Ok(match self {
            _ if !self.contains(name) => Self::from(0),
            Self::Symbol(_) => Self::from(1),
            Self::Sum(terms) => {
                Self::sum(terms.iter().map(|t| t.derivative(name)).collect::<Result<Vec<_>>>()?)
            }
            Self::Product(factors) => {
                let mut terms = Vec::new();
                for (i, factor) in factors.iter().enumerate().filter(|(_, factor)| factor.contains(name)) {
                    let mut term = factors.clone();
                    term[i] = factor.derivative(name)?;
                    terms.push(Self::product(term));
                }
                Self::sum(terms)
            }
            Self::Power(base, e) => {
                let lowered = (**base).clone().power(e - Rational::from(1));
                Self::product([Self::Number(e.clone()), base.derivative(name)?, lowered])
            }
            Self::Call(function, argument) => {
                if let Some(definition) = function.definition(argument) {
                    return definition.derivative(name);
                }
                let u = match (function, &**argument) {
                    (Function::Log, Self::Call(Function::Abs, u)) => u,
                    _ => argument,
                };
                u.derivative(name)? * slope(*function, (**u).clone())
            }
            Self::RootSum { polynomial, root, body } if !polynomial.contains(name) => {
                Self::root_sum((**polynomial).clone(), root, body.derivative(name)?)
            }
            Self::Inert(Operation::Integral, arguments) if matches!(&arguments[..], [_, Self::Symbol(x)] if **x == *name) => {
                arguments[0].clone()
            }
            _ => {
                let message = format!("`{self}` cannot be differentiated by {name}");
                return Err(Error::new(ErrorKind::Unsupported, message));
            }
        })
    }
}

/// f'(u), for a basic function.
fn slope(function: Function, u: Expr) -> Expr {
    let one = Expr::from(1);
    match function {
        Function::Log => u.pow(-1),
        Function::Abs => u.clone() / u.apply(Function::Abs),
        Function::Atan => (one + u.pow(2)).pow(-1),
        Function::Atanh => (one - u.pow(2)).pow(-1),
        Function::Acos => -(one - u.pow(2)).power(Rational::from_signeds(-1, 2)),
        Function::Cos => -u.apply(Function::Sin),
        Function::Sin => u.apply(Function::Cos),
        exponential => u.apply(exponential),
    }
}
