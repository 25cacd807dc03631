//! Holds the methods against one another.

use std::fmt;
use std::sync::Arc;

use itertools::Itertools;
use poly::steps::Steps;
use poly::{Error, ErrorKind, Field, Fraction, LogPart, Reduction, Result};

use super::generators::Example;
use super::shrink::shrink;
use crate::options::{LogMethod, LogPartMethod, OwnMethods, RationalPart, RationalPartMethod};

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
    pub(super) rational_parts: Vec<(String, Arc<dyn RationalPartMethod<K>>)>,
    pub(super) log_parts: Vec<(String, Arc<dyn LogPartMethod<K>>)>,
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
    pub(super) fn with_own(own: &OwnMethods) -> Self {
        let mut set = Self::default();
        set.rational_parts
            .extend(own.rational_part().map(|(name, method)| (name.into(), method.clone() as _)));
        set.log_parts.extend(own.log_part().map(|(name, method)| (name.into(), method.clone() as _)));
        set
    }

    /// Adds a method for the rational part.
    #[must_use]
    pub fn with_rational_part(mut self, name: &str, method: impl RationalPartMethod<K> + 'static) -> Self {
        self.rational_parts.push((name.to_owned(), Arc::new(method)));
        self
    }

    /// Adds a method for the log part.
    #[must_use]
    pub fn with_log_part(mut self, name: &str, method: impl LogPartMethod<K> + 'static) -> Self {
        self.log_parts.push((name.to_owned(), Arc::new(method)));
        self
    }

    /// Checks that all methods give one canonical form for f, and that its derivative is f.
    ///
    /// The error is an [`ErrorKind::Unverified`] that names each method that fails or is wrong. It ends with a small
    /// integrand, shrunk from f, on which the first of them does the same.
    pub fn check(&self, f: &Fraction<K>) -> Result<()> {
        let (reduction, log_part) = reference(f)?;
        self.check_against(f, &reduction, &log_part)
    }

    /// Checks that all methods give the answer that the example was built from. The error is as for
    /// [`check`](Self::check).
    pub fn check_example(&self, example: &Example<K>) -> Result<()> {
        self.check_against(example.integrand(), example.reduction(), &example.log_part().canonical()?)
    }

    fn check_against(&self, f: &Fraction<K>, reduction: &Reduction<K>, canonical: &LogPart<K>) -> Result<()> {
        let count = self.rational_parts.len() + self.log_parts.len();
        let faults =
            (0..count).filter_map(|i| Some((i, self.fault(i, f, reduction, canonical)?))).collect_vec();
        let Some((first, fault)) = faults.first() else { return Ok(()) };
        let fault_on = |g: &Fraction<K>| {
            let (reduction, canonical) = reference(g).ok()?;
            self.fault(*first, g, &reduction, &canonical).filter(|other| other.kind() == fault.kind())
        };
        let mut message = format!("on {f}: {}", faults.iter().map(|(_, fault)| fault).format("; "));
        let small = shrink(f, |g| fault_on(g).is_some());
        if let Some(fault) = fault_on(&small).filter(|_| small != *f) {
            message += &format!("\nshrunk to {small}: {fault}");
        }
        Err(Error::new(ErrorKind::Unverified, message))
    }

    /// What is amiss with the i-th method. All reductions are equal, so to run each log method once is to run
    /// every pair.
    fn fault(
        &self,
        i: usize,
        f: &Fraction<K>,
        reduction: &Reduction<K>,
        canonical: &LogPart<K>,
    ) -> Option<Error> {
        let steps = &mut Steps::default();
        let (name, agrees) = match self.rational_parts.get(i) {
            Some((name, method)) => (name, method.reduce(f, steps).map(|found| found == *reduction)),
            None => {
                let (name, method) = &self.log_parts[i - self.rational_parts.len()];
                let found = method.log_part(reduction.remainder(), steps);
                (name, found.and_then(|found| Ok(found.canonical()? == *canonical)))
            }
        };
        match agrees {
            Ok(true) => None,
            Ok(false) => Some(Error::new(ErrorKind::Unverified, format!("{name} is wrong"))),
            Err(error) => Some(Error::new(error.kind(), format!("{name} fails ({error})"))),
        }
    }
}

/// The two parts of the integral, in their canonical forms, and proved.
fn reference<K: Field>(f: &Fraction<K>) -> Result<(Reduction<K>, LogPart<K>)> {
    let reduction = hermite::reduce(f)?;
    if reduction.derivative()? != *f {
        return Err(Error::new(ErrorKind::Unverified, format!("on {f}: hermite is wrong")));
    }
    let log_part = LogMethod::Residues.log_part(reduction.remainder(), &mut Steps::default())?.canonical()?;
    Ok((reduction, log_part))
}
