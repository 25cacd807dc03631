//! Integrands built from a known answer.

use itertools::Itertools;
use poly::{
    Bivariate, Error, ErrorKind, Field, Fraction, LogPart, LogTerm, Poly, PrimeField, Rational, Reduction,
    ResidueSum, Result,
};

use crate::lab::random::Random;

/// A draw can be degenerate, such as a log argument that is 0. This many in a row are an error.
const ATTEMPTS: usize = 100;

/// What makes an integrand hard.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// Factors of several multiplicities, only some of which have logarithms.
    RepeatedFactors,
    /// Rational residues, each at several poles.
    SharedResidues,
    /// Residues in a quadratic or cubic field, smaller than that of the poles.
    Subfield,
    /// A function of x^k, so that the degrees in the remainder sequence have gaps.
    DegreeGaps,
    /// A remainder in the sequence vanishes at the residue whose log argument has its degree.
    Mulders,
    /// Poles or residues meet, or a degree drops, modulo the first primes of the modular algorithms.
    UnluckyPrimes,
    /// Numerators and denominators of up to 200 bits.
    ExtremeCoefficients,
}

impl Kind {
    /// Every kind.
    pub const ALL: &[Self] = &[
        Self::RepeatedFactors,
        Self::SharedResidues,
        Self::Subfield,
        Self::DegreeGaps,
        Self::Mulders,
        Self::UnluckyPrimes,
        Self::ExtremeCoefficients,
    ];
}

/// An integrand, and the answer that it was built from.
#[derive(Clone, Debug)]
pub struct Example<K: Field> {
    integrand: Fraction<K>,
    reduction: Reduction<K>,
    log_part: LogPart<K>,
}

impl<K: Field> Example<K> {
    /// The integrand.
    pub fn integrand(&self) -> &Fraction<K> {
        &self.integrand
    }

    /// What a method for the rational part must give.
    pub fn reduction(&self) -> &Reduction<K> {
        &self.reduction
    }

    /// The integral of the reduction's remainder.
    pub fn log_part(&self) -> &LogPart<K> {
        &self.log_part
    }
}

/// A source of [`Example`]s. Their denominators have degree 40 at most.
///
/// ```
/// use integrator::generators::{Generator, Kind};
///
/// let example = Generator::new(&poly::Rationals, 1).example(Kind::RepeatedFactors)?;
/// assert_eq!(hermite::reduce(example.integrand())?, *example.reduction());
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Generator<K: Field> {
    pub(super) field: K,
    pub(super) random: Random,
    pub(super) constants: Vec<K::Element>,
}

impl<K: Field> Generator<K> {
    /// The generator for this seed.
    pub fn new(field: &K, seed: u64) -> Self {
        Self { field: field.clone(), random: Random(seed), constants: Vec::new() }
    }

    /// Mixes these elements into the coefficients, which are otherwise rational: parameters, for instance.
    #[must_use]
    pub fn with_constants(mut self, constants: impl IntoIterator<Item = K::Element>) -> Self {
        self.constants.extend(constants);
        self
    }

    /// The next example of this kind; an error where the field is too small to hold one.
    pub fn example(&mut self, kind: Kind) -> Result<Example<K>> {
        for _ in 0..ATTEMPTS {
            match self.attempt(kind) {
                Err(error)
                    if matches!(error.kind(), ErrorKind::InvalidArgument | ErrorKind::DivisionByZero) => {}
                outcome => return outcome,
            }
        }
        Err(Error::new(ErrorKind::Characteristic, format!("the field is too small for the kind {kind:?}")))
    }

    fn attempt(&mut self, kind: Kind) -> Result<Example<K>> {
        let k = self.field.clone();
        let mut repeated = self.polynomial(0, 1);
        let terms = match kind {
            Kind::RepeatedFactors => {
                let factors = [(); 3].map(|()| self.polynomial(1, 2));
                repeated = Poly::product(&k, factors.iter().map(|v| v.pow(self.random.between(0, 4))));
                let simple = &factors[0] * self.polynomial(0, 2);
                vec![LogTerm::Poles(self.over(&simple)?)]
            }
            Kind::SharedResidues => (0..self.random.between(1, 4))
                .map(|_| log(&k.integer(self.random.between(1, 3) as i64), &self.polynomial(1, 3)))
                .try_collect()?,
            Kind::Subfield => vec![self.conjugates(1)?, log(&self.element(), &self.polynomial(0, 2))?],
            Kind::DegreeGaps => {
                let stride = self.random.between(3, 4);
                vec![self.conjugates(stride)?, log(&self.element(), &self.polynomial(1, 1).inflate(stride))?]
            }
            Kind::Mulders => self.mulders()?,
            Kind::UnluckyPrimes => self.unlucky()?,
            Kind::ExtremeCoefficients => {
                let v = Poly::new(&k, (0..3).map(|_| self.extreme()).try_collect()?);
                repeated = v.pow(self.random.between(0, 2));
                vec![LogTerm::Poles(self.over(&v)?), log(&self.extreme()?, &self.polynomial(1, 2))?]
            }
        };
        let log_part = LogPart::new(&k, terms);
        let reduction = Reduction::new(self.polynomial(0, 2), self.over(&repeated)?, log_part.derivative()?)?;
        Ok(Example { integrand: reduction.derivative()?, reduction, log_part })
    }

