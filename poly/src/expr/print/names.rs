//! The name of a symbol in each format, spelled so that it means nothing else there.

use super::Format;
use crate::expr::greek;

/// LaTeX sets a name by what else the expression has, so [`letters`](super::letters) spells those.
pub(super) fn push_name(out: &mut String, name: &str, format: Format) {
    match format {
        Format::Text | Format::Latex => *out += name,
        Format::Sympy => sympy(out, name),
        Format::Mathematica => mathematica(out, name),
        Format::Maxima => maxima(out, name),
    }
}

/// One ASCII letter, with perhaps digits or a subscript: `a`, `x0`, `k_on`.
fn is_letter(name: &str) -> bool {
    match name.as_bytes() {
        [first, rest @ ..] if first.is_ascii_alphabetic() => {
            !rest.first().is_some_and(u8::is_ascii_alphabetic)
                && rest.iter().all(|&c| c.is_ascii_alphanumeric() || c == b'_')
        }
        _ => false,
    }
}

/// Of SymPy's own names, only `n_order` looks like a letter with a subscript.
fn sympy(out: &mut String, name: &str) {
    if is_letter(name) && !name.starts_with(['C', 'E', 'I', 'N', 'O', 'Q', 'S']) && name != "n_order" {
        *out += name;
    } else {
        out.extend(["Symbol('", &name.replace('\\', "\\\\").replace('\'', "\\'"), "')"]);
    }
}

/// `_` makes a pattern, `Subscript[x, 0]` would depend on x, and `x$0` is a temporary symbol's name. But
/// `\[UnderBracket]` counts as a letter, and looks like `_`. Thousands of capitalised words are built in.
fn mathematica(out: &mut String, name: &str) {
    for c in name.chars() {
        match c {
            '_' => *out += r"\[UnderBracket]",
            _ => out.push(if c.is_alphanumeric() { c } else { '$' }),
        }
    }
    let is_word =
        name.starts_with(|c: char| c.is_ascii_uppercase()) && !is_letter(name) && !name.contains('_');
    if is_word || matches!(name, "C" | "D" | "E" | "I" | "K" | "N" | "O") {
        out.push('$');
    }
}

/// Keywords, constants such as `inf` and options such as `numer` are all words in lower case.
fn maxima(out: &mut String, name: &str) {
    for c in name.chars() {
        out.extend((!c.is_alphanumeric() && c != '_').then_some('\\').into_iter().chain([c]));
    }
    let stem = name.split('_').next().unwrap_or(name);
    if name.starts_with(|c: char| c.is_ascii_lowercase())
        && !is_letter(name)
        && !greek::is_spelled_letter(stem)
    {
        out.push('_');
    }
}
