//! Gcds with both radicals and parameters, by interpolation in the parameters (Brown).
//!
//! Each step of Euclid's algorithm would bring the norm of a leading coefficient into the denominators.

use super::{Algebraic, Radicals};
use crate::algebra::{Kernels, plain};
use crate::budget::checkpoint;
use crate::{Field, Poly, Result};

impl<K: Field> Radicals<K> {
    pub(super) fn gcd(&self, a: &Poly<Self>, b: &Poly<Self>) -> Result<Poly<Self>> {
        let bound = self.gcd_degree_bound(a, b);
        if bound == Some(0) {
            return Ok(Poly::one(self));
        }
        let is_one_step = bound.is_some_and(|bound| bound + 1 >= a.degree().min(b.degree()));
        let mut coordinates = a.storage.0.iter().chain(&b.storage.0).flat_map(|c| c.0.coefficients());
        match coordinates.find_map(|c| K::Kernels::parameter_of(&c)) {
            Some(y) if !is_one_step => {
                self.interpolate(&self.cleared(a, a.degree())?.1, &self.cleared(b, b.degree())?.1, &y)
            }
            _ => plain::gcd(a, b),
        }
    }

    /// For a and b without denominators, the gcd of their leading coefficients times their monic gcd has
    /// none either. A common divisor that has the degree of an image is the gcd.
    fn interpolate(&self, a: &Poly<Self>, b: &Poly<Self>, y: &K::Element) -> Result<Poly<Self>> {
        let k = self.base();
        let (leading, _) = Poly::new(k, [a, b].map(|p| p.leading().0.coefficient(0)).into()).primitive()?;
        // The interpolant, and the product of y - node over its nodes.
        let mut known: Option<(Poly<Self>, K::Element)> = None;
        let mut node = 1;
        loop {
            checkpoint();
            node += 1;
            let at = |c: &K::Element| K::Kernels::substitute(c, y, node);
            let image = |p: &Poly<Self>| p.map(self, |c| Algebraic(c.0.map(k, |c| at(&c))));
            let scale = at(&leading);
            if k.is_zero(&scale) {
                continue;
            }
            let gcd = image(a).gcd(&image(b))?.scale(&self.embed(scale));
            let linear = k.sub(y, &k.integer(node));
            match known.as_mut().filter(|(sum, _)| sum.degree() <= gcd.degree()) {
                None => known = Some((gcd, linear)),
                Some((sum, _)) if sum.degree() < gcd.degree() => {}
                Some((sum, vanishing)) => {
                    let error = gcd - image(sum);
                    if error.is_zero() && b.try_div(sum)?.is_some() && a.try_div(sum)?.is_some() {
                        return sum.monic();
                    }
                    *sum = &*sum + error.scale(&self.embed(k.div(vanishing, &at(vanishing))?));
                    *vanishing = k.mul(vanishing, &linear);
                }
            }
        }
    }
}
