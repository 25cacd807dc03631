//! Each kernel over Q, as one over Z.

use std::borrow::Cow;

use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::num::basic::traits::{One, Zero};
use malachite::{Integer, Rational};

use super::split;
use super::storage::{clear, shared};
use crate::algebra::{Kernels, plain};
use crate::budget::{check_large, checkpoint};
use crate::kernels::integer::{IntPoly, div_exact, mul, small, spread};
use crate::kernels::linear;
use crate::kernels::rational::ratio;
use crate::prime_fields::factor;
use crate::runtime::tuning;
use crate::{Matrix, Poly, PrimeField, Product, Rationals, Result};

/// A numerator up to this many times as tall as the divisor adds few primes to those that an inverse takes.
const SHORT_NUMERATOR_RATIO: u64 = 4;

/// It may be taller by these few words besides, which cost a prime each.
const SHORT_NUMERATOR_BITS: u64 = 256;

type Q = Poly<Rationals>;

/// The content of the numerator, and its primitive part.
fn content_and_primitive(a: &Q) -> (Integer, Cow<'_, IntPoly>) {
    let content = a.numerator().content();
    let primitive = cancelled(a.numerator(), &content);
    (content, primitive)
}

fn cancelled<'a>(a: &'a IntPoly, divisor: &Integer) -> Cow<'a, IntPoly> {
    if *divisor == 1u64 { Cow::Borrowed(a) } else { Cow::Owned(a.clone().divided(divisor)) }
}

/// a n/d.
fn fraction(a: IntPoly, n: &Integer, d: Integer) -> Q {
    Q::from_parts(if *n == 1u64 { a } else { a.update(|c| *c *= n) }, d)
}

fn monic(primitive: IntPoly) -> Q {
    let leading = primitive.leading().clone();
    Q::from_coprime(primitive, leading)
}

/// c/a modulo the modulus, from images, for c and a of lower degrees than it and not zero.
fn modular_quotient(c: &Q, a: &Q, modulus: &Q) -> Option<Q> {
    let ((c_content, c_part), (a_content, a_part)) = (content_and_primitive(c), content_and_primitive(a));
    let (quotient, denominator) = c_part.modular_quotient(&a_part, &content_and_primitive(modulus).1)?;
    let scale = ratio(&(c_content * a.denominator()), &(a_content * c.denominator()));
    Some(Q::from_parts(quotient, denominator).scale(&scale))
}

fn is_modular(a: &Q) -> bool {
    a.length() >= tuning::MODULAR_INVERSE
}

impl Kernels<Self> for Rationals {
    /// By Gauss's lemma, a denominator can cancel only with the content of the other factor.
    fn mul(a: &Q, b: &Q) -> Q {
        // Short numbers are multiplied first, and reduced once.
        if let Some(denominator) = small(a.denominator()).and_then(|d| d.checked_mul(small(b.denominator())?))
        {
            return Q::from_parts(a.numerator() * b.numerator(), denominator.into());
        }
        let (left, right) = (shared(b.denominator(), a.numerator()), shared(a.denominator(), b.numerator()));
        let numerator = &*cancelled(a.numerator(), &left) * &*cancelled(b.numerator(), &right);
        let denominator = mul(&div_exact(a.denominator(), &right), &div_exact(b.denominator(), &left));
        Q::from_coprime(numerator, denominator)
    }

    fn pow(a: &Q, n: usize) -> Q {
        check_large((a.height_bits() - 1).saturating_mul(n as u64) / 64);
        match n {
            1 => a.clone(),
            _ => Q::from_coprime(a.numerator().pow(n), a.denominator().pow(n as u64)),
        }
    }

    fn div_rem(a: &Q, b: &Q) -> Result<(Q, Q)> {
        let (content, divisor) = content_and_primitive(b);
        let mut division = a.numerator().divide(&divisor);
        let denominator = mul(&division.scale, a.denominator());
        let quotient = fraction(division.take_quotient(), b.denominator(), mul(&denominator, &content));
        Ok((quotient, Q::from_parts(division.remainder, denominator)))
    }

    fn rem(a: &Q, b: &Q) -> Result<Q> {
        let divisor = content_and_primitive(b).1;
        let (remainder, scale) = match &divisor[..] {
            [_] => return Ok(Q::zero(&Self)),
            [u, v] => (IntPoly::new(vec![a.numerator().evaluate(&-u, v)]), v.pow(a.degree() as u64)),
            _ => {
                let division = a.numerator().divide(&divisor);
                (division.remainder, division.scale)
            }
        };
        Ok(Q::from_parts(remainder, mul(&scale, a.denominator())))
    }

    /// A tree would multiply long numbers by long ones, where each direct division has one short factor.
    fn remainders(a: &Q, moduli: &[Q]) -> Result<Vec<Q>> {
        let words = 16 + (a.height_bits() as usize + 4 * a.length()) / 64;
        spread(moduli, a.length().saturating_mul(words), |modulus| a.rem(modulus)).into_iter().collect()
    }

    /// By Gauss's lemma, a quotient by a primitive polynomial lies over Z, and keeps the content.
    fn try_div(a: &Q, b: &Q) -> Result<Option<Q>> {
        let (content, divisor) = content_and_primitive(b);
        Ok(a.numerator().try_div(&divisor).map(|quotient| {
            let quotient = Q::from_coprime(quotient, a.denominator().clone());
            if content == *b.denominator() {
                return quotient;
            }
            quotient.scale(&ratio(b.denominator(), &content))
        }))
    }

