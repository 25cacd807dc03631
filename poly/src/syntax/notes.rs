//! What a reader should be told, where a text was read in one of two likely ways.

use itertools::Itertools;

use super::read::{infinity, variable_of};
use super::tree::{Kind, Span};
use super::variable::qualifier;
use super::{Syntax, excerpt};
use crate::expr::{Function, greek};

/// More notes than this would not be read.
pub(super) const MOST_NOTES: usize = 12;

/// The reading that was taken of a part of the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Doubt {
    /// LaTeX's `ab` as a product.
    Letters,
    /// LaTeX's `Vmax` as a name.
    Word,
    /// LaTeX's `k_on`, of which one letter is lowered.
    Subscript,
    /// `c(1)` or `c[n + 1]` as a product.
    Index,
    /// `x'` or `\bar{x}` as a name.
    Accent,
    /// The `d` of an integral that has no differential, as a parameter.
    Differential,
}

/// The constant that a name may have been meant to hold, and how to write that.
fn constant_in(name: &str) -> Option<(&'static str, String)> {
    const UNIT: &str = "the imaginary unit";
    let is_factor = |rest: &str| {
        let stem = rest.split(|c: char| c == '_' || c.is_ascii_digit()).next().unwrap_or(rest);
        stem.chars().count() == 1
            || stem.starts_with(|c: char| c == 'w' || !c.is_ascii())
            || greek::is_spelled_letter(stem)
            || matches!(stem, "eps" | "pi")
    };
    let is_greek = |rest: &&str| !rest.is_ascii() && !rest.contains('_');
    let is_number = |rest: &&str| rest.bytes().all(|c| c.is_ascii_digit());
    match name {
        "i" | "j" | "imath" | "jmath" => Some((UNIT, "I".into())),
        "Pi" | "PI" => Some(("the number π", "pi".into())),
        "e" | "E" => Some(("Euler's number", "exp(1)".into())),
        "int" | "integral" | "integrate" => Some(("an integral", "∫".into())),
        _ => (name.strip_prefix(['i', 'j']).filter(|rest| is_factor(rest)))
            .or(name.strip_prefix('j').filter(is_number))
            .or(name.strip_prefix('I').or(name.strip_suffix(['i', 'j'])).filter(is_greek))
            .map(|factor| ("a multiple of the imaginary unit", format!("I*{factor}"))),
    }
}

impl Syntax {
    /// Sentences about the parts that have a second likely reading, with the one that was taken; at most 12.
    /// `requested` is as for [`variable`](Self::variable).
    ///
    /// ```
    /// let notes = poly::syntax::Syntax::parse("1/(x^2 + Pi^2)")?.notes(None);
    /// assert_eq!(notes, ["`Pi` is read as a real symbol, not as the number π, which is `pi`"]);
    /// # Ok::<(), poly::Error>(())
    /// ```
    pub fn notes(&self, requested: Option<&str>) -> Vec<String> {
        let variable = self.variable(requested).ok();
        let is_chosen = requested.is_some() || self.differential.is_some();
        let others = self.symbols.iter().filter(|name| !is_chosen || variable.as_ref() != Some(name));
        let of_names = others.filter_map(|name| self.note_on_name(name, variable.as_deref()));
        let has_modulus = self.tree.nodes().any(|node| node.kind == Kind::Call(Some(Function::Abs)))
            && self.tree.nodes().any(|node| node.kind == Kind::I);
        let of_modulus = has_modulus.then(|| "within `abs`, every symbol is taken to be real".into());
        of_names.chain(of_modulus).chain(self.notes_on_parts()).take(MOST_NOTES).collect()
    }

    fn note_on_name(&self, name: &str, variable: Option<&str>) -> Option<String> {
        let has = |letter: &str| self.symbols.iter().any(|symbol| **symbol == *letter);
        let typed = excerpt(name);
        if infinity(name).is_some() {
            return Some(format!("`{typed}` is read as a real symbol: infinity can only be a limit"));
        }
        // Beside d or f, e is one of a run of coefficients.
        if let Some((what, spelling)) = constant_in(name).filter(|_| name != "e" || !(has("d") || has("f"))) {
            return Some(format!(
                "`{typed}` is read as a real symbol, not as {what}, which is `{}`",
                excerpt(&spelling)
            ));
        }
        let (first, second) = match variable_of(name).filter(|_| self.is_latex && name.chars().count() == 2) {
            Some(letter) => ("d", letter),
            None => (variable?, qualifier(name, variable?)?),
        };
        Some(format!("`{typed}` is read as one name: for a product, write `{first}*{}`", excerpt(second)))
    }

    pub(super) fn notes_on_parts(&self) -> impl Iterator<Item = String> {
        self.doubts.iter().map(|&(doubt, span)| self.note_on_part(doubt, span))
    }

    fn note_on_part(&self, doubt: Doubt, span: Span) -> String {
        let typed = excerpt(span.of(&self.text));
        match doubt {
            Doubt::Letters => {
                let factors =
                    typed.chars().map(|c| if c.is_ascii_digit() { c.into() } else { format!("*{c}") });
                let product = factors.format("").to_string().split_off(1);
                format!(
                    "in LaTeX, `{typed}` is read as `{product}`: for one name, write `\\mathit{{{typed}}}`"
                )
            }
            Doubt::Word => {
                format!("`{typed}` is read as one name: for a product, put `*` between its factors")
            }
            Doubt::Subscript => {
                format!("in LaTeX, `{typed}` lowers one letter alone: for more, write `_{{{}}}`", &typed[1..])
            }
            Doubt::Index => {
                format!("`{typed}` is read as a product: a name with an index is written as `c_1` or `c[1]`")
            }
            Doubt::Differential => "`d` is read as a parameter: a differential is written as `dx`".into(),
            Doubt::Accent => {
                format!("`{typed}` is read as a name of its own, not as a derivative or a conjugate")
            }
        }
    }
}
