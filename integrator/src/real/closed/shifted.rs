//! Polynomials that are in (x - s)^k, for a real s.

use poly::{Poly, Result};

use super::{Root, Roots, closed_form};
use crate::constants::{Domain, Scope, Surd};
use crate::plan::centre;

impl Root {
    pub(super) fn plus(&self, s: &Surd) -> Self {
        match self {
            Self::Single(root) => Self::Single(root + s),
            Self::Pair { re, im, norm } => {
                Self::Pair { re: re + s, im: im.clone(), norm: norm + &(s * &(s + &re.scale(2, 1))) }
            }
        }
    }
}

pub(super) fn roots<'a, K: Domain>(v: &Poly<K>, scope: &'a Scope) -> Result<Option<Roots<'a, K>>> {
    let Some((s, centred)) = centre(v, scope)? else { return Ok(None) };
    let Some(inner) = closed_form(&centred, scope)? else { return Ok(None) };
    let offset = v.field().surd(&s, scope)?;
    let list = inner.list.iter().map(|root| root.plus(&offset)).collect();
    Ok(Some(Roots::new(list, move |p| inner.values(&p.taylor(&s, p.length())))))
}
