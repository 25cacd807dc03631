//! Results over Q from their images modulo many primes.

use std::any::Any;

use itertools::Itertools;
use malachite::base::num::basic::traits::One;
use malachite::{Integer, Natural};

use crate::budget::{checkpoint, limits, parallel_map};
use crate::kernels::integer::{IntPoly, combine, fractions, probe};
use crate::kernels::modular::Modulus;
use crate::{Error, ErrorKind, Field, Poly, PrimeField, Rationals, Result};

/// If so many primes in a row give no image, the search is given up.
const PATIENCE: usize = 8;

/// From this many primes on, a batch is worth spreading over threads.
const PARALLEL_PRIMES: usize = 16;

/// Finds polynomials over Q from their images modulo primes, by Chinese remainders and rational
/// reconstruction. It takes as many primes as the size of the answer asks for, and needs no bound.
///
/// `image` gives the polynomials modulo one prime, with their *shape*, or `None` for a prime that it cannot
/// use. Only images of one shape are combined, the most frequent one, so the shape must tell an unlucky
/// prime from the others. `prove` has to check each candidate exactly: it returns the result, or `None` to
/// ask for more primes. The outcome is `None` where several primes in a row give no image.
///
/// ```
/// use poly::{Poly, Rationals, lift_from_primes};
///
/// let a = Poly::from_integers(&Rationals, &[3, 5]);
/// let m = Poly::from_integers(&Rationals, &[1, 0, 1]);
/// let inverse = lift_from_primes(
///     |p| Some(((), vec![a.image(p)?.inverse_mod(&m.image(p)?).ok()??])),
///     |(), mut lifted| Ok((&a * &lifted[0]).rem(&m)?.is_one().then(|| lifted.remove(0))),
/// )?;
/// assert_eq!(inverse, a.inverse_mod(&m)?);
/// # Ok::<(), poly::Error>(())
/// ```
pub fn lift_from_primes<S: PartialEq + Send, T>(
    image: impl Fn(&PrimeField) -> Option<(S, Vec<Poly<PrimeField>>)> + Sync,
    mut prove: impl FnMut(&S, Vec<Poly<Rationals>>) -> Result<Option<T>>,
) -> Result<Option<T>> {
    let mut primes = PrimeField::large();
    let mut groups: Vec<(S, Images)> = Vec::new();
    let (mut used, mut misses) = (0, 0);
    while misses < PATIENCE {
        let batch = primes.by_ref().take(1 + used / 3).collect_vec();
        used += batch.len();
        require_bits(used as u64 * 31)?;
        let images = images_at(&batch, &image);
        misses = if images.is_empty() { misses + batch.len() } else { 0 };
        for (prime, (shape, polynomials)) in images {
            let known = groups.iter().position(|(known, _)| *known == shape).unwrap_or_else(|| {
                groups.push((shape, Images::default()));
                groups.len() - 1
            });
            groups[known].1.0.push((prime, polynomials));
        }
        if let Some((shape, images)) = groups.iter().max_by_key(|(_, images)| images.0.len())
            && let Some(candidate) = images.reconstruct()
            && let Some(result) = prove(shape, candidate)?
        {
            return Ok(Some(result));
        }
    }
    Ok(None)
}

/// Polynomials over Z whose coefficients have at most `bits` bits, from their images.
///
/// `image` may refuse finitely many primes.
pub(crate) fn lift_bounded(
    bits: u64,
    image: impl Fn(&PrimeField) -> Option<Vec<Poly<PrimeField>>> + Sync,
) -> Result<Vec<Poly<Rationals>>> {
    require_bits(bits)?;
    let mut primes = PrimeField::large();
    let (mut images, mut known) = (Images::default(), 0);
    while known <= bits {
        let batch = primes.by_ref().take(1 + (bits - known) as usize / 62).collect_vec();
        for (prime, polynomials) in images_at(&batch, &image) {
            known += u64::from(prime.characteristic().ilog2());
            images.0.push((prime, polynomials));
        }
    }
    let (lengths, words) = images.flatten();
    Ok(regroup(&lengths, combine(&words), &Integer::ONE))
}

