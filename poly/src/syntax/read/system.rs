//! The notation of a text, and what its names mean there.

use super::token::Token;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum System {
    /// Also a call that two systems share, where nothing tells them apart.
    Plain,
    Latex,
    Sympy,
    Maxima,
    Mathematica,
    Maple,
    Matlab,
}

/// What Python puts before a name: `sp.sqrt(2)`, `np.inf`.
pub(super) const MODULES: [&str; 8] = ["sympy", "sp", "sym", "smp", "numpy", "np", "math", "S"];

/// The names of infinity, in any case.
const INFINITY: [&str; 7] = ["oo", "inf", "infinity", "infty", "∞", r"\infty", r"\[Infinity]"];

const MINUS_INFINITY: [&str; 3] = ["minf", "ninf", "NegativeInfinity"];

impl System {
    /// The notation of a text that is no call. Only LaTeX has backslashes, but for Mathematica's `\[Alpha]`.
    pub fn of(text: &str) -> Self {
        match text.split('\\').skip(1).any(|rest| named_character(rest).is_none()) {
            true => Self::Latex,
            false => Self::Plain,
        }
    }

    pub fn is_call(self) -> bool {
        !matches!(self, Self::Plain | Self::Latex)
    }

    /// Whether a call has something that the other system with a function of that name would not write.
    pub fn is_marked_in(self, call: &str) -> bool {
        let has_word = |word| call.split(|c: char| !c.is_alphanumeric() && c != '_').any(|one| one == word);
        let has_any = |marks: &[&str]| marks.iter().any(|mark| call.contains(mark));
        match self {
            Self::Sympy => has_any(&["**", "sp.", "sympy.", "Rational(", "Symbol(", "S(", ".doit"]),
            Self::Maxima => has_any(&["%", "$", "'integrate"]),
            Self::Maple => has_word("Pi") || has_word("I") || has_any(&[":="]),
            Self::Matlab => has_word("pi") || has_any(&[".*", "./", ".^", "1i", "1j"]),
            _ => false,
        }
    }

    /// The constant that a name stands for here, beyond `pi` and `I`.
    pub fn constant(self, name: &str) -> Option<Token> {
        match (self, name) {
            (Self::Mathematica | Self::Maple, "Pi") => Some(Token::Pi),
            (Self::Mathematica | Self::Sympy, "E") => Some(Token::Euler),
            (Self::Matlab, "i" | "j") => Some(Token::I),
            _ => None,
        }
    }

    /// The system's own imaginary unit, where `I` is a name like any other there.
    pub fn other_unit(self) -> Option<&'static str> {
        match self {
            Self::Maxima => Some("%i"),
            Self::Matlab => Some("1i"),
            _ => None,
        }
    }

    /// Whether a letter after any number makes it imaginary, as in `3j`.
    pub fn has_suffix(self, letter: &str) -> bool {
        matches!((self, letter), (Self::Sympy | Self::Matlab, "j") | (Self::Matlab, "i"))
    }
}

/// The `Alpha` of `\[Alpha]`, from what follows the backslash.
pub(super) fn named_character(rest: &str) -> Option<&str> {
    let rest = rest.strip_prefix('[')?;
    let (name, after) = rest.split_at(rest.bytes().take_while(u8::is_ascii_alphabetic).count());
    (name.len() > 1 && name.starts_with(char::is_uppercase) && after.starts_with(']')).then_some(name)
}

/// A name without the module before it.
pub(super) fn unqualified(mut name: &str) -> &str {
    while let Some((module, rest)) = name.split_once('.')
        && MODULES.contains(&module)
    {
        name = rest;
    }
    name
}

/// The sign, 1 or -1, of a text that is infinity alone, as any system spells it.
#[doc(hidden)]
pub fn infinity(text: &str) -> Option<i64> {
    let is_wrapping = |c: char| c.is_whitespace() || "(){}$".contains(c);
    let text = super::token::narrow(text);
    let text = text.trim_matches(is_wrapping);
    let (sign, name) = match text.strip_prefix(|c| Token::of(c) == Some(Token::Minus)) {
        Some(name) => (-1, name),
        None => (1, text.strip_prefix('+').unwrap_or(text)),
    };
    let name = unqualified(name.trim_start_matches(is_wrapping));
    let name = name.strip_prefix("float(").map_or(name, |quoted| quoted.trim_matches(['\'', '"']));
    let is_among = |names: &[&str]| names.iter().any(|known| known.eq_ignore_ascii_case(name));
    if is_among(&INFINITY) { Some(sign) } else { is_among(&MINUS_INFINITY).then_some(-sign) }
}
