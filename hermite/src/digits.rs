//! The variant on digits: each principal part is reduced in base V, where no degree reaches twice that of V.

use poly::budget::checkpoint;
use poly::steps::Steps;
use poly::{Error, ErrorKind, Expr, Field, Fraction, Poly, PrincipalPart, Result};

use crate::{Power, expand, working};

/// (G, A) with ∫ part = G + ∫ A/V, for a principal part at a square-free V.
///
/// With a = b V' + c V, the integral of a/V^(j+1) is -b/(j V^j) plus that of (c + b'/j)/V^j, which is carried to
/// the next digit. A positive characteristic must be at least the order of the part.
///
/// ```
/// use hermite::poly::{Poly, PrincipalPart, Rationals};
///
/// // ∫ 2/(x^2 + 1)^2 = x/(x^2 + 1) + ∫ 1/(x^2 + 1)
/// let p = |text| Poly::parse(&Rationals, text);
/// let part = PrincipalPart::new(p("x^2 + 1")?, vec![p("0")?, p("2")?])?;
/// let (rational, remainder) = hermite::reduce_principal_part(&part)?;
/// assert_eq!((rational.numerators(), remainder), (&[p("x")?][..], p("1")?));
/// # Ok::<(), hermite::poly::Error>(())
/// ```
pub fn reduce_principal_part<K: Field>(part: &PrincipalPart<K>) -> Result<(PrincipalPart<K>, Poly<K>)> {
    let (v, digits, k) = (part.factor(), part.numerators(), part.factor().field());
    if (1..digits.len() as u64).contains(&k.characteristic()) {
        let message = format!("characteristic {} is too small for a multiplicity", k.characteristic());
        return Err(Error::new(ErrorKind::Characteristic, message));
    }
    let (mut found, mut carried) = (Vec::new(), Poly::zero(k));
    if digits.len() > 1 {
        let slope = v.derivative();
        let repeated = || Error::new(ErrorKind::InvalidArgument, "the factor must be square-free");
        let inverse = slope.inverse_mod(v)?.ok_or_else(repeated)?;
        let (inverse_scale, whole_inverse) = inverse.cleared();
        for (j, a) in digits.iter().enumerate().skip(1).rev() {
            checkpoint();
            let scale = k.inv(&k.integer(-(j as i64)))?;
            // For a linear V, c and b' are zero: this is the power rule.
            if v.degree() == 1 {
                found.push(a.scale(&k.mul(&inverse.leading(), &scale)));
                continue;
            }
            // The step is linear in a and in the inverse, so their denominators stay out of it.
            let (common, a) = (a + carried).cleared();
            let b = (&a * &whole_inverse).rem(v)?;
            let c = (a.scale(&k.inv(&inverse_scale)?) - &b * &slope).div_exact(v)?;
            let (fraction, common) = (b.scale(&scale), k.mul(&common, &inverse_scale));
            carried = (c - fraction.derivative()).scale(&common);
            found.push(fraction.scale(&common));
        }
    }
    found.reverse();
    let remainder = if let Some(lowest) = digits.first() { lowest + carried } else { carried };
    Ok((PrincipalPart::new(v.clone(), found)?, remainder))
}

fn to_expr<K: Field>(part: &PrincipalPart<K>, x: &Expr) -> Expr {
    let term = |(a, j)| working::to_expr(&(a, vec![(part.factor().clone(), j)]), x);
    Expr::sum(part.numerators().iter().zip(1..).map(term))
}

/// The rational part and the remainder of A over the product of the powers.
pub(crate) fn reduce<K: Field>(
    a: &Poly<K>,
    powers: &[Power<K>],
    steps: &mut Steps,
) -> Result<(Fraction<K>, Fraction<K>)> {
    let k = a.field();
    let d = expand(k, powers);
    let (mut rational, mut remainder) = (Fraction::zero(k), Fraction::zero(k));
    for &(v, m) in powers {
        let u = d.div_exact(&v.pow(m))?;
        let part = PrincipalPart::by_lifting(a.clone(), &u, &Poly::one(k).div_mod(&u, v)?, v, m)?;
        let (g, h) = reduce_principal_part(&part)?;
        let h = Fraction::new(&h, v)?;
        if m > 1 {
            steps.record(
                "Hermite step: lower the powers of one principal part, digit by digit",
                |notation| {
                    let x = &notation.x();
                    vec![(to_expr(&part, x).integral(x), to_expr(&g, x) + h.to_expr(x).integral(x))]
                },
            );
        }
        rational = rational.add(&Fraction::new(&g.numerator(), &v.pow(g.numerators().len()))?)?;
        remainder = remainder.add(&h)?;
    }
    Ok((rational, remainder))
}
