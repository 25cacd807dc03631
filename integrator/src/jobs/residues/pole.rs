//! One pole.

use std::fmt;

use poly::Expr;

/// A pole, with its order and its residue. [`residues`](crate::residues()) has an example.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pole {
    pub(super) location: Expr,
    pub(super) polynomial: Option<Expr>,
    pub(super) decimal: Option<String>,
    pub(super) order: usize,
    pub(super) residue: Expr,
}

impl Pole {
    /// The pole; where it has no closed form, the symbol that stands for it.
    pub fn location(&self) -> &Expr {
        &self.location
    }

    /// Where the pole has no closed form, its irreducible polynomial in that symbol.
    pub fn polynomial(&self) -> Option<&Expr> {
        self.polynomial.as_ref()
    }

    /// A decimal such as `0.5 - 1.25*I` that tells the pole from the other roots of its polynomial.
    ///
    /// A polynomial with parameters has none, and this one pole then stands for each of its roots.
    pub fn decimal(&self) -> Option<&str> {
        self.decimal.as_deref()
    }

    /// The order, at least 1.
    pub fn order(&self) -> usize {
        self.order
    }

    /// The coefficient of 1/(x - pole) in the Laurent series.
    pub fn residue(&self) -> &Expr {
        &self.residue
    }
}

impl fmt::Display for Pole {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let t = &self.location;
        match (&self.polynomial, &self.decimal) {
            (Some(p), Some(decimal)) => write!(f, "the root {t} of {p} near {decimal}")?,
            (Some(p), None) => write!(f, "each root {t} of {p}")?,
            (None, _) => t.fmt(f)?,
        }
        write!(f, ": order {}, residue {}", self.order, self.residue)
    }
}
