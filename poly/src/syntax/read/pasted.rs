//! A whole integral, taken apart.

use std::borrow::Cow;

use super::bounds::lowered;
use super::system::{System, infinity};
use super::token::{narrow, superscript};
use super::{Part, Source, read_whole};
use crate::syntax::tree::Span;
use crate::syntax::{Syntax, excerpt};
use crate::{Error, Result};

/// An integral with its limits. It serves `integrator::read`, and is no part of the stable interface.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Pasted<'a> {
    pub integrand: Syntax,
    /// The text with blanks for its limits, so that it keeps its notation and its columns.
    pub text: Cow<'a, str>,
    /// In the plain notation.
    pub limits: Option<[String; 2]>,
    /// How the limits were read.
    pub notes: Vec<String>,
}

impl<'a> Pasted<'a> {
    pub fn parse(typed: &'a str) -> Result<Self> {
        let text = &*narrow(typed);
        let (integrand, source, bounds) = read_whole(text)?;
        let Some(bounds) = bounds else {
            return Ok(Self { integrand, text: typed.into(), limits: None, notes: Vec::new() });
        };
        let mut notes = Vec::new();
        let [from, to] = bounds.ends.map(|end| {
            limit(&source, end, &mut notes).map_err(|error| {
                let message = format!("in the limit `{}`: {error}", excerpt(end.of(text)));
                Error::new(error.kind(), message).at(end.column(text))
            })
        });
        // A backslash before a blank is a space, and keeps the text LaTeX.
        let is_kept = |at: usize, c: char| {
            (c == '\\' && source.system == System::Latex && !text[at + 1..].starts_with('\\'))
                || !bounds.marks.iter().any(|mark| mark.range().contains(&at))
        };
        let blanked = text.char_indices().map(|(at, c)| if is_kept(at, c) { c } else { ' ' }).collect();
        Ok(Self { integrand, text: blanked, limits: Some([from?, to?]), notes })
    }
}

fn limit(whole: &Source, end: Span, notes: &mut Vec<String>) -> Result<String> {
    let typed = end.of(whole.text);
    let plain = |c| lowered(c).or(superscript(c));
    let text: String = match typed.starts_with(|c| plain(c).is_some()) {
        true => typed.chars().map(|c| plain(c).unwrap_or(c)).collect(),
        false => typed.into(),
    };
    if let Some(sign) = infinity(&text) {
        return Ok(if sign < 0 { "-oo" } else { "oo" }.into());
    }
    let (value, _) = Source { text: &text, ..*whole }.read(Span::new(0, text.len()), Part::Value)?;
    notes.extend(value.notes_on_parts());
    Ok(value.to_expr()?.to_string())
}
