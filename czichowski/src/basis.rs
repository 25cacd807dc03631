//! Czichowski's theorem: the log part stands in the Gröbner basis.

use itertools::Itertools;
use poly::steps::Steps;
use poly::{Bivariate, Expr, Extension, Field, ResidueSum, Result};

/// The exponents of x and z in the leading monomial. Tuples compare as the lexicographic order does.
pub(crate) fn leading_monomial<K: Field>(p: &Bivariate<K>) -> (usize, usize) {
    (p.degree(), p.leading().degree())
}

/// The sums, each with its residues Q and its log argument S.
///
/// Each P_i of the basis is its content c_i(z) times a polynomial S_i that is monic in x, and c_i divides
/// c_(i-1). At a root of Q_i = c_(i-1)/c_i, all earlier elements vanish and P_i does not: S_i is the gcd.
///
/// For more than one residue S is returned times Q', which clears most of its denominators.
pub(crate) fn read<K: Field>(basis: &[Bivariate<K>]) -> Result<Vec<ResidueSum<K>>> {
    let sum = |(before, p): (&Bivariate<K>, &Bivariate<K>)| {
        let q = before.leading().div_exact(&p.leading())?;
        let s = p.div_exact(&p.leading())?.over(&Extension::new(&q, "z")?).scale(&q.derivative());
        ResidueSum::new(&q, &Bivariate::from(&s))
    };
    basis.iter().tuple_windows().map(sum).collect()
}

pub(crate) fn record<K: Field>(steps: &mut Steps, basis: &[Bivariate<K>]) {
    steps.record(
        "The reduced Gröbner basis of D and A - z D', in the order that ranks z lowest",
        |notation| {
            let (x, z) = (notation.x(), Expr::Symbol(notation.fresh("z")));
            let name = |i| Expr::Symbol(notation.fresh(&format!("P{i}")));
            basis.iter().zip(1..).map(|(p, i)| (name(i), p.to_expr(&z, &x))).collect()
        },
    );
}