    fn monic(a: &Q) -> Result<Q> {
        Ok(monic(a.numerator().clone().primitive()))
    }

    fn primitive(a: &Q) -> Result<(Rational, Q)> {
        let (content, primitive) = content_and_primitive(a);
        Ok((ratio(&content, a.denominator()), Q::from_numerator(primitive.into_owned())))
    }

    fn height_bits(a: &Q) -> Option<u64> {
        Some(a.height_bits())
    }

    fn cleared(a: &Q) -> (Rational, Q) {
        (ratio(&Integer::ONE, a.denominator()), Q::from_numerator(a.numerator().clone()))
    }

    fn integral(a: &Q) -> Result<Q> {
        let terms = a.numerator().iter().zip(1u64..).map(|(c, i)| ratio(c, &Integer::from(i)));
        let integral = Q::new(&Self, std::iter::once(Rational::ZERO).chain(terms).collect());
        Ok(if *a.denominator() == 1u64 {
            integral
        } else {
            integral.with(integral.storage.times(&Integer::ONE, a.denominator()))
        })
    }

    fn image(a: &Q, target: &PrimeField) -> Option<Poly<PrimeField>> {
        let m = target.modulus();
        let denominator = Some(m.integer(a.denominator())).filter(|&d| d != 0)?;
        Some(Poly::new(target, m.scaled(m.image(a.numerator()), m.inv(denominator))))
    }

    fn evaluate(a: &Q, at: &Rational) -> Rational {
        let (u, v) = split(at);
        ratio(&a.numerator().evaluate(&u, &v), &mul(&v.pow(a.degree() as u64), a.denominator()))
    }

    fn taylor(a: &Q, at: &Rational, terms: usize) -> Q {
        let (u, v) = split(at);
        Q::from_parts(a.numerator().taylor(&u, &v, terms), mul(&v.pow(a.degree() as u64), a.denominator()))
    }

    fn gcd(a: &Q, b: &Q) -> Result<Q> {
        Ok(a.numerator().shared_factor(b.numerator()).map_or_else(|| Q::one(&Self), |(gcd, ..)| monic(gcd)))
    }

    /// The divisions that prove a modular gcd give the quotients.
    fn shared_factor(a: &Q, b: &Q) -> Result<Option<[Q; 3]>> {
        Ok(a.numerator().shared_factor(b.numerator()).map(|(gcd, left, right)| {
            let over = |quotient, f: &Q| Q::from_coprime(quotient, f.denominator().clone());
            [Q::from_numerator(gcd), over(left, a), over(right, b)]
        }))
    }

    fn extended_gcd(a: &Q, b: &Q) -> Result<(Q, Q, Q)> {
        plain::extended_gcd_by_inverse(a, b)
    }

    fn inverse_mod(a: &Q, modulus: &Q) -> Result<Option<Q>> {
        if is_modular(a) {
            return Ok(modular_quotient(&Q::one(&Self), a, modulus));
        }
        let (content, primitive) = content_and_primitive(a);
        let inverse = primitive.fraction_free_inverse(modulus.numerator());
        Ok(inverse.map(|(s, denominator)| fraction(s, a.denominator(), mul(&denominator, &content))))
    }

    fn div_mod(c: &Q, a: &Q, modulus: &Q) -> Result<Option<Q>> {
        // A long numerator would cost a prime for each of its words, and needs only one product.
        if is_modular(a)
            && !c.is_zero()
            && c.numerator().height_bits() <= SHORT_NUMERATOR_RATIO * a.height_bits() + SHORT_NUMERATOR_BITS
        {
            return Ok(modular_quotient(c, a, modulus));
        }
        plain::div_mod(c, a, modulus)
    }

    fn resultant(a: &Q, b: &Q) -> Result<Rational> {
        let ((a_content, a_part), (b_content, b_part)) = (content_and_primitive(a), content_and_primitive(b));
        let weigh = |x: &Integer, y: &Integer| x.pow(b.degree() as u64) * y.pow(a.degree() as u64);
        let numerator = a_part.resultant(&b_part) * weigh(&a_content, &b_content);
        Ok(ratio(&numerator, &weigh(a.denominator(), b.denominator())))
    }

    /// Each column is cleared of its denominators, which scales its unknown.
    fn solve(matrix: &Matrix<Self>, right: &[Rational]) -> Result<Option<Vec<Rational>>> {
        let (width, entries) = (matrix.width(), matrix.rows().collect::<Vec<_>>());
        let mut rows: Vec<_> = right.iter().map(|_| Vec::with_capacity(width + 1)).collect();
        let mut append = |(column, scale): (Vec<Integer>, Integer)| {
            checkpoint();
            rows.iter_mut().zip(column).for_each(|(row, entry)| row.push(entry));
            scale
        };
        let scales: Vec<_> = (0..width).map(|j| append(clear(entries.iter().map(|row| &row[j])))).collect();
        let right_scale = append(clear(right.iter()));
        Ok(linear::solve(rows, width).map(|(numerators, denominator)| {
            let denominator = denominator * right_scale;
            numerators.iter().zip(&scales).map(|(x, scale)| ratio(&mul(x, scale), &denominator)).collect()
        }))
    }

    fn factor(a: &Q) -> Result<Product<Self>> {
        let (content, primitive) = content_and_primitive(a);
        let powers = factor::over_integers(&primitive)?.into_iter().map(|(f, e)| (Q::from_numerator(f), e));
        Ok(Product::from_distinct(&Self, ratio(&content, a.denominator()), powers.collect()))
    }
}
