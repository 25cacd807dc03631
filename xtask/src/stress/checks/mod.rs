//! Runs the job of a case, and checks its answer by means that the job does not use.

mod areas;
mod integrals;
mod poles;
mod reduced;
mod series;
#[cfg(test)]
mod tests;

use integrator::{Options, Strategy, Verification};
use poly::syntax::Syntax;
use poly::{Error, ErrorKind, Result};

use super::case::{Case, Job};

/// What became of a case, from the best to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    /// An exact identity holds.
    Proved,
    /// Certified balls agree, which is no proof.
    ByBalls,
    /// The conditions of the answer hold at none of the values that were tried for the parameters.
    Unchecked,
    /// The job cannot place the poles of a definite integral with parameters, or tell a constant from zero.
    Declined,
    Failed,
}

impl Outcome {
    /// Each with the heading of its column.
    pub const ALL: [(Self, &str); 5] = [
        (Self::Proved, "proved"),
        (Self::ByBalls, "by balls"),
        (Self::Unchecked, "unchecked"),
        (Self::Declined, "declined"),
        (Self::Failed, "failed"),
    ];
}

impl From<Verification> for Outcome {
    fn from(verification: Verification) -> Self {
        if verification == Verification::Proved { Self::Proved } else { Self::ByBalls }
    }
}

fn require(holds: bool, fault: impl FnOnce() -> String) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::new(ErrorKind::Unverified, fault())) }
}

/// Runs a check within a budget of its own, and marks its errors as not the job's.
fn checking<T>(options: &Options, check: impl FnOnce() -> Result<T>) -> Result<T> {
    options.budget.run(check).map_err(|error| Error::new(error.kind(), format!("in the check: {error}")))
}

fn definite(input: &str, limits: [&str; 2], options: &Options) -> Result<Outcome> {
    let (f, [from, to]) = (Syntax::parse(input)?, limits);
    let answer = match integrator::definite(input, from, to, options) {
        Err(error) if error.to_string().starts_with("cannot decide") => {
            let everything = Syntax::parse(&format!("{input} + ({from}) + ({to})"))?;
            let has_parameters = everything.symbols().iter().any(|name| !["x", "oo"].contains(&&**name));
            return if has_parameters { Ok(Outcome::Declined) } else { Err(error) };
        }
        Err(error) if error.to_string().starts_with("no values were found") => return Ok(Outcome::Unchecked),
        answer => answer?,
    };
    // With conditions, two strategies may answer for different values of the parameters.
    if options.strategy != Strategy::Auto && answer.conditions().is_empty() {
        let mut default = options.clone();
        default.strategy = Strategy::Auto;
        let other = integrator::definite(input, from, to, &default)?;
        let agree = (answer.converges(), answer.decimal()) == (other.converges(), other.decimal());
        require(agree || !other.conditions().is_empty(), || format!("the default strategy gives {other}"))?;
    }
    checking(options, || integrals::value(&f, limits, answer.exact(), answer.decimal(), answer.conditions()))
}

/// The fields of the checks here have no values of functions, so those are left to the verification of the job.
fn with_functions(input: &str, job: &Job, options: &Options) -> Result<Outcome> {
    let verification = match job {
        Job::Antiderivative => integrator::integrate(input, options).map(|answer| answer.verification()),
        Job::Apart(over) => integrator::apart(input, *over, options).map(|answer| answer.verification()),
        Job::Residues => integrator::residues(input, options).map(|answer| answer.verification()),
        Job::Series { at, order } => {
            integrator::laurent(input, at, *order, options).map(|s| s.verification())
        }
        Job::Definite { from, to } => {
            integrator::definite(input, from, to, options).map(|v| v.verification())
        }
    };
    match verification {
        Err(error) if ["cannot decide", "neither told"].iter().any(|s| error.to_string().contains(s)) => {
            Ok(Outcome::Declined)
        }
        verification => Ok(verification?.expect("it was asked for").into()),
    }
}

/// A wrong answer is an [`ErrorKind::Unverified`].
pub fn run(Case { input, job, options, .. }: &Case) -> Result<Outcome> {
    if !options.bindings.is_empty() {
        return with_functions(input, job, options);
    }
    let f = Syntax::parse(input)?;
    let verified = |verification: Option<Verification>| verification.expect("it was asked for").into();
    match job {
        Job::Antiderivative => {
            let answer = integrator::integrate(input, options)?;
            if options.form == integrator::Form::Real {
                checking(options, || integrals::continuity(&f, answer.expression(), answer.conditions()))?;
            }
            Ok(verified(answer.verification()))
        }
        Job::Apart(over) => Ok(verified(integrator::apart(input, *over, options)?.verification())),
        Job::Residues => {
            let answer = integrator::residues(input, options)?;
            checking(options, || poles::check(&f, answer.poles(), options))
        }
        Job::Series { at, order } => {
            let answer = integrator::laurent(input, at, *order, options)?;
            checking(options, || series::check(&f, at, *order, &answer))
        }
        Job::Definite { from, to } => definite(input, [from, to], options),
    }
}
