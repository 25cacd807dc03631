//! From text to tree: tokens first, then recursive descent.

mod atom;

mod differential;

mod grammar;

mod latex;

mod lexer;

mod name;

mod number;

mod token;

pub(super) use differential::variable_of;

pub(super) use name::is_function;

use super::tree::{Span, Tree};
use super::{MOST_NESTING, Syntax, past_limit};
use crate::budget::{self, Limits};
use crate::expr::Name;
use crate::{Error, ErrorKind, Result};
use token::{Lexeme, Token};

/// Whatever the limits say, a place in the text must fit 32 bits, also after substitutions.
const MOST_LENGTH: usize = 1 << 30;

struct Parser<'a> {
    text: &'a str,
    limits: Limits,
    /// They end with [`Token::End`], which is never passed.
    lexemes: Vec<Lexeme>,
    position: usize,
    /// What each [`Token::Name`] stands for.
    names: Vec<Name>,
    tree: Tree,
    depth: usize,
    /// Whether a `|` after an operand closes an absolute value.
    within_bars: bool,
    /// The bits of all the powers of ten so far, which take more room than their text.
    scale_bits: u64,
    /// Names like `dx` that are well placed only as the differential, each with the divisor before it.
    presumed_differentials: Vec<(Span, Span)>,
}

pub(super) fn read(text: &str) -> Result<Syntax> {
    let mut limits = budget::limits();
    limits.nesting = limits.nesting.min(MOST_NESTING);
    limits.length = limits.length.min(MOST_LENGTH);
    if text.len() > limits.length {
        return Err(past_limit("the length of the input", format_args!("{} bytes", limits.length)));
    }
    let (lexemes, names) = lexer::tokenize(text, limits.parameters)?;
    let mut parser = Parser {
        text,
        limits,
        tree: Tree::with_capacity(lexemes.len().min(1 << 12)),
        lexemes,
        position: 0,
        names,
        depth: 0,
        within_bars: false,
        scale_bits: 0,
        presumed_differentials: Vec::new(),
    };
    let (root, differential) = parser.integrand()?;
    let Parser { tree, names: mut symbols, .. } = parser;
    match differential {
        Some(_) => symbols = tree.symbols(),
        None => symbols.sort_unstable(),
    }
    Ok(Syntax { text: text.into(), typed: text.len(), tree, root, symbols, differential })
}

#[cold]
fn syntax_error(text: &str, at: Span, message: impl Into<Box<str>>) -> Error {
    Error::new(ErrorKind::Syntax, message).at(at.column(text))
}

impl Parser<'_> {
    fn peek(&self) -> Token {
        self.lexemes[self.position].token
    }

    /// The span of the next token.
    fn here(&self) -> Span {
        self.lexemes[self.position].span
    }

    /// From the start of `first` to the end of the last token taken.
    fn since(&self, first: Span) -> Span {
        first.to(self.lexemes[self.position - 1].span)
    }

    /// Passes the next token if it is this one.
    fn take(&mut self, token: Token) -> bool {
        let found = self.peek() == token;
        self.position += usize::from(found);
        found
    }

    /// Reads something that stands one level further in.
    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth >= self.limits.nesting {
            let error = past_limit("the nesting of brackets and powers", self.limits.nesting);
            return Err(error.at(self.here().column(self.text)));
        }
        self.depth += 1;
        let outcome = read(self);
        self.depth -= 1;
        outcome
    }

    #[cold]
    fn expected(&self, what: &str) -> Error {
        let message = match self.peek() {
            Token::End => format!("expected {what}, but the expression ends"),
            _ => format!("expected {what}, but found `{}`", self.here().of(self.text)),
        };
        syntax_error(self.text, self.here(), message)
    }
}
