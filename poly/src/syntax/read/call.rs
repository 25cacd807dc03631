//! An integral as a call in another system. Only its parts are found here; the one grammar reads each.

use super::bounds::{Bounds, closing};
use super::syntax_error;
use super::system::System::{self, Maple, Mathematica, Matlab, Maxima, Plain, Sympy};
use super::system::unqualified;
use super::token::is_blank;
use crate::syntax::tree::Span;
use crate::{Error, ErrorKind, Result};

/// How the variable and the limits follow the integrand.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    /// `(x, a, b)` or `{x, a, b}`
    Tuple,
    /// `x, a, b`
    Flat,
    /// `x = a..b`
    Range,
    /// `a, b` or `[a b]`, perhaps after the variable
    Ends,
}

/// Each function, with a system that has it and a way in which it takes limits there.
const CALLS: [(&str, System, Shape); 12] = [
    ("integrate", Sympy, Shape::Tuple),
    ("Integral", Sympy, Shape::Tuple),
    ("quad", Sympy, Shape::Ends),
    ("integrate", Maxima, Shape::Flat),
    ("defint", Maxima, Shape::Flat),
    ("Integrate", Mathematica, Shape::Tuple),
    ("NIntegrate", Mathematica, Shape::Tuple),
    ("int", Maple, Shape::Range),
    ("Int", Maple, Shape::Range),
    ("int", Matlab, Shape::Flat),
    ("int", Matlab, Shape::Ends),
    ("integral", Matlab, Shape::Ends),
];

/// No call has more arguments, so one more is enough for an error.
const MOST_ARGUMENTS: usize = 4;

pub(super) struct Call {
    pub system: System,
    pub integrand: Span,
    pub variable: Option<Span>,
    pub bounds: Option<Bounds>,
}

/// The place of a part of the text, without the blanks around it.
fn place(text: &str, part: &str) -> Span {
    let part = part.trim_matches(is_blank);
    let start = part.as_ptr() as usize - text.as_ptr() as usize;
    Span::new(start, start + part.len())
}

/// What follows a prompt, such as `>>>`, `In[1]:=` or `(%i1)`.
fn after_prompt(text: &str) -> &str {
    let text = text.trim_start_matches(|c| c == '>' || is_blank(c));
    let numbered = |open, close| {
        text.strip_prefix(open)?.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix(close)
    };
    numbered("In[", "]:=").or_else(|| numbered("In [", "]:")).or_else(|| numbered("(%i", ")")).unwrap_or(text)
}

/// The function that the start of a text names, perhaps after `F =`.
fn callee(head: &str) -> &str {
    let is_name = |c: char| c.is_alphanumeric() || c == '_' || is_blank(c);
    let name = head.trim_start_matches(is_name).strip_prefix([':', '=']).unwrap_or(head);
    unqualified(name.trim_matches(|c| c == '=' || c == '\'' || is_blank(c)))
}

/// The pieces between the commas that no bracket holds.
fn arguments(text: &str) -> Vec<&str> {
    let mut depth = 0usize;
    let is_outer_comma = |c| {
        depth = (depth + usize::from("([{".contains(c))).saturating_sub(usize::from(")]}".contains(c)));
        c == ',' && depth == 0
    };
    text.splitn(MOST_ARGUMENTS + 1, is_outer_comma).map(|piece| piece.trim_matches(is_blank)).collect()
}

/// The items of an argument that is one pair of brackets.
fn items(argument: &str) -> Option<Vec<&str>> {
    let is_list = closing(argument).is_some_and(|end| end + 1 == argument.len());
    is_list.then(|| arguments(&argument[1..argument.len() - 1]))
}

/// The variable and the body of `@(x) f` or `lambda x: f`.
fn function(argument: &str) -> Option<(&str, &str)> {
    let matlab = argument.strip_prefix('@').and_then(|rest| rest.trim_start().strip_prefix('('));
    matlab.map_or_else(|| argument.strip_prefix("lambda ")?.split_once(':'), |rest| rest.split_once(')'))
}

