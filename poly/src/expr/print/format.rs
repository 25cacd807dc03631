//! The choice of a notation.

use std::fmt::{self, Display};
use std::str::FromStr;

use itertools::Itertools;

use crate::{Error, ErrorKind, Result};

/// A notation for [`Expr::display`](crate::Expr::display).
///
/// ```
/// use poly::expr::Format;
/// use poly::syntax::Syntax;
///
/// let expr = Syntax::parse("atan(x^2/E)")?.to_expr()?;
/// assert_eq!(expr.display(Format::Latex).to_string(), r"\arctan\left(\frac{x^{2}}{E}\right)");
/// assert_eq!(expr.display("sympy".parse()?).to_string(), "atan(x**2/Symbol('E'))");
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Plain text, as [`Display`] writes it.
    #[default]
    Text,
    /// LaTeX's math mode, with the package `amsmath`.
    Latex,
    /// For SymPy's `sympify`. A name that may mean something there is written `Symbol('E')`.
    Sympy,
    /// The Wolfram Language. A name that may be built in gets a `$` at its end, and `a_1` is
    /// `a\[UnderBracket]1`.
    Mathematica,
    /// Maxima. A word that may be a keyword or an option there gets a `_` at its end.
    Maxima,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[Self::Text, Self::Latex, Self::Sympy, Self::Mathematica, Self::Maxima];

    /// The name in lower case, which [`FromStr`] reads.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Latex => "latex",
            Self::Sympy => "sympy",
            Self::Mathematica => "mathematica",
            Self::Maxima => "maxima",
        }
    }
}

impl Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Format {
    type Err = Error;
    fn from_str(name: &str) -> Result<Self> {
        Self::ALL.iter().copied().find(|format| format.name().eq_ignore_ascii_case(name)).ok_or_else(|| {
            let message = format!("`{name}` is not one of the formats {}", Self::ALL.iter().join(", "));
            Error::new(ErrorKind::InvalidArgument, message)
        })
    }
}