fn require_bits(bits: u64) -> Result<()> {
    if bits > limits().bits {
        let message = format!("the result needs numbers of more than {} bits", limits().bits);
        return Err(Error::new(ErrorKind::Limit, message));
    }
    Ok(())
}

fn images_at<T: Send>(
    primes: &[PrimeField],
    image: &(impl Fn(&PrimeField) -> Option<T> + Sync),
) -> Vec<(PrimeField, T)> {
    let at = |prime: &PrimeField| {
        checkpoint();
        Some((*prime, image(prime)?))
    };
    if primes.len() < PARALLEL_PRIMES {
        return primes.iter().filter_map(at).collect();
    }
    parallel_map(primes, at).into_iter().flatten().collect()
}

/// The images of a list of polynomials, modulo one or more primes.
#[derive(Default)]
struct Images(Vec<(PrimeField, Vec<Poly<PrimeField>>)>);

impl Images {
    /// The length of each polynomial, and for each prime all the coefficients in a row.
    fn flatten(&self) -> (Vec<usize>, Vec<(Modulus, Vec<u64>)>) {
        let count = self.0.iter().map(|(_, images)| images.len()).max().unwrap_or(0);
        let length = |i| self.0.iter().filter_map(|(_, images)| images.get(i)).map(Poly::length).max();
        let lengths = (0..count).filter_map(length).collect_vec();
        let row = |images: &[Poly<PrimeField>]| {
            images.iter().zip(&lengths).flat_map(|(f, &n)| f.coefficients().pad_using(n, |_| 0)).collect()
        };
        let rows = self.0.iter().map(|(prime, images)| (prime.modulus(), row(images))).collect();
        (lengths, rows)
    }

    /// One combination of all the coefficients tells cheaply whether there are primes enough, and gives
    /// their common denominator.
    fn reconstruct(&self) -> Option<Vec<Poly<Rationals>>> {
        let (lengths, words) = self.flatten();
        let modulus = words.iter().map(|(m, _)| Integer::from(m.get())).product();
        let probes = words.iter().map(|(m, row)| (*m, vec![probe(*m, row)])).collect_vec();
        let (_, common) = fractions(&combine(&probes), &modulus, Natural::ONE)?;
        let (numerators, common) = fractions(&combine(&words), &modulus, common.unsigned_abs_ref().clone())?;
        Some(regroup(&lengths, numerators, &common))
    }
}

fn regroup(lengths: &[usize], numerators: Vec<Integer>, denominator: &Integer) -> Vec<Poly<Rationals>> {
    let mut numerators = numerators.into_iter();
    let next =
        |&n| Poly::from_parts(IntPoly::new(numerators.by_ref().take(n).collect()), denominator.clone());
    lengths.iter().map(next).collect()
}

impl<K: Field> Poly<K> {
    /// The same polynomial over Q, if all its coefficients are rational numbers.
    pub fn to_rationals(&self) -> Option<Poly<Rationals>> {
        if let Some(same) = (self as &dyn Any).downcast_ref::<Poly<Rationals>>() {
            return Some(same.clone());
        }
        if self.field().characteristic() != 0 {
            return None;
        }
        let coefficients = self.coefficients().map(|c| self.field().to_rational(&c));
        Some(Poly::new(&Rationals, coefficients.collect::<Option<_>>()?))
    }

    /// A polynomial over Q, as one over `field`; an error where the characteristic divides a denominator.
    pub fn from_rationals(field: &K, a: &Poly<Rationals>) -> Result<Self> {
        if let Some(same) = (a as &dyn Any).downcast_ref::<Self>() {
            return Ok(same.clone());
        }
        Ok(Self::new(field, a.coefficients().map(|c| field.rational(&c)).try_collect()?))
    }
}
