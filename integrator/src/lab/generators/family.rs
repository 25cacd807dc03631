//! Integrands over Q that grow with one size.

use poly::budget::limits;
use poly::{Error, ErrorKind, Field, Fraction, Poly, Rationals as Q, Result};

use super::random::Random;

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

    /// The proper fraction of size n for this seed. Its `Display` is the text that `ratint` reads.
    ///
    /// A size below the least that makes sense counts as that one, and one past the limits is an error.
    pub fn integrand(self, n: usize, seed: u64) -> Result<Fraction<Q>> {
        let n = n.max(1);
        self.require_size(n)?;
        let random = &mut Random(seed);
        let linear = |root: i64| Poly::from_integers(&Q, &[-root, 1]);
        let denominator = match self {
            Self::Dense => random.polynomial(n, BITS),
            Self::Repeated => {
                Poly::product(&Q, (1..=4).map(|m| random.polynomial((n / 10).max(1), BITS).pow(m)))
            }
            Self::Power => random.polynomial(3, BITS / 2).pow(n),
            Self::Staircase => {
                let roots = random.distinct(n, 2 * n).into_iter().zip(1..);
                Poly::product(&Q, roots.map(|(root, m)| linear(root - n as i64).pow(m)))
            }
            Self::Wide => Poly::product(&Q, [1, 2].map(|m| random.polynomial(4, n.div_ceil(3)).pow(m))),
            Self::Linear => Poly::product(
                &Q,
                random.distinct(n, 4 * n).into_iter().map(|root| linear(root - 2 * n as i64)),
            ),
            Self::Residues => {
                return (0..n).try_fold(Fraction::zero(&Q), |sum, i| {
                    let v = random.polynomial((POLES.max(n) + i) / n, BITS);
                    sum.add(&Fraction::new(&v.derivative().scale(&Q.integer(i as i64 + 1)), &v)?)
                });
            }
            Self::Subfield => {
                let half = (n / 2).max(1);
                let (p, q) = (random.polynomial(half, BITS), random.polynomial(half - 1, BITS));
                let norm = p.pow(2) - q.pow(2).scale(&Q.integer(2));
                return Fraction::new(&(p.derivative() * &q - p * q.derivative()), &norm);
            }
        };
        let bits = if self == Self::Wide { n } else { BITS };
        Fraction::new(&random.polynomial(denominator.degree() - 1, bits), &denominator)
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
