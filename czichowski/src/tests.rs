use itertools::Itertools;
use poly::steps::Notation;
use poly::{PrimeField, Rationals as Q};
use quickcheck::{Gen, QuickCheck};

use super::*;

/// Each element is given by its coefficients of 1, x, x^2, ...
fn assert_basis(f: &str, expected: &[&[&str]]) -> Result<()> {
    let element = |p: &&[&str]| Ok(Bivariate::new(&Q, p.iter().map(|c| c.parse()).try_collect()?));
    let expected = expected.iter().map(element).collect::<Result<Vec<_>>>()?;
    for method in Method::ALL {
        assert_eq!(method.groebner_basis(&f.parse()?)?, expected, "{method:?}");
    }
    Ok(())
}

#[test]
fn textbook_bases() -> Result<()> {
    assert_basis("1/((x-2)(x^2-1))", &[&["(36z^3-7z+1)/36"], &["(-126z^2-27z+13)/5", "1"]])?;
    assert_basis("(x^4-3x^2+6)/(x^6-5x^4+5x^2+4)", &[&["z^2+1/4"], &["-4z", "-3", "2z", "1"]])?;
    assert_basis("(5x^4+1)/(x^5+x+3)", &[&["z-1"], &["3", "1", "0", "0", "0", "1"]])?;
    assert_basis("0", &[&["1"]])
}

#[test]
fn preconditions_are_checked() -> Result<()> {
    let f = Fraction::parse(&Q, "1/x^2")?;
    assert_eq!(log_part(&f).unwrap_err().kind(), ErrorKind::InvalidArgument);
    assert_eq!(Method::Fglm.groebner_basis(&f).unwrap_err().kind(), ErrorKind::InvalidArgument);
    Ok(())
}

fn assert_agreement<K: Field>(k: &K, logs: &[(i8, Vec<i8>)]) -> Result<()> {
    let mut f = Fraction::zero(k);
    for (residue, v) in logs {
        let v = Poly::from_integers(k, &v.iter().map(|&c| i64::from(c % 8)).chain([1]).collect_vec());
        f = f.add(&Fraction::new(&v.derivative().scale(&k.integer((residue % 3).into())), &v)?)?;
    }
    assert_eq!(Method::Fglm.groebner_basis(&f)?, Method::Buchberger.groebner_basis(&f)?);
    assert_eq!(Method::Fglm.groebner_basis(&f)?, Method::Buchberger.basis(f.numerator(), f.denominator())?);
    assert_eq!(Method::Buchberger.log_part(&f, &mut Steps::default())?, log_part(&f)?);
    let with_steps = Method::Fglm.log_part(&f, &mut Steps::new(Notation::new(&"x".into(), &[])))?;
    assert_eq!(with_steps, log_part(&f)?);
    assert_eq!(with_steps.derivative()?, f);
    Ok(())
}

#[test]
fn buchberger_equals_fglm_where_poles_share_residues() {
    fn property(logs: Vec<(i8, Vec<i8>)>) -> Result<()> {
        assert_agreement(&Q, &logs)?;
        assert_agreement(&PrimeField::new(101)?, &logs)
    }
    QuickCheck::new().rng(Gen::from_size_and_seed(5, 1)).quickcheck(property as fn(_) -> _);
}
