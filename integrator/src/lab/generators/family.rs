//! Integrands that grow with one size.

use itertools::Itertools;
use poly::budget::limits;
use poly::{Error, ErrorKind, Field, Fraction, Poly, Rationals, Result};

use super::Generator;

/// The bits of a coefficient, where the family does not vary them.
const BITS: usize = 8;

/// The degree of the denominator in [`Family::Residues`].
const POLES: usize = 48;

/// Integrands that grow with one size n.
///
/// ```
/// use integrator::generators::Family;
///
/// let f = Family::Repeated.integrand(20, 1)?;
/// assert_eq!(f.denominator().degree(), 20);
/// assert_eq!(f.to_string().parse(), Ok(f));
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Family {
    /// A random denominator of degree n.
    Dense,
    /// Four random factors of degree n/10, with the multiplicities 1 to 4.
    Repeated,
    /// One cubic to the n-th power.
    Power,
    /// n linear factors, with the multiplicities 1 to n.
    Staircase,
    /// A quartic times the square of a quartic, with coefficients of about n bits.
    Wide,
    /// n rational poles.
    Linear,
    /// 48 poles, or n if that is more, which share n distinct rational residues.
    Residues,
    /// A denominator of degree n, with the two residues ±sqrt(2)/4.
    Subfield,
}

impl Family {
    /// Every family.
    pub const ALL: &[Self] = &[
        Self::Dense,
        Self::Repeated,
        Self::Power,
        Self::Staircase,
        Self::Wide,
        Self::Linear,
        Self::Residues,
        Self::Subfield,
    ];

    /// The name, in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Dense => "dense",
            Self::Repeated => "repeated",
            Self::Power => "power",
            Self::Staircase => "staircase",
            Self::Wide => "wide",
            Self::Linear => "linear",
            Self::Residues => "residues",
            Self::Subfield => "subfield",
        }
    }

    /// What the size counts.
    pub fn measure(self) -> &'static str {
        match self {
            Self::Dense | Self::Repeated | Self::Linear | Self::Subfield => "degree",
            Self::Power | Self::Staircase => "multiplicity",
            Self::Wide => "bits",
            Self::Residues => "distinct residues",
        }
    }

    /// The proper fraction over Q of size n for this seed. Its `Display` is the text that `ratint` reads.
    ///
    /// A size below the least that makes sense counts as that one, and one past the limits is an error.
    pub fn integrand(self, n: usize, seed: u64) -> Result<Fraction<Rationals>> {
        Generator::new(&Rationals, seed).integrand(self, n)
    }

    fn require_size(self, n: usize) -> Result<()> {
        let (size, limit) = match self {
            Self::Wide => (n, usize::try_from(limits().bits).unwrap_or(usize::MAX)),
            Self::Power => (n.saturating_mul(3), limits().degree),
            Self::Staircase => (n.saturating_mul(n) / 2, limits().degree),
            _ => (n, limits().degree),
        };
        if size > limit {
            let message = format!("size {n} of the family `{}` is past the limits", self.name());
            return Err(Error::new(ErrorKind::Limit, message));
        }
        Ok(())
    }
}

impl<K: Field> Generator<K> {
    /// The next fraction of size n in a family, as [`Family::integrand`] gives one over Q.
    ///
    /// Each random coefficient is an integer, plus an integer times each of the generator's constants.
    ///
    /// ```
    /// use integrator::generators::{Family, Generator};
    /// use poly::{Field, Parameters};
    ///
    /// let k = Parameters::new(&["a".into()])?;
    /// let f = Generator::new(&k, 1).with_constants(k.symbol("a")).integrand(Family::Dense, 3)?;
    /// assert!(f.to_string().contains('a') && f.denominator().degree() == 3);
    /// # Ok::<(), poly::Error>(())
    /// ```
    pub fn integrand(&mut self, family: Family, n: usize) -> Result<Fraction<K>> {
        let (k, n) = (&self.field.clone(), n.max(1));
        family.require_size(n)?;
        let factors: Vec<_> = match family {
            Family::Dense => vec![self.dense(n, BITS)?],
            Family::Repeated => {
                (1..=4).map(|m| self.dense((n / 10).max(1), BITS).map(|v| v.pow(m))).try_collect()?
            }
            Family::Power => vec![self.dense(3, BITS / 2)?.pow(n)],
            Family::Staircase => self.linear(n, n)?.iter().zip(1..).map(|(v, m)| v.pow(m)).collect(),
            Family::Wide => (1..=2).map(|m| self.dense(4, n.div_ceil(3)).map(|v| v.pow(m))).try_collect()?,
            Family::Linear => self.linear(n, 2 * n)?,
            Family::Residues => {
                return (0..n).try_fold(Fraction::zero(k), |sum, i| {
                    let v = self.dense((POLES.max(n) + i) / n, BITS)?;
                    sum.add(&Fraction::new(&v.derivative().scale(&k.integer(i as i64 + 1)), &v)?)
                });
            }
            Family::Subfield => {
                let half = (n / 2).max(1);
                let (p, q) = (self.dense(half, BITS)?, self.dense(half - 1, BITS)?);
                let norm = p.pow(2) - q.pow(2).scale(&k.integer(2));
                return Fraction::new(&(p.derivative() * &q - p * q.derivative()), &norm);
            }
        };
        let (denominator, bits) = (Poly::product(k, factors), if family == Family::Wide { n } else { BITS });
        Fraction::new(&self.dense(denominator.degree().saturating_sub(1), bits)?, &denominator)
    }

    /// c, plus a random integer times each constant.
    fn mixed(&mut self, c: K::Element, bits: usize) -> Result<K::Element> {
        let k = &self.field;
        self.constants
            .iter()
            .try_fold(c, |sum, t| Ok(k.add(&sum, &k.mul(t, &k.rational(&self.random.integer(bits))?))))
    }

    fn dense(&mut self, degree: usize, bits: usize) -> Result<Poly<K>> {
        let coefficient =
            |_| self.field.rational(&self.random.integer(bits)).and_then(|c| self.mixed(c, bits));
        let coefficients = (0..=degree).map(coefficient).try_collect()?;
        Ok(Poly::new(&self.field, coefficients))
    }

    /// Linear factors, whose roots have distinct integer terms from -reach up to reach.
    fn linear(&mut self, count: usize, reach: usize) -> Result<Vec<Poly<K>>> {
        let (k, roots) = (self.field.clone(), self.random.distinct(count, 2 * reach));
        let factor =
            |root| Ok(Poly::new(&k, vec![self.mixed(k.integer(reach as i64 - root), BITS / 2)?, k.one()]));
        roots.into_iter().map(factor).collect()
    }
}
