//! Functions with their arguments.

use super::Parser;
use super::token::Token;
use crate::Result;
use crate::expr::Function;
use crate::syntax::tree::{Id, Kind, Span};

impl Parser<'_> {
    /// The arguments of `Rational(1, 2)`.
    pub(super) fn ratio(&mut self) -> Result<Id> {
        let (open, Token::Open(bracket)) = (self.here(), self.peek()) else {
            return Err(self.expected("`(`"));
        };
        self.position += 1;
        self.enclosed(open, Token::Close(bracket), |parser| {
            let above = parser.sum()?;
            let below = parser.take(Token::Comma).then(|| parser.sum()).transpose()?;
            Ok(below.map_or(above, |below| parser.quotient(above, below)))
        })
    }

    /// `sin(x)`, `sin x`, `sin^2 x`, `max(x, 1)`.
    pub(super) fn call(&mut self, function: Option<Function>, start: Span) -> Result<Id> {
        let exponent = self.exponent()?;
        let open = self.here();
        let first = match self.peek() {
            Token::Open(bracket) => {
                self.position += 1;
                self.enclosed(open, Token::Close(bracket), Self::arguments)?
            }
            _ => self.nested(Self::unbracketed_argument)?,
        };
        let call = self.tree.push(Kind::Call(function), self.since(start), Some(first));
        if self.tree.operands(call).nth(1).is_some() {
            self.tree[call].kind = Kind::Call(None);
        }
        match exponent {
            Some(exponent) if matches!(self.tree[exponent].kind, Kind::Integer(1..)) => {
                self.tree.chain(call, exponent);
                return Ok(self.tree.push(Kind::Power, self.since(start), Some(call)));
            }
            // sin^-1 is not 1/sin, so such a call is only kept to be named in an error, like log(x, 2).
            Some(exponent) => {
                let last = self.tree.operands(call).last().unwrap_or(first);
                self.tree[call].kind = Kind::Call(None);
                self.tree.chain(last, exponent);
            }
            None => {}
        }
        Ok(call)
    }

    fn arguments(&mut self) -> Result<Id> {
        let first = self.sum()?;
        let mut last = first;
        while self.take(Token::Comma) {
            let next = self.sum()?;
            self.tree.chain(std::mem::replace(&mut last, next), next);
        }
        Ok(first)
    }

    /// The `2x` of `sin 2x`.
    fn unbracketed_argument(&mut self) -> Result<Id> {
        let start = self.here();
        let first = self.signed()?;
        let mut last = first;
        while matches!(self.peek(), Token::Name(_) | Token::Pi) && self.differential_of(self.peek()).is_none()
        {
            let next = self.signed()?;
            self.tree.chain(std::mem::replace(&mut last, next), next);
        }
        Ok(if last == first { first } else { self.tree.push(Kind::Product, self.since(start), Some(first)) })
    }
}
