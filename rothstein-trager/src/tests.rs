use itertools::Itertools;
use poly::steps::Notation;
use poly::{ErrorKind, Extension, PrimeField, Rationals as Q};
use quickcheck::{Gen, QuickCheck};

use super::*;

fn shown(method: Method, text: &str) -> Result<Vec<String>> {
    let log_part = method.log_part(&Fraction::parse(&Q, text)?, &mut Steps::default())?;
    let notation = Notation::new(&"x".into(), &[]);
    Ok(log_part.terms().iter().map(|term| term.to_expr(&notation).to_string()).sorted().collect())
}

#[test]
fn textbook_resultants() -> Result<()> {
    for (f, expected) in [
        ("(x+2)/(x(x^2+x+1))", "(z-2)(z+1)^2"),
        ("(4x^2+2x-4)/(x^3+x^2-2x-2)", "(z-2)(z-1)^2"),
        ("x/(x^4+1)", "(16z^2+1)^2"),
        ("(x^2-1)/(x^6-x+1)", "43531z^6+363z^4-1060z^3+27z^2+13z+3"),
    ] {
        assert_eq!(resultant(&f.parse()?)?.primitive()?.1, expected.parse()?);
    }
    Ok(())
}

#[test]
fn textbook_arguments() -> Result<()> {
    for &method in Method::ALL {
        assert_eq!(shown(method, "(x+2)/(x(x^2+x+1))")?, ["-log(x^2 + x + 1)", "2*log(x)"]);
        assert_eq!(shown(method, "(4x^2+2x-4)/(x^3+x^2-2x-2)")?, ["2*log(x + 1)", "log(x^2 - 2)"]);
        assert_eq!(shown(method, "x/(x^4+1)")?, ["RootSum(16*t^2 + 1, Lambda(t, t*log(x^2 + 4*t)))"]);
        assert_eq!(shown(method, "(5x^4+1)/(x^5+x+3)")?, ["log(x^5 + x + 3)"]);
        assert_eq!(shown(method, "2/(2x+1)")?, ["log(2*x + 1)"]);
        assert!(shown(method, "0")?.is_empty());
    }
    Ok(())
}

/// The degrees in the remainder sequence run 9, 8, 6, 5, 3. The remainder of degree 3 is S_4, and it
/// vanishes at the residue 1, which three poles share.
#[test]
fn a_remainder_may_vanish_at_its_residue() -> Result<()> {
    let f = Fraction::parse(&Q, "3x^2/(x^3+2) + (6x^5+3x^2)/(x^6+x^3+3) + x^2 (x^3+1)/(x^6+x^3+3)")?;
    let (d, pencil) = operands(&f);
    let chain = d.subresultants(&pencil, &[3, 4])?;
    assert_eq!(chain.iter().map(Bivariate::degree).collect_vec(), [3, 3]);
    assert!(chain[1].at(&Q.one()).is_zero());
    assert_eq!(chain[0].at(&Q.one()).monic()?, "x^3+2".parse()?);
    for method in Method::ALL {
        assert_eq!(method.log_part(&f, &mut Steps::default())?.derivative()?, f);
    }
    Ok(())
}

#[test]
fn a_field_that_cannot_factor_splits_the_resultant_as_it_goes() -> Result<()> {
    let field = Extension::new(&Poly::parse(&PrimeField::new(103)?, "s^2+1")?, "s")?;
    let f = Fraction::parse(&field, "s/x + 2/(x+1) + 2/(x+s) + 3/(x+2) + 1/(x^2+x+s)")?;
    let log_part = Method::RothsteinTrager.log_part(&f, &mut Steps::default())?;
    assert!(log_part.terms().len() > 1);
    assert_eq!(log_part.derivative()?, f);
    Ok(())
}