impl Shape {
    /// The variable and the limits, if the arguments after the integrand have this shape.
    fn fit<'a>(self, rest: &[&'a str]) -> Option<(Option<&'a str>, [&'a str; 2])> {
        let vector = |argument: &'a str| match items(argument).filter(|_| argument.starts_with('['))?[..] {
            [from, to] => Some([from, to]),
            // Without its limits, `[a b]` is blank.
            [both] if both.is_empty() => Some([both, both]),
            [both] => both.split_once(' ').filter(|(_, to)| !to.trim().contains(' ')).map(Into::into),
            _ => None,
        };
        match (self, rest) {
            (Self::Tuple, &[tuple]) => Self::Flat.fit(&items(tuple)?),
            (Self::Flat, &[x, from, to]) => Some((Some(x), [from, to])),
            (Self::Range, &[equation]) => {
                let (x, range) = equation.split_once('=')?;
                Some((Some(x), range.split_once("..").filter(|(_, to)| !to.starts_with('.'))?.into()))
            }
            (Self::Ends, &[ends]) => Some((None, vector(ends)?)),
            (Self::Ends, &[x, ends]) if ends.starts_with('[') => Some((Some(x), vector(ends)?)),
            (Self::Ends, &[from, to]) => Some((None, [from, to])),
            _ => None,
        }
    }
}

impl Call {
    /// The call that the whole text is, if it begins as one.
    pub fn find(text: &str) -> Result<Option<Self>> {
        let call = after_prompt(text);
        let Some(open) = call.bytes().position(|c| c == b'(' || c == b'[') else { return Ok(None) };
        let head = call[..open].trim_end();
        if !head.ends_with(|c: char| c.is_ascii_lowercase()) {
            return Ok(None);
        }
        let name = callee(head);
        match CALLS.iter().any(|(known, ..)| *known == name) {
            true => Self::read(text, name, &call[open..]).map(Some),
            false => Ok(None),
        }
    }

    fn read(text: &str, name: &str, brackets: &str) -> Result<Self> {
        let error = |part, message: &str| syntax_error(text, place(text, part), message);
        let close = closing(brackets).ok_or_else(|| error(brackets, "this bracket is never closed"))?;
        let tail = brackets[close + 1..].trim_end_matches(|c| c == ';' || c == ':' || is_blank(c));
        if !matches!(tail, "" | ".doit()") {
            return Err(error(tail, &format!("expected nothing after the call of `{name}`")));
        }
        let all = arguments(&brackets[1..close]);
        let (first, rest) = (all[0], &all[1..]);
        let (bound, integrand) = function(first).map_or((None, first), |(x, body)| (Some(x), body));
        let rows = || CALLS.iter().filter(|(known, ..)| *known == name);
        let definite = rows().find_map(|&(_, system, shape)| Some((system, shape.fit(rest)?)));
        let (system, variable, ends) = match (definite, rest) {
            (Some((system, (x, ends))), _) if x.is_none() || bound.is_none() => {
                (system, x.or(bound), Some(ends))
            }
            (_, []) => (Self::system(text, name), bound, None),
            (_, &[x]) if bound.is_none() => (Self::system(text, name), Some(x), None),
            _ => return Err(Self::misfit(text, name, rest)),
        };
        // Without its limits, a call keeps the commas that tell its system.
        let ends = ends.map(|ends| ends.map(|end| place(text, end)));
        let ends = ends.filter(|ends| !ends.iter().all(|end| end.is_empty()));
        let bounds = ends.map(|ends| Bounds { ends, marks: ends });
        Ok(Self {
            system,
            integrand: place(text, integrand),
            variable: variable.map(|x| place(text, x)),
            bounds,
        })
    }

    /// The system of a call with no limits: the only one with that function, or the first whose marks it has.
    fn system(text: &str, name: &str) -> System {
        let mut systems = CALLS.iter().filter(|(known, ..)| *known == name).map(|(_, system, _)| *system);
        match systems.clone().count() {
            1 => systems.next(),
            _ => systems.find(|system| system.is_marked_in(text)),
        }
        .unwrap_or(Plain)
    }

    #[cold]
    fn misfit(text: &str, name: &str, rest: &[&str]) -> Error {
        let is_option =
            |argument: &&&str| argument.contains("->") || argument.contains(['=', '\'', '"', '→']);
        let option = rest.iter().skip(1).find(is_option);
        let message = match option {
            Some(_) => format!("the options of `{name}` are not read: give assumptions and the like apart"),
            None => format!("expected one variable in the call of `{name}`, with two limits or none"),
        };
        let column = place(text, option.unwrap_or(&rest[rest.len() - 1])).column(text);
        Error::new(ErrorKind::Unsupported, message).at(column)
    }
}
