#![doc = include_str!("../README.md")]

mod classical;
mod digits;
mod mack;
mod quadratic;
mod working;

#[cfg(test)]
mod tests;

pub use digits::reduce_principal_part;
pub use poly;
use poly::steps::Steps;
use poly::{Error, ErrorKind, Field, Fraction, Poly, Product, Reduction, Result};

/// A square-free factor of the denominator, with its multiplicity.
type Power<'a, K> = (&'a Poly<K>, usize);

/// A variant of Hermite reduction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Partial fractions, then integration by parts on each of them.
    Classical,
    /// No partial fractions: lowers one power of one factor at a time.
    Quadratic,
    /// Mack's linear variant: lowers the powers of all repeated factors at once.
    #[default]
    Mack,
    /// Principal parts in base V, each reduced digit by digit: see [`reduce_principal_part`].
    Digits,
}

impl Method {
    /// Every variant.
    pub const ALL: &[Self] = &[Self::Classical, Self::Quadratic, Self::Mack, Self::Digits];

    /// Reduces f, whose denominator is `factors` up to a constant.
    ///
    /// The factors must be square-free and pairwise coprime: a square-free factorization serves, and so does
    /// [`Poly::factor`]. A positive characteristic must exceed the degree of the denominator.
    pub fn reduce<K: Field>(
        self,
        f: &Fraction<K>,
        factors: &Product<K>,
        steps: &mut Steps,
    ) -> Result<Reduction<K>> {
        Reduction::by(f, steps, |f, steps| {
            let (a, powers) = over_factors(f, factors)?;
            self.over_powers(&a, &powers, steps)
        })
    }

    /// Reduces f, and finds just what this variant needs of the denominator: a chain of gcds for Mack's, and the
    /// square-free factors for the others. No factorization is validated, so this is the call to time.
    ///
    /// A positive characteristic must exceed the degree of the denominator.
    pub fn reduce_unfactored<K: Field>(self, f: &Fraction<K>, steps: &mut Steps) -> Result<Reduction<K>> {
        Reduction::by(f, steps, |f, steps| {
            let (k, a, d) = (f.field(), f.numerator(), f.denominator());
            if self == Self::Mack {
                let layers = mack::layers_by_gcds(d)?;
                let leading = layers.iter().map(|(layer, count)| k.pow(&layer.leading(), *count as u64));
                let unit = leading.fold(k.inv(&d.leading())?, |unit, c| k.mul(&unit, &c));
                return mack::reduce(&a.scale(&unit), &layers, steps);
            }
            let factors = d.square_free()?;
            let powers: Vec<_> = factors.powers().iter().map(|(v, m)| (v, *m as usize)).collect();
            self.over_powers(&a.scale(&k.inv(factors.unit())?), &powers, steps)
        })
    }

    /// The rational part and the remainder of A over the product of the powers.
    fn over_powers<K: Field>(
        self,
        a: &Poly<K>,
        powers: &[Power<K>],
        steps: &mut Steps,
    ) -> Result<(Fraction<K>, Fraction<K>)> {
        match self {
            Self::Classical => classical::reduce(a, powers, steps),
            Self::Quadratic => quadratic::reduce(a, powers, steps),
            Self::Mack => mack::reduce(a, &mack::layers_of_powers(a.field(), powers), steps),
            Self::Digits => digits::reduce(a, powers, steps),
        }
    }
}

/// Reduces f by Mack's variant, which finds all that it needs of the denominator by gcds.
///
/// A positive characteristic must exceed the degree of the denominator.
pub fn reduce<K: Field>(f: &Fraction<K>) -> Result<Reduction<K>> {
    Method::Mack.reduce_unfactored(f, &mut Steps::default())
}

/// Whether the integral of f is a rational function. No log part is computed.
pub fn has_rational_integral<K: Field>(f: &Fraction<K>) -> Result<bool> {
    Ok(reduce(f)?.remainder().is_zero())
}

/// The numerator of f over the product of the powers, and the powers.
fn over_factors<'a, K: Field>(
    f: &Fraction<K>,
    factors: &'a Product<K>,
) -> Result<(Poly<K>, Vec<Power<'a, K>>)> {
    let k = f.field();
    let message = "the factors must be square-free and coprime, and their product must be the denominator";
    let invalid = || Error::new(ErrorKind::InvalidArgument, message);
    let powers = factors.powers().iter().map(|(v, m)| Some((v, usize::try_from(*m).ok()?)));
    let powers: Vec<_> = powers.collect::<Option<_>>().ok_or_else(invalid)?;
    let degree = powers.iter().fold(0usize, |sum, (v, m)| sum.saturating_add(v.degree().saturating_mul(*m)));
    if degree != f.denominator().degree() || powers.iter().any(|(v, _)| v.is_constant()) {
        return Err(invalid());
    }
    let radical = Poly::product(k, powers.iter().map(|&(v, _)| v.clone()));
    let product = expand(k, &powers);
    let unit = k.div(&product.leading(), &f.denominator().leading())?;
    if f.denominator().scale(&unit) != product || !radical.gcd(&radical.derivative())?.is_one() {
        return Err(invalid());
    }
    Ok((f.numerator().scale(&unit), powers))
}

fn expand<K: Field>(k: &K, powers: &[Power<K>]) -> Poly<K> {
    Poly::product(k, powers.iter().map(|(v, m)| v.pow(*m)))
}

/// B_1/V^(m-1) + B_2/V^(m-2) + ... + B_(m-1)/V, by Horner's rule.
fn join<K: Field>(numerators: &[Poly<K>], v: &Poly<K>) -> Result<Fraction<K>> {
    let numerator = numerators.iter().rev().fold(Poly::zero(v.field()), |sum, b| sum * v + b);
    Fraction::new(&numerator, &v.pow(numerators.len()))
}
