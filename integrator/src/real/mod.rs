//! From a [`LogPart`] to logarithms and arctangents.
//!
//! A sum over residues gets Rioboo's conversion. It is regrouped by its poles where that is shorter, or where its
//! residues have no closed form that shows which are real: as it stands, it could cross a branch cut.

mod assemble;
pub(crate) mod closed;
mod plain;
mod poles;
mod residues;
mod rioboo;
mod root_sum;
mod roots;
mod term;

use itertools::Itertools;
use poly::{Expr, Fraction, LogPart, LogTerm, Poly, ResidueSum, Result};

pub(crate) use poles::split_derivative;
pub(crate) use root_sum::simple_poles_need;
use term::Term;

use crate::constants::{Domain, Scope};
use crate::options::Form;
use crate::plan::{self, Variable};
use crate::problem::Problem;

/// With parameters, a closed form up to this length for each pole is kept.
const LONGEST_PER_POLE: usize = 4000;

/// So is one of up to this many times the length of its fraction, which a sum over the poles repeats.
const LARGEST_SWELL: usize = 4;

/// The terms of the logarithmic part, and what they need of the parameters beyond their own divisors.
#[derive(Default)]
pub(crate) struct Logarithms {
    pub(crate) terms: Vec<Expr>,
    pub(crate) nonzero: Vec<Expr>,
}

/// What is known of the terms of a log part.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Terms {
    /// They are as a named method gave them.
    Named,
    /// The poles of each are those of one irreducible polynomial.
    Irreducible,
    /// Each sums over the roots of a polynomial in x^k, and is wanted as a root sum.
    Sparse,
}

/// The style of one answer.
#[derive(Clone, Copy)]
struct Writer<'a> {
    scope: &'a Scope,
    form: Form,
    abs: bool,
}

/// Fractions with irreducible denominators, and their integral as a sum over conjugate residues, if it came so.
struct Group<K: Domain> {
    poles: Vec<Fraction<K>>,
    residues: Option<ResidueSum<K>>,
}

/// Terms that are not yet joined. Multiples of logarithms over the field are apart, since they may be multiplied out.
struct Draft<K: Domain> {
    logs: Vec<(K::Element, Poly<K>)>,
    terms: Vec<Term>,
}

fn groups<K: Domain>(log_part: &LogPart<K>, terms: Terms) -> Result<Vec<Group<K>>> {
    let split = |f: Fraction<K>| if terms == Terms::Named { plan::split(&f) } else { Ok(vec![f]) };
    let alone = |f| Group { poles: vec![f], residues: None };
    let mut groups = Vec::new();
    for term in log_part.terms() {
        match term {
            LogTerm::Poles(f) => groups.extend(split(f.clone())?.into_iter().map(alone)),
            LogTerm::Residues(sum) => {
                for sum in sum.factors()? {
                    let poles = split(sum.derivative()?)?;
                    match sum.residues().degree() {
                        1 => groups.extend(poles.into_iter().map(alone)),
                        _ => {
                            groups.extend((!poles.is_empty()).then_some(Group { poles, residues: Some(sum) }))
                        }
                    }
                }
            }
            other => groups.extend(split(other.derivative()?)?.into_iter().map(alone)),
        }
    }
    if terms == Terms::Named {
        groups.sort_by(|a, b| a.poles[0].denominator().compare(b.poles[0].denominator()));
    }
    Ok(groups)
}

impl Writer<'_> {
    fn finish<K: Domain>(self, Draft { logs, terms }: Draft<K>, u: &Variable) -> Result<Vec<Expr>> {
        let mut all = self.plain_logs(logs, u)?;
        all.extend(terms);
        self.assemble(all)
    }

    /// Whether a closed form is too long to read, and many times as long as the sum over the poles.
    fn is_swollen<K: Domain>(self, terms: &[Term], poles: &[Fraction<K>]) -> bool {
        let degree: usize = poles.iter().map(|f| f.denominator().degree()).sum();
        let own = |f: &Fraction<K>| K::length_of(f.numerator()) + K::length_of(f.denominator());
        let longest =
            || (LONGEST_PER_POLE * degree).max(LARGEST_SWELL * poles.iter().map(own).sum::<usize>());
        self.scope.has_parameters() && degree > 2 && terms.iter().map(Term::length).sum::<usize>() > longest()
    }

    /// The shorter of the forms from the residues and from the poles; none for a fraction that has neither.
    fn explicit<K: Domain>(self, group: &Group<K>, u: &Variable) -> Result<Vec<Option<Draft<K>>>> {
        let by_poles = group.poles.iter().map(|f| {
            let draft = self.over_poles(f, u)?;
            Ok(draft.filter(|draft| !self.is_swollen(&draft.terms, std::slice::from_ref(f))))
        });
        let by_poles: Vec<_> = by_poles.collect::<Result<_>>()?;
        let is_explicit = by_poles.iter().all(Option::is_some);
        // With a residue for each pole, the two sums are one.
        let is_other =
            |sum: &&ResidueSum<K>| sum.argument().degree() > 1 || !(is_explicit || self.scope.has_symbols());
        let by_residues = group.residues.as_ref().filter(is_other).map(|sum| self.over_residues(sum, u));
        let Some(terms) =
            by_residues.transpose()?.flatten().filter(|terms| !self.is_swollen(terms, &group.poles))
        else {
            return Ok(by_poles);
        };
        if is_explicit {
            let drafts = || by_poles.iter().flatten();
            let mut rival = self.plain_logs(drafts().flat_map(|draft| draft.logs.clone()).collect(), u)?;
            rival.extend(drafts().flat_map(|draft| draft.terms.clone()));
            if self.length(&rival)? <= self.length(&terms)? {
                return Ok(by_poles);
            }
        }
        Ok(vec![Some(Draft { logs: Vec::new(), terms })])
    }
}

/// The log part in the form that the options ask for, in the variable u.
pub(crate) fn form<K: Domain>(
    log_part: &LogPart<K>,
    terms: Terms,
    u: &Variable,
    problem: &Problem,
) -> Result<Logarithms> {
    let (scope, form) = (&problem.scope, problem.options.form);
    let writer = Writer { scope, form, abs: form == Form::Real && !problem.options.no_abs };
    match terms {
        Terms::Sparse => return writer.sparse_sums(log_part, u, problem),
        Terms::Named if form == Form::RootSum => return root_sum::as_computed(log_part, problem),
        _ => {}
    }
    let (mut all, mut nonzero) = (Draft { logs: Vec::new(), terms: Vec::new() }, Vec::new());
    for group in groups(log_part, terms)? {
        let drafts = writer.explicit(&group, u)?;
        if scope.has_parameters()
            && !drafts.iter().all(|draft| draft.as_ref().is_some_and(|d| d.terms.is_empty()))
        {
            let leading =
                group.poles.iter().map(|f| f.field().write_factored(&f.denominator().leading(), scope));
            nonzero.extend(leading.try_collect::<_, Vec<_>, _>()?);
        }
        for (draft, f) in drafts.into_iter().zip(&group.poles) {
            if let Some(Draft { logs, terms }) = draft {
                all.logs.extend(logs);
                all.terms.extend(terms);
            } else {
                let v = f.denominator();
                all.terms.push(root_sum::over_poles(
                    [f.numerator(), &v.derivative()],
                    v,
                    &u.to_expr(),
                    problem,
                )?);
                nonzero.extend(root_sum::discriminant(v, problem)?);
            }
        }
    }
    Ok(Logarithms { terms: writer.finish(all, u)?, nonzero })
}
