//! What a surd has powers of.

use std::cell::OnceCell;
use std::rc::Rc;

use poly::{Expr, Natural, Parametric, Rational, Result};

use super::Surd;
use crate::constants::Scope;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Base {
    /// A prime or a polynomial in the parameters. Its exponent is kept between 0 and 1.
    Simple(Parametric),
    /// A sum with radicals in it. Its exponent is kept below 1.
    Nested(Surd),
    /// The value of a function. Its exponent is an integer.
    Opaque(Expr),
}

/// What is known of every power of an atom, for the assumed signs of the parameters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Nature {
    Positive,
    Real,
    Unknown,
}

#[derive(Debug)]
pub(super) struct Atom {
    pub(super) base: Base,
    pub(super) nature: Nature,
    is_natural: bool,
    /// A nested base as it is written, which it mostly is many times.
    written: OnceCell<Expr>,
    /// A number, and the atom whose base is that many times this one.
    multiple: OnceCell<(Natural, Rc<Atom>)>,
}

impl PartialEq for Atom {
    fn eq(&self, other: &Self) -> bool {
        match (self.natural(), other.natural()) {
            (None, None) => std::ptr::eq(self, other) || self.base == other.base,
            (own, other) => own == other,
        }
    }
}

impl Eq for Atom {}

impl Atom {
    pub(super) fn new(base: Base, nature: Nature) -> Rc<Self> {
        let is_natural = |q: Rational| *q.denominator_ref() == 1u64 && q > 1u64;
        let is_natural = matches!(&base, Base::Simple(base) if base.to_rational().is_some_and(is_natural));
        Rc::new(Self { base, nature, is_natural, written: OnceCell::new(), multiple: OnceCell::new() })
    }

    pub(super) fn simple(base: Parametric, scope: &Scope) -> Rc<Self> {
        let nature = scope.sign(&base).into();
        Self::new(Base::Simple(base), nature)
    }

    /// The base, where it is an integer above 1.
    pub(super) fn natural(&self) -> Option<&Natural> {
        match &self.base {
            Base::Simple(base) if self.is_natural => Some(base.coefficient().numerator_ref()),
            _ => None,
        }
    }

    /// The atom of n times a nested base of numbers.
    pub(super) fn multiple(&self, n: Natural) -> Option<Rc<Self>> {
        let Base::Nested(base) = &self.base else { return None };
        let multiple = || Self::new(Base::Nested(base.times(&(&n).into())), self.nature);
        base.is_numeric().then(|| match self.multiple.get_or_init(|| (n.clone(), multiple())) {
            (known, atom) if *known == n => atom.clone(),
            _ => multiple(),
        })
    }

    /// The base.
    pub(super) fn to_expr(&self, scope: &Scope) -> Result<Expr> {
        Ok(match (&self.base, self.written.get()) {
            (Base::Simple(base), _) => scope.write(base),
            (Base::Opaque(written), _) | (_, Some(written)) => written.clone(),
            (Base::Nested(base), None) => {
                let written = base.radicand(scope)?;
                self.written.get_or_init(|| written).clone()
            }
        })
    }
}
