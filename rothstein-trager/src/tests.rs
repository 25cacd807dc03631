use itertools::Itertools;
use poly::steps::Notation;
use poly::{ErrorKind, Extension, PrimeField, Rationals as Q};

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