#[test]
fn quadratic_residues_with_parameters_come_from_a_linear_system() -> Result<()> {
    let field = poly::Parameters::new(&["a".into(), "b".into()])?;
    let f = Fraction::parse(&field, "(b*(4x^3 + 2a*x + 4x) + 1 - x^2)/((x^2 + 1)^2 + a*x^2)")?;
    assert_eq!(count_residues(&f, 4), Some(2));
    assert_eq!(count_residues(&f, 0), Some(1));
    let [direct, reference] =
        [Method::MinimalPolynomial, Method::RothsteinTrager].map(|m| m.log_part(&f, &mut Steps::default()));
    assert_eq!(direct?, reference?);
    Ok(())
}

/// Each method gives over Q what it gives with no primes, and the same with steps.
fn assert_lifts(f: &Fraction<Q>) -> Result<()> {
    let monic = |sums: Vec<ResidueSum<Q>>| sums.iter().map(ResidueSum::monic).collect::<Result<Vec<_>>>();
    for method in Method::ALL {
        let log_part = method.log_part(f, &mut Steps::default())?;
        assert_eq!(log_part, method.log_part(f, &mut Steps::new(Notation::new(&"x".into(), &[])))?);
        let sums = log_part.terms().iter().filter_map(|term| match term {
            LogTerm::Residues(sum) => Some(sum.clone()),
            _ => None,
        });
        assert_eq!(
            monic(sums.collect())?,
            monic(method.sums(f, Split::Irreducible, &mut Steps::default())?)?,
            "{method:?}"
        );
    }
    Ok(())
}

#[test]
fn lifted_sums_equal_those_over_q() {
    /// The sum of a random fraction, whose residues differ, and of c V'/V, whose poles share one.
    fn property(pairs: Vec<(i32, i32)>, scale: u16, v: Vec<i8>, c: i8) -> Result<()> {
        let (a, d): (Vec<_>, Vec<_>) = pairs.iter().map(|&(a, d)| (i64::from(a), i64::from(d))).unzip();
        let d = Poly::from_integers(&Q, &[&d[..], &[3]].concat()).scale(&(u32::from(scale) + 1).into());
        let v = Poly::from_integers(&Q, &v.iter().take(3).map(|&c| c.into()).chain([1]).collect_vec());
        let random = Fraction::new(&Poly::from_integers(&Q, &a), &d)?;
        let mixed = random.add(&Fraction::new(&v.derivative().scale(&c.into()), &v)?)?;
        let is_simple = |f: &Fraction<Q>| {
            !f.is_zero() && resultant(f).is_ok_and(|r| r.degree() == f.denominator().degree())
        };
        [random, mixed].into_iter().filter(is_simple).try_for_each(|f| assert_lifts(&f))
    }
    QuickCheck::new()
        .tests(30)
        .rng(Gen::from_size_and_seed(7, 1))
        .quickcheck(property as fn(_, _, _, _) -> _);
}

/// Modulo the first primes: two residues meet, two poles meet, a pole is lost, and a coefficient has no image.
#[test]
fn unlucky_primes_do_no_harm() -> Result<()> {
    let p = PrimeField::large().take(2).map(|prime| prime.characteristic()).join("*");
    for f in ["1/x + (1 + P)/(x - 1)", "1/x + 2/(x - P)", "1/(P*x + 1)", "P/x", "1/(P*x)"] {
        for rest in ["1/(x^5 + x + 3)", "(5x^4 + 1)/(x^5 + x + 3)"] {
            assert_lifts(&format!("{} + {rest}", f.replace('P', &p)).parse()?)?;
        }
    }
    Ok(())
}

#[test]
fn preconditions_are_checked() -> Result<()> {
    for &method in Method::ALL {
        assert_eq!(shown(method, "1/x^2").unwrap_err().kind(), ErrorKind::InvalidArgument);
        assert_eq!(shown(method, "x/(x+1)").unwrap_err().kind(), ErrorKind::InvalidArgument);
        let f = Fraction::parse(&PrimeField::new(3)?, "1/(x^3-x)")?;
        assert_eq!(method.log_part(&f, &mut Steps::default()).unwrap_err().kind(), ErrorKind::Characteristic);
    }
    Ok(())
}
