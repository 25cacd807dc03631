//! Resultants and subresultants in x: modular over Q, by interpolation over F_p, else fraction-free.

use itertools::Itertools;
use malachite::base::num::arithmetic::traits::{Abs, Lcm, Pow};
use malachite::base::num::basic::traits::One;
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Natural, Rational};

use super::chain::{chain, chain_until};
use crate::algebra::Kernels;
use crate::budget::{checkpoint, limits};
use crate::prime_fields::lift_bounded;
use crate::{Bivariate, Error, ErrorKind, Extension, Field, Poly, Rationals, Result};

impl<K: Field> Bivariate<K> {
    /// The resultant with respect to x, a polynomial in z; 0 where either polynomial is zero.
    pub fn resultant(&self, other: &Self) -> Result<Poly<K>> {
        match (self.degree(), other.degree()) {
            _ if self.is_zero() || other.is_zero() => Ok(Poly::zero(&self.field)),
            (0, n) => Ok(self.leading().pow(n)),
            (m, 0) => Ok(other.leading().pow(m)),
            _ => Ok(self.subresultants(other, &[0])?[0].leading()),
        }
    }

    /// The [subresultants](Poly::subresultants) in x with these indices, which must be below both degrees.
    pub fn subresultants(&self, other: &Self, indices: &[usize]) -> Result<Vec<Self>> {
        if indices.iter().any(|&j| j >= self.degree().min(other.degree())) {
            let message = "the index of a subresultant must be below both degrees";
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        if indices.is_empty() {
            return Ok(Vec::new());
        }
        if (self.degree() as u64).saturating_mul(other.degree() as u64) > limits().expansion {
            let message =
                format!("a resultant of degrees {} and {} is too large", self.degree(), other.degree());
            return Err(Error::new(ErrorKind::Limit, message));
        }
        if let (Some(p), Some(q)) = (self.to_rationals(), other.to_rationals()) {
            return modular(&p, &q, indices)?.iter().map(|s| Self::from_rationals(&self.field, s)).collect();
        }
        if self.field.characteristic() > (self.points(other, 0) + self.height() + other.height()) as u64 {
            return interpolated(self, other, indices);
        }
        Ok(select(&chain(self, other)?, indices))
    }

    /// The monic gcd at the roots of a modulus, from a fraction-free sequence and one inverse; `None` unless the last
    /// subresultant that does not vanish there keeps its degree at all of them, as both polynomials must.
    pub(crate) fn gcd_over(&self, other: &Self, field: &Extension<K>) -> Result<Option<Poly<Extension<K>>>> {
        let keeps_degree = |p: &Self| p.leading().gcd(field.modulus()).map(|common| common.is_one());
        if !keeps_degree(self)? || !keeps_degree(other)? {
            return Ok(None);
        }
        let chain = chain_until(self, other, &|s| s.over(field).is_zero())?;
        let lower = if self.degree() < other.degree() { self } else { other };
        let last = chain.iter().find(|s| !s.is_zero()).unwrap_or(lower);
        keeps_degree(last)?.then(|| last.over(field).monic()).transpose()
    }

    /// The degree in z.
    pub(crate) fn height(&self) -> usize {
        self.coefficients.iter().map(Poly::degree).max().unwrap_or(0)
    }

    /// How many values determine S_j, a determinant with deg q - j rows of p and deg p - j rows of q.
    fn points(&self, other: &Self, j: usize) -> usize {
        (other.degree() - j) * self.height() + (self.degree() - j) * other.height() + 1
    }
}

fn select<P: Clone>(chain: &[P], indices: &[usize]) -> Vec<P> {
    indices.iter().map(|&j| chain[j].clone()).collect()
}

/// Subresultants commute with giving z a value at which neither leading coefficient vanishes.
fn interpolated<K: Field>(
    p: &Bivariate<K>,
    q: &Bivariate<K>,
    indices: &[usize],
) -> Result<Vec<Bivariate<K>>> {
    let k = p.field();
    let points = p.points(q, indices.iter().copied().min().unwrap_or(0));
    let mut results = indices.iter().map(|&j| vec![Poly::zero(k); j + 1]).collect_vec();
    // Newton's interpolation: `nodes` vanishes at the points that are done.
    let mut nodes = Poly::one(k);
    for z in (0..).map(|z| k.integer(z)) {
        checkpoint();
        let (a, b) = (p.at(&z), q.at(&z));
        if a.degree() < p.degree() || b.degree() < q.degree() {
            continue;
        }
        let values = match indices {
            [0] => vec![Poly::constant(k, a.resultant(&b)?)],
            _ => match K::Kernels::subresultants(&a, &b, indices) {
                Some(values) => values,
                None => select(&a.subresultants(&b)?, indices),
            },
        };
        let unit = nodes.scale(&k.inv(&nodes.evaluate(&z))?);
        for (value, result) in values.iter().zip(&mut results) {
            for (i, c) in result.iter_mut().enumerate() {
                *c = &*c + unit.scale(&k.sub(&value.coefficient(i), &c.evaluate(&z)));
            }
        }
        if nodes.length() == points {
            break;
        }
        nodes = nodes.shift_up(1) - nodes.scale(&z);
    }
    Ok(results.into_iter().map(|coefficients| Bivariate::new(k, coefficients)).collect())
}

/// Over Z, Hadamard's bound holds with each entry replaced by the sum of the sizes of its coefficients.
fn modular(
    p: &Bivariate<Rationals>,
    q: &Bivariate<Rationals>,
    indices: &[usize],
) -> Result<Vec<Bivariate<Rationals>>> {
    let ((p, p_scale), (q, q_scale)) = (integral(p), integral(q));
    let rows = |j: usize| ((q.degree() - j) as u64, (p.degree() - j) as u64);
    let (p_rows, q_rows) = rows(indices.iter().copied().min().unwrap_or(0));
    let bits = (p_rows * squared_norm_bits(&p) + q_rows * squared_norm_bits(&q)).div_ceil(2);
    let lifted = lift_bounded(bits, |prime| {
        let images = interpolated(&p.image(prime)?, &q.image(prime)?, indices).ok()?;
        let padded = |(s, j): (Bivariate<_>, &usize)| {
            s.coefficients.into_iter().pad_using(j + 1, |_| Poly::zero(prime))
        };
        Some(images.into_iter().zip(indices).flat_map(padded).collect())
    })?;
    let mut lifted = lifted.into_iter();
    let subresultant = |&j: &usize| {
        let (p_rows, q_rows) = rows(j);
        let scale = Rational::ONE / ((&p_scale).pow(p_rows) * (&q_scale).pow(q_rows));
        Bivariate::new(&Rationals, lifted.by_ref().take(j + 1).map(|c| c.scale(&scale)).collect())
    };
    Ok(indices.iter().map(subresultant).collect())
}

/// (c p, c), where c is the common denominator of p.
fn integral(p: &Bivariate<Rationals>) -> (Bivariate<Rationals>, Rational) {
    let numbers = p.coefficients.iter().flat_map(Poly::coefficients);
    let scale = Rational::from(numbers.fold(Natural::ONE, |lcm, c| lcm.lcm(c.into_denominator())));
    (p.scale(&Poly::constant(&Rationals, scale.clone())), scale)
}

fn squared_norm_bits(p: &Bivariate<Rationals>) -> u64 {
    let size = |c: &Poly<Rationals>| c.coefficients().map(Abs::abs).sum::<Rational>();
    p.coefficients.iter().map(|c| size(c).pow(2u64)).sum::<Rational>().numerator_ref().significant_bits()
}

#[cfg(test)]
mod tests {
    use quickcheck::{Arbitrary, Gen};

