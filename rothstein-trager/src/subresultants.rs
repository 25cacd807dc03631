//! Lazard's, Rioboo's and Trager's method: no arithmetic in an extension field.

use itertools::Itertools;
use poly::steps::Steps;
use poly::{Bivariate, Expr, Field, Poly, ResidueSum, Result};

/// At a root of multiplicity i of the resultant, gcd(D, A - z D') has degree i, so it is the subresultant S_i.
///
/// It has to be the true subresultant. After a gap in the degrees, the pseudo-remainder of degree i differs
/// from it by a factor in z, which may vanish at the residue (Mulders 1997).
pub(crate) fn sums<K: Field>(
    d: &Bivariate<K>,
    pencil: &Bivariate<K>,
    resultant: &Poly<K>,
    steps: &mut Steps,
) -> Result<Vec<ResidueSum<K>>> {
    let square_free = resultant.square_free()?;
    let groups = square_free.powers().iter().map(|(q, i)| (q, *i as usize)).collect_vec();
    if groups.iter().any(|&(_, i)| i > 1) {
        steps.record("Group the residues by the number of poles that share them", |notation| {
            let z = &Expr::Symbol(notation.fresh("z"));
            vec![(resultant.to_expr(z), square_free.to_expr(z))]
        });
    }
    // The chain starts with D and A - z D' themselves, of degrees n and n - 1.
    let indices = groups.iter().map(|&(_, i)| i).filter(|&i| i < pencil.degree()).collect_vec();
    let chain = d.subresultants(pencil, &indices)?;
    let sum = |(position, (q, i)): (usize, (&Poly<K>, usize))| {
        let argument = chain.get(position).unwrap_or(if i == d.degree() { d } else { pencil });
        let sum = ResidueSum::new(q, argument)?;
        sum.record(
            steps,
            &format!("At each root z of Q, the log argument S is the subresultant of degree {i}"),
        );
        Ok(sum)
    };
    groups.into_iter().enumerate().map(sum).collect()
}
