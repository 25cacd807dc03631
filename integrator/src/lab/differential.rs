//! Holds the methods against one another.

use std::fmt;

use itertools::Itertools;
use poly::steps::Steps;
use poly::{Error, ErrorKind, Field, Fraction, LogPart, Reduction, Result};

use crate::lab::generators::Example;
use crate::options::{LogMethod, LogPartMethod, RationalPart, RationalPartMethod};

/// A set of methods that must all give the same answer: the built-in ones, and any that are added.
///
/// ```
/// use integrator::Differential;
/// use integrator::generators::{Generator, Kind};
///
/// let field = poly::PrimeField::new(10_007)?;
/// let example = Generator::new(&field, 1).example(Kind::Mulders)?;
/// Differential::default().check_example(&example)?;
/// # Ok::<(), poly::Error>(())
/// ```
pub struct Differential<K: Field> {
    rational_parts: Vec<(String, Box<dyn RationalPartMethod<K>>)>,
    log_parts: Vec<(String, Box<dyn LogPartMethod<K>>)>,
}

impl<K: Field> Default for Differential<K> {
    /// Every named method.
    fn default() -> Self {
        let none = Self { rational_parts: Vec::new(), log_parts: Vec::new() };
        let half = RationalPart::ALL[1..].iter().fold(none, |set, &m| set.with_rational_part(m.name(), m));
        LogMethod::ALL[1..].iter().fold(half, |set, &m| set.with_log_part(m.name(), m))
    }
}

impl<K: Field> fmt::Debug for Differential<K> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let names = self.rational_parts.iter().map(|(name, _)| name);
        formatter.debug_list().entries(names).entries(self.log_parts.iter().map(|(name, _)| name)).finish()
    }
}

impl<K: Field> Differential<K> {
    /// Adds a method for the rational part.
    #[must_use]
    pub fn with_rational_part(mut self, name: &str, method: impl RationalPartMethod<K> + 'static) -> Self {
        self.rational_parts.push((name.to_owned(), Box::new(method)));
        self
    }

    /// Adds a method for the log part.
    #[must_use]
    pub fn with_log_part(mut self, name: &str, method: impl LogPartMethod<K> + 'static) -> Self {
        self.log_parts.push((name.to_owned(), Box::new(method)));
        self
    }

    /// Checks that all methods give one canonical form for f, and that its derivative is f.
    ///
    /// The error is an [`ErrorKind::Unverified`] that names each method that fails or is wrong.
    pub fn check(&self, f: &Fraction<K>) -> Result<()> {
        let reduction = hermite::reduce(f)?;
        if reduction.derivative()? != *f {
            return Err(Error::new(ErrorKind::Unverified, format!("on {f}: hermite is wrong")));
        }
        let log_part = LogMethod::Residues.log_part(reduction.remainder(), &mut Steps::default())?;
        self.check_against(f, &reduction, &log_part)
    }

    /// Checks that all methods give the answer that the example was built from. The error is as for
    /// [`check`](Self::check).
    pub fn check_example(&self, example: &Example<K>) -> Result<()> {
        self.check_against(example.integrand(), example.reduction(), example.log_part())
    }

    /// All reductions are equal, so to run each log method once is to run every pair.
    fn check_against(&self, f: &Fraction<K>, reduction: &Reduction<K>, log_part: &LogPart<K>) -> Result<()> {
        let canonical = log_part.canonical()?;
        let rational_parts = self.rational_parts.iter().map(|(name, method)| {
            (name, method.reduce(f, &mut Steps::default()).map(|found| found == *reduction))
        });
        let log_parts = self.log_parts.iter().map(|(name, method)| {
            let found = method.log_part(reduction.remainder(), &mut Steps::default());
            (name, found.and_then(|found| Ok(found.canonical()? == canonical)))
        });
        let fault = |(name, agrees): (_, Result<bool>)| match agrees {
            Ok(true) => None,
            Ok(false) => Some(format!("{name} is wrong")),
            Err(error) => Some(format!("{name} fails ({error})")),
        };
        match rational_parts.chain(log_parts).filter_map(fault).join("; ") {
            faults if faults.is_empty() => Ok(()),
            faults => Err(Error::new(ErrorKind::Unverified, format!("on {f}: {faults}"))),
        }
    }
}