    use super::*;

    /// Sparse, so that the chain has gaps.
    fn draw(g: &mut Gen) -> Bivariate<Rationals> {
        let number = |g: &mut Gen| match u8::arbitrary(g) % 3 {
            0 => Rational::from_signeds(i64::from(i16::arbitrary(g)), 1 + i64::from(u8::arbitrary(g) % 3)),
            _ => Rational::from(0),
        };
        let length = 2 + usize::arbitrary(g) % 6;
        let coefficient = |_| Poly::new(&Rationals, vec![number(g), number(g)]);
        Bivariate::new(&Rationals, (0..length).map(coefficient).collect())
    }

    fn determinant(mut rows: Vec<Vec<Rational>>) -> Rational {
        let mut product = Rational::ONE;
        for i in 0..rows.len() {
            let Some(pivot) = (i..rows.len()).find(|&r| rows[r][i] != 0) else { return Rational::from(0) };
            rows.swap(i, pivot);
            product *= if pivot == i { rows[i][i].clone() } else { -&rows[i][i] };
            for r in i + 1..rows.len() {
                let ratio = &rows[r][i] / &rows[i][i];
                rows[r] = rows[r].iter().zip(&rows[i]).map(|(a, b)| a - &ratio * b).collect();
            }
        }
        product
    }

    /// The definition: minors of Sylvester's matrix.
    fn by_minors(p: &Poly<Rationals>, q: &Poly<Rationals>, j: usize) -> Poly<Rationals> {
        let shifts = |f: &Poly<_>, n: usize| (0..n - j).rev().map(|i| f.shift_up(i)).collect_vec();
        let rows = [shifts(p, q.degree()), shifts(q, p.degree())].concat();
        let minor = |i| {
            let columns = (j + 1..p.degree() + q.degree() - j).rev().chain([i]);
            determinant(rows.iter().map(|f| columns.clone().map(|c| f.coefficient(c)).collect()).collect())
        };
        Poly::new(&Rationals, (0..=j).map(minor).collect())
    }

    #[test]
    fn every_route_gives_the_minors_of_sylvesters_matrix() -> Result<()> {
        let g = &mut Gen::from_size_and_seed(100, 1);
        for _ in 0..200 {
            let (p, q, z) = (draw(g), draw(g), Rational::from_signeds(1, 100_003));
            let indices = (0..p.degree().min(q.degree())).collect_vec();
            let expected = indices.iter().map(|&j| by_minors(&p.at(&z), &q.at(&z), j)).collect_vec();
            assert_eq!(p.at(&z).subresultants(&q.at(&z))?, expected);
            let fraction_free = chain(&p, &q)?;
            assert_eq!(fraction_free.iter().map(|s| s.at(&z)).collect_vec(), expected);
            assert_eq!(p.subresultants(&q, &indices)?, fraction_free);
            assert_eq!(p.resultant(&q)?.evaluate(&z), p.at(&z).resultant(&q.at(&z))?);
        }
        Ok(())
    }
}
