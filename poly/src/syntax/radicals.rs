//! The field of the radicals that an input has.

use itertools::Itertools;

use super::Syntax;
use crate::{Error, ErrorKind, Field, Radicals, Rationals, Result};

impl<K: Field> Radicals<K> {
    /// K with the principal root of each radicand and index, innermost first, as [`Syntax::radicals`]
    /// lists them. A radicand with a parameter or pi in it is [`ErrorKind::Unsupported`].
    pub fn new(base: &K, roots: &[(Syntax, u64)]) -> Result<Self> {
        if base.characteristic() != 0 || roots.iter().any(|(_, index)| *index == 0) {
            let message = "radicals need a field of characteristic 0, and positive indices";
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        let mut field = Self::without_roots(base);
        // Roots of rational numbers go first, so that nested ones are written in terms of them.
        let is_nested = |radicand: &Syntax| radicand.constant(&Rationals).is_err();
        for (radicand, index) in roots.iter().sorted_by_cached_key(|(radicand, _)| is_nested(radicand)) {
            field.adjoin_number(&radicand.constant(&field)?, *index)?;
        }
        Ok(field)
    }
}
