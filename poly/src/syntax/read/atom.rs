//! Operands: numbers, names, brackets, fractions and roots.

use super::token::{Bracket, Token};
use super::{Parser, syntax_error};
use crate::expr::{Function, Name, greek};
use crate::syntax::ambiguity;
use crate::syntax::tree::{Id, Kind, Span};
use crate::{Error, ErrorKind, Result};

impl Parser<'_> {
    pub(super) fn atom(&mut self) -> Result<Id> {
        let (token, start) = (self.peek(), self.here());
        if !token.begins_operand() && token != Token::Bar {
            return Err(match token {
                Token::Infinity => syntax_error(self.text, start, "infinity can only be a limit, and alone"),
                _ => self.expected("a number, a name or a bracket"),
            });
        }
        self.position += 1;
        let (kind, operands) = match token {
            Token::Number => (self.number(start)?, None),
            Token::Name(index) => (Kind::Symbol(self.name(index, start)?), None),
            Token::Pi => (Kind::Pi, None),
            Token::I => (Kind::I, None),
            Token::Open(bracket) => return self.enclosed(start, Token::Close(bracket), Self::group),
            Token::Euler => {
                (Kind::Call(Some(Function::Exp)), Some(self.tree.push(Kind::Integer(1), start, None)))
            }
            Token::Ratio => (Kind::Product, Some(self.ratio()?)),
            Token::Vulgar(p, q) => {
                let [p, q] = [p, q].map(|n| self.tree.push(Kind::Integer(n.into()), start, None));
                (Kind::Product, Some(self.quotient(p, q)))
            }
            Token::LatexFraction => {
                let (p, q) = (self.nested(Self::argument)?, self.nested(Self::argument)?);
                (Kind::Product, Some(self.quotient(p, q)))
            }
            Token::LatexRoot => (Kind::Root(self.root_index()?), Some(self.nested(Self::argument)?)),
            Token::Root(index) => (Kind::Root(index.into()), Some(self.radicand(start)?)),
            Token::Function(function) => return self.call(function, start),
            _ => (Kind::Call(Some(Function::Abs)), Some(self.enclosed(start, Token::Bar, Self::sum)?)),
        };
        Ok(self.tree.push(kind, self.since(start), operands))
    }

    pub(super) fn quotient(&mut self, numerator: Id, denominator: Id) -> Id {
        self.tree[denominator].inverse = true;
        self.tree.chain(numerator, denominator);
        numerator
    }

    /// What brackets hold: a sum, or `a \over b`.
    fn group(&mut self) -> Result<Id> {
        let (start, above) = (self.here(), self.sum()?);
        if !self.take(Token::Over) {
            return Ok(above);
        }
        let below = self.sum()?;
        let first = self.quotient(above, below);
        Ok(self.tree.push(Kind::Product, self.since(start), Some(first)))
    }

    /// What stands between the bracket `open`, which has been taken, and `close`.
    pub(super) fn enclosed(
        &mut self,
        open: Span,
        close: Token,
        read: impl FnOnce(&mut Self) -> Result<Id>,
    ) -> Result<Id> {
        let outer = std::mem::replace(&mut self.within_bars, close == Token::Bar);
        let content = self.nested(read)?;
        self.within_bars = outer;
        if self.take(close) { Ok(content) } else { Err(self.unclosed(open)) }
    }

    #[cold]
    fn unclosed(&self, open: Span) -> Error {
        let bracket = open.of(self.text);
        match self.peek() {
            Token::End => syntax_error(self.text, open, format!("this `{bracket}` is never closed")),
            _ => self.expected(&format!("the match of `{bracket}` at column {}", open.column(self.text))),
        }
    }

    /// A name, unless the bracket after it may hold the argument of an unknown function.
    fn name(&self, index: u32, span: Span) -> Result<Name> {
        let name = &self.names[index as usize];
        if matches!(self.peek(), Token::Open(Bracket::Round | Bracket::Square))
            && self.here().start == span.end
            && self.may_be_function(index)
        {
            let typed = span.of(self.text);
            let message = format!("`{typed}` is no known function: for a product, write `{typed}*(...)`");
            return Err(Error::new(ErrorKind::Ambiguous, message).at(span.column(self.text)));
        }
        Ok(name.clone())
    }

    /// `a(x + 1)` and `x(x - 2)` are products, but nobody writes one as `f(x)`; and a word may be a function.
    fn may_be_function(&self, index: u32) -> bool {
        let name = &self.names[index as usize];
        let stem = name.split(|c: char| c == '_' || c.is_ascii_digit()).next().unwrap_or(name);
        let is_word = stem.chars().count() > 1 && !greek::is_spelled_letter(stem);
        let token = |offset: usize| self.lexemes.get(self.position + offset).map(|lexeme| lexeme.token);
        let lone_argument = matches!((token(1), token(2)), (Some(Token::Name(_)), Some(Token::Close(_))));
        (is_word || lone_argument) && self.differential_of(Token::Name(index)).is_none()
    }

    /// The argument of a LaTeX command or of a root sign: one operand, which no bracket after it applies to.
    fn argument(&mut self) -> Result<Id> {
        let start = self.here();
        match self.peek() {
            Token::Name(index) => {
                self.position += 1;
                Ok(self.tree.push(Kind::Symbol(self.names[index as usize].clone()), start, None))
            }
            _ => self.atom(),
        }
    }

    /// The 3 of `\sqrt[3]{2}`.
    fn root_index(&mut self) -> Result<u32> {
        if !self.take(Token::Open(Bracket::Square)) {
            return Ok(2);
        }
        let index = self.here().of(self.text).parse().ok().filter(|&n| n > 0 && self.take(Token::Number));
        let index = index.ok_or_else(|| self.expected("a positive integer as the index of the root"))?;
        if self.take(Token::Close(Bracket::Square)) { Ok(index) } else { Err(self.expected("`]`")) }
    }

    /// Without brackets, it is not clear where the bar of `√2x` ends.
    fn radicand(&mut self, sign: Span) -> Result<Id> {
        let start = self.here();
        if matches!(self.peek(), Token::Open(_)) {
            return self.atom();
        }
        let radicand = self.nested(Self::signed)?;
        let first = self.since(start);
        if self.factor_follows()
            && !matches!(self.peek(), Token::Root(_))
            && self.differential_of(self.peek()).is_none()
        {
            let next = self.here();
            self.nested(Self::signed)?;
            let rest = self.adjacent_factors(next);
            let [root, first, others] = [sign, first, rest].map(|span| span.of(self.text));
            let readings = [&format!("{root}({first})*{others}")[..], &format!("{root}({first}*{others})")];
            return Err(ambiguity(self.text, sign.to(rest), readings));
        }
        Ok(radicand)
    }
}
