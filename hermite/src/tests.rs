use itertools::Itertools;
use poly::{PrimeField, Rationals as Q};
use quickcheck::{Gen, QuickCheck};

use super::*;

/// Integrand, polynomial, rational part, remainder.
const TEXTBOOK: &[[&str; 4]] = &[
    [
        "(4x^7+4x^6+16x^5+12x^4+8x^3)/(x^3+x^2+x+1)^2",
        "2x^2-4x",
        "(4x^2+3x+5)/(x^3+x^2+x+1)",
        "(12x^2+6)/(x^3+x^2+x+1)",
    ],
    ["(x^2-2x/3-2/3)/(x^3+x+1)^2", "0", "-(x+1)/(3(x^3+x+1))", "-2/(3(x^3+x+1))"],
    ["36/(x^5-2x^4-2x^3+4x^2+x-2)", "0", "(12x+6)/(x^2-1)", "12/(x^2-x-2)"],
    ["(4x^9+21x^6+2x^3-3x^2-3)/(x^7-x+1)^2", "0", "-(x^3+3)/(x^7-x+1)", "0"],
    ["1/(2x+1)^4 + 1/x^2 + 1/(x-1)", "0", "-1/(6(2x+1)^3) - 1/x", "1/(x-1)"],
    ["1/(3x^2+1)", "0", "0", "1/(3x^2+1)"],
    ["2x", "x^2", "0", "0"],
    ["0", "0", "0", "0"],
];

#[test]
fn textbook_reductions() -> Result<()> {
    for [f, polynomial, rational, remainder] in TEXTBOOK {
        let expected = Reduction::new(polynomial.parse()?, rational.parse()?, remainder.parse()?)?;
        let f = Fraction::parse(&Q, f)?;
        assert_eq!(reduce(&f)?, expected);
        assert_eq!(has_rational_integral(&f)?, *remainder == "0");
        for method in Method::ALL {
            assert_eq!(method.reduce_unfactored(&f, &mut Steps::default())?, expected, "{method:?}");
            assert_eq!(
                method.reduce(&f, &f.denominator().factor()?, &mut Steps::default())?,
                expected,
                "{method:?}"
            );
        }
    }
    Ok(())
}

#[test]
fn wrong_factors_are_refused() -> Result<()> {
    let f = Fraction::parse(&Q, "1/(x^2 (x+1))")?;
    for factors in ["x (x+1)", "x^2 (x+2)", "(x+1)^2 x", "x^2/(x+1)", "x^2 + 2x^3"] {
        let outcome = Method::Mack.reduce(&f, &Product::parse(&Q, factors)?, &mut Steps::default());
        assert_eq!(outcome.unwrap_err().kind(), ErrorKind::InvalidArgument, "{factors}");
    }
    Ok(())
}

#[test]
fn a_small_characteristic_is_refused() -> Result<()> {
    for text in ["1/x^6", "1/x^5", "x^4"] {
        let f = Fraction::parse(&PrimeField::new(5)?, text)?;
        assert_eq!(reduce(&f).unwrap_err().kind(), ErrorKind::Characteristic, "{text}");
    }
    Ok(())
}

/// For a square-free V, the integral of P/V^2 is rational exactly when V divides P V'' - P' V'.
#[test]
fn the_criterion_for_a_rational_integral_holds() {
    fn property(b: Vec<i8>, v: Vec<i8>, disturbance: bool) -> Result<()> {
        let poly =
            |c: &[i8]| Poly::from_integers(&Q, &c.iter().map(|&c| i64::from(c)).chain([1]).collect_vec());
        let (b, v) = (poly(&b), poly(&v));
        let slope = v.derivative();
        let p = b.derivative() * &v - &b * &slope + Poly::from_integers(&Q, &[disturbance.into()]);
        if v.gcd(&slope)?.is_one() {
            let criterion = (&p * slope.derivative() - p.derivative() * &slope).rem(&v)?.is_zero();
            assert_eq!(has_rational_integral(&Fraction::new(&p, &v.pow(2))?)?, criterion);
        }
        Ok(())
    }
    QuickCheck::new().rng(Gen::from_size_and_seed(6, 1)).quickcheck(property as fn(_, _, _) -> _);
}
