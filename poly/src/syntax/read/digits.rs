//! Where a number ends.

use super::lexer::Lexer;
use super::system::System;
use super::token::{Token, letter, subscript};
use crate::Result;
use crate::syntax::ambiguity;
use crate::syntax::tree::Span;

impl Lexer<'_> {
    fn digits(&mut self) -> usize {
        let count = self.rest().bytes().take_while(u8::is_ascii_digit).count();
        self.position += count;
        count
    }

    /// Whether the point of an operator such as MATLAB's `./` is next.
    pub fn dotted_operator_follows(&self) -> bool {
        matches!(self.rest().as_bytes(), [b'.', b'*' | b'/' | b'^' | b'+' | b'-', ..])
    }

    pub fn number(&mut self) -> Result<()> {
        let start = self.position;
        let whole = self.digits();
        // Most numbers are integers before an operator.
        if let [b' ' | b'+' | b'-' | b'/' | b')', ..] | [b'*', b'a'..=b'z' | b'(', ..] | [] =
            self.rest().as_bytes()
        {
            self.push(Token::Number, start);
            return Ok(());
        }
        let decimals = if self.take(".") { self.digits() } else { 0 };
        if whole + decimals == 0 {
            return Err(self.error(start, "unexpected character `.`"));
        }
        let end = self.position;
        if self.take("e") || self.take("E") || self.take("*^") {
            let _sign = self.take("-") || self.take("+") || self.take("−");
            // Without digits, the e is a parameter.
            if self.digits() == 0 {
                self.position = end;
            }
        } else if (self.take(",") || self.take("{,}")) && !self.within_ratio() {
            let (left, right) = (&self.text[start..end], self.take_while(|c| c.is_ascii_digit()));
            if !right.is_empty() {
                let readings = [&format!("{left}.{right}")[..], &format!("{left}{right}")];
                return Err(ambiguity(self.text, Span::new(start, self.position), readings));
            }
            self.position = end;
        } else {
            self.position = end;
        }
        match self.rest().as_bytes() {
            [b'.', ..] if !self.dotted_operator_follows() && !self.sentence_ends() => {
                return Err(self.error(self.position, "unexpected character `.`"));
            }
            // Nobody writes a parameter with the coefficient 1.
            [b'i' | b'j', ..] if matches!(&self.text[start..self.position], "1" | "1." | "1.0") => {
                let goes_on =
                    |c: char| c.is_ascii_digit() || c == '_' || letter(c).or(subscript(c)).is_some();
                self.has_unit |= !self.rest()[1..].starts_with(goes_on);
            }
            _ => {}
        }
        self.push(Token::Number, start);
        Ok(())
    }

    /// Whether a comma can only part arguments, as in `Rational(1,2)`.
    fn within_ratio(&self) -> bool {
        self.system != System::Latex
            && self.lexemes.iter().rev().take(3).any(|last| last.token == Token::Ratio)
    }
}
