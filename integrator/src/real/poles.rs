//! The integral of a fraction with an irreducible denominator, from the closed forms of its poles.

use itertools::Itertools;
use malachite::base::num::arithmetic::traits::Gcd;
use poly::{Poly, PrimeField, Result};

use super::closed::closed_form;
use super::term::Term;
use super::{Draft, Writer};
use crate::constants::Domain;
use crate::options::Form;
use crate::plan::{Variable, centre, in_powers_of, vanishing_at};

/// (c, r) with a = c v' + r, and r of lower degree than v'.
pub(crate) fn split_derivative<K: Domain>(a: &Poly<K>, v: &Poly<K>) -> Result<(K::Element, Poly<K>)> {
    let (multiple, rest) = a.div_rem(&v.derivative())?;
    Ok((multiple.coefficient(0), rest))
}

impl Writer<'_> {
    /// The c for which a/v is c v'/v, where log(v) does not cross its branch cut.
    fn single_residue<K: Domain>(self, a: &Poly<K>, v: &Poly<K>) -> Result<Option<K::Element>> {
        if a.length() != v.degree() || !(v.degree() == 1 || K::is_real_from(v, 1, self.scope)) {
            return Ok(None);
        }
        if v.degree() == 1 {
            return v.field().div(&a.leading(), &v.leading()).map(Some);
        }
        // One prime rules out most cases, at less than the cost of a division of long numbers.
        if let Some(p) = PrimeField::large().next().filter(|_| K::NUMERIC)
            && let (Some(a), Some(v)) = (a.image(&p), v.image(&p))
            && !a.is_zero()
            && a.monic()? != v.derivative().monic()?
        {
            return Ok(None);
        }
        let (c, rest) = split_derivative(a, v)?;
        Ok(rest.is_zero().then_some(c))
    }

    /// The integral of a(u)/v(u) without a sum over roots, where there is one.
    pub(super) fn over_poles<K: Domain>(
        self,
        a: &Poly<K>,
        v: &Poly<K>,
        u: &Variable,
    ) -> Result<Option<Draft<K>>> {
        let is_real_quadratic = v.degree() == 2 && K::is_real_from(v, 0, self.scope);
        if is_real_quadratic && self.form == Form::Real {
            let (c, rest) = split_derivative(a, v)?;
            let logs = (!v.field().is_zero(&c)).then(|| (c, v.clone())).into_iter().collect();
            let terms = if rest.is_zero() { Vec::new() } else { self.quadratic(&rest.leading(), v, u)? };
            return Ok(Some(Draft { logs, terms }));
        }
        if let Some(c) = self.single_residue(a, v)? {
            return Ok(Some(Draft { logs: vec![(c, v.clone())], terms: Vec::new() }));
        }
        let terms = match (self.form, v.degree()) {
            (Form::RootSum, _) => None,
            (_, 2) if !is_real_quadratic => Some(self.complex_quadratic(a, v, u)?),
            _ => self.over_roots(a, v, u)?,
        };
        Ok(terms.map(Draft::from))
    }

    /// The integral from the closed forms of the poles, after any substitution that lowers their degree.
    fn over_roots<K: Domain>(self, a: &Poly<K>, v: &Poly<K>, u: &Variable) -> Result<Option<Vec<Term>>> {
        let k = v.field();
        if let Some((root, _)) = (v.degree() > 2).then(|| centre(v, self.scope)).transpose()?.flatten() {
            let y = vanishing_at(k, &root)?;
            let (scale, v) = in_powers_of(v, &y)?.primitive()?;
            let a = in_powers_of(a, &y)?.scale(&k.inv(&k.mul(&scale, &y.leading()))?);
            return self.over_roots(&a, &v, &u.within(&y, self.scope)?);
        }
        // Where v is in u^s, the term u^j of a is integrated in u^g, for g = gcd(j + 1, s).
        let class = |j: &usize| (j + 1).gcd(v.stride());
        let mut terms = Vec::new();
        for g in a.support().map(|j| class(&j)).sorted().rev().dedup() {
            let own = a.coefficients().enumerate().map(|(j, c)| if class(&j) == g { c } else { k.zero() });
            let part = Poly::new(k, own.collect());
            let found = if g > 1 {
                let part = part.shift_down(g - 1).deflate(g).scale(&k.inv(&k.integer(g as i64))?);
                let u = &u.raised(g);
                self.over_poles(&part, &v.deflate(g), u)?.map(|draft| self.flatten(draft, u)).transpose()?
            } else if let Some(roots) = closed_form(v, self.scope)? {
                let residues = roots.values(&part.div_mod(&v.derivative(), v)?)?;
                Some(self.at_roots(&roots.list, &residues, &u.to_expr())?)
            } else {
                None
            };
            let Some(found) = found else { return Ok(None) };
            terms.extend(found);
        }
        Ok(Some(terms))
    }
}
