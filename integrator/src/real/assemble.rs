//! Joining terms that have the same coefficient up to its sign, and putting all in order.

use itertools::Itertools;
use poly::budget::checkpoint;
use poly::{Expr, Result};

use super::Writer;
use super::term::{Range, Shape, Term};
use crate::constants::Surd;
use crate::length::{self, positive_first};
use crate::options::Form;

/// A coefficient of this length, unless it is a number, is taken out of the terms that share it.
const LONG_COEFFICIENT: usize = 2 * length::SYMBOL;

/// Terms of one rank, each with whether it is subtracted.
struct Group {
    coefficient: Surd,
    members: Vec<(bool, Shape)>,
}

/// One logarithm of a quotient. Real arguments change their sign only at poles, so it is as continuous as they are.
fn joined_log(members: &[(bool, Shape)]) -> Option<Shape> {
    let (mut factors, mut least, mut all_positive) = (Vec::new(), Range::AlwaysReal, true);
    for (subtracted, shape) in members {
        let Shape::Log { argument, range: range @ (Range::Real | Range::AlwaysReal), positive } = shape
        else {
            return None;
        };
        factors.push(argument.clone().pow(if *subtracted { -1 } else { 1 }));
        (least, all_positive) = (least.min(*range), all_positive && *positive);
    }
    Some(Shape::Log { argument: Expr::product(factors), range: least, positive: all_positive })
}

impl Writer<'_> {
    fn groups(self, given: Vec<Term>) -> Vec<Group> {
        let mut terms: Vec<Term> = Vec::with_capacity(given.len());
        for term in given {
            checkpoint();
            match terms.iter_mut().find(|known| known.shape == term.shape) {
                Some(known) => known.coefficient = &known.coefficient + &term.coefficient,
                None => terms.push(term),
            }
        }
        terms.retain(|term| !term.coefficient.is_zero());
        terms.sort_by_key(|term| term.shape.rank());
        let mut groups: Vec<Group> = Vec::with_capacity(terms.len());
        for Term { coefficient, shape } in terms {
            checkpoint();
            let mut peers =
                groups.iter_mut().rev().take_while(|group| group.members[0].1.rank() == shape.rank());
            let shares = |group: &&mut Group| {
                group.coefficient == coefficient || group.coefficient.is_opposite(&coefficient)
            };
            match (self.form != Form::RootSum).then(|| peers.find(shares)).flatten() {
                Some(group) => group.members.push((group.coefficient != coefficient, shape)),
                None => groups.push(Group { coefficient, members: vec![(false, shape)] }),
            }
        }
        groups
    }

    pub(super) fn length(self, terms: &[Term]) -> Result<usize> {
        Ok(self.assemble(terms.to_vec())?.iter().map(length::of).sum())
    }

    pub(super) fn assemble(self, given: Vec<Term>) -> Result<Vec<Expr>> {
        let mut terms = Vec::with_capacity(given.len());
        for Group { coefficient, mut members } in self.groups(given) {
            checkpoint();
            let mut c = coefficient.to_shortest_expr(self.scope)?;
            if let Some((_, shape)) = (members.len() == 1).then(|| members.pop()).flatten() {
                terms.push(c * shape.into_expr(self.abs));
                continue;
            }
            if c.is_negative() && members.iter().any(|(subtracted, _)| *subtracted) {
                c = -c;
                members.iter_mut().for_each(|(subtracted, _)| *subtracted = !*subtracted);
            }
            let is_unit = matches!(&c, Expr::Number(q) if *q == 1 || *q == -1);
            if let Some(log) = (members.len() > 1 && !is_unit).then(|| joined_log(&members)).flatten() {
                members = vec![(false, log)];
            }
            let signed = |(subtracted, shape): (bool, Shape)| {
                let function = shape.into_expr(self.abs);
                if subtracted { -function } else { function }
            };
            let mut functions = members.into_iter().map(signed).collect_vec();
            positive_first(&mut functions);
            if functions.len() == 1 || !matches!(c, Expr::Number(_)) && length::of(&c) >= LONG_COEFFICIENT {
                terms.push(c * Expr::sum(functions));
            } else {
                terms.extend(functions.into_iter().map(|function| c.clone() * function));
            }
        }
        Ok(terms)
    }
}