    /// The sum of z log(p + z q) over the roots of z^2 - c or z^3 - c, in the variable x^stride.
    fn conjugates(&mut self, stride: usize) -> Result<LogTerm<K>> {
        let k = self.field.clone();
        let residues = Poly::x(&k).pow(self.random.between(2, 3)) - self.polynomial(0, 0);
        let p = self.polynomial(1, 3usize.div_ceil(stride));
        let q = self.polynomial(0, p.degree().saturating_sub(1));
        let argument = Bivariate::pencil(&p.inflate(stride), &q.inflate(stride));
        Ok(LogTerm::Residues(ResidueSum::new(&residues, &argument)?))
    }

    /// For functions of x^3, the degrees in the sequence fall by 1 and 2 in turn. Let D = V W with
    /// W = x^3 Q + r, and A/D = c D'/D + x^2 Q/W. At z = c the sequence is D, x^2 Q V, r V: it skips the step
    /// that leads to the degree of V for all other z.
    fn mulders(&mut self) -> Result<Vec<LogTerm<K>>> {
        let [v, q] = [(); 2].map(|()| self.polynomial(1, 2).inflate(3));
        let w = q.shift_up(3) + self.polynomial(0, 0);
        let rest = Fraction::new(&q.shift_up(2), &w)?;
        Ok(vec![log(&self.element(), &(v * w))?, LogTerm::Poles(rest)])
    }

    fn unlucky(&mut self) -> Result<Vec<LogTerm<K>>> {
        let k = self.field.clone();
        let primes = PrimeField::large().take(self.random.between(1, 10));
        let m = k.rational(&primes.map(|prime| Rational::from(prime.characteristic())).product())?;
        let (c, d, u, v) = (self.element(), self.element(), self.polynomial(1, 2), self.polynomial(1, 2));
        let (d, v) = match self.random.between(0, 3) {
            0 => (k.add(&c, &m), v),
            1 => (d, &u + Poly::constant(&k, m)),
            2 => (d, Poly::monomial(&k, m, 3) + v),
            _ => (k.div(&d, &m)?, v),
        };
        Ok(vec![log(&c, &u)?, log(&d, &v)?, self.conjugates(1)?])
    }

    fn element(&mut self) -> K::Element {
        let k = &self.field;
        let size = self.random.between(1, 9) as i64;
        let n = k.integer(if self.random.between(0, 1) == 0 { size } else { -size });
        let constant = self.constants.get(self.random.between(0, 4 * self.constants.len()));
        constant.map_or(n.clone(), |c| k.mul(c, &n))
    }

    fn extreme(&mut self) -> Result<K::Element> {
        let [above, below] = [(); 2].map(|()| {
            let bits = [2, 60, 200][self.random.between(0, 2)];
            self.random.integer(bits)
        });
        self.field.rational(&(above / below))
    }

    /// A polynomial whose degree is from `low` to `high`.
    fn polynomial(&mut self, low: usize, high: usize) -> Poly<K> {
        let coefficients = (0..=self.random.between(low, high)).map(|_| self.element()).collect();
        Poly::new(&self.field, coefficients)
    }

    /// A proper fraction over this denominator.
    fn over(&mut self, denominator: &Poly<K>) -> Result<Fraction<K>> {
        Fraction::new(&self.polynomial(0, denominator.degree()).rem(denominator)?, denominator)
    }
}

/// c log v.
fn log<K: Field>(c: &K::Element, v: &Poly<K>) -> Result<LogTerm<K>> {
    let k = v.field();
    let residues = Poly::new(k, vec![k.neg(c), k.one()]);
    Ok(LogTerm::Residues(ResidueSum::new(&residues, &Bivariate::in_x(v))?))
}
