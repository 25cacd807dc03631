//! Many parameters: answers stay short, and agree with those for numbers.

use integrator::{Expr, Options, Over, apart, definite, integrate, residues};
use itertools::Itertools;
use poly::Rational;

use crate::checks::{Values, generic_values, in_x, size, value_at};

fn product(count: usize, factor: impl Fn(usize) -> String) -> String {
    format!("x^2/({})", (0..count).map(factor).join("*"))
}

/// Each with a length that its partial fractions would pass by far if their coefficients were expanded.
fn functions() -> [(String, usize); 4] {
    [
        (product(8, |k| format!("(x - a{k})^3")), 12_000),
        (product(40, |k| format!("(x - a{k})")), 25_000),
        (product(6, |k| format!("((1 - b)*x + a{k})^3")), 12_000),
        (product(3, |k| format!("(x^2 + b{k}*x + c{k})^2")), 100_000),
    ]
}

fn assert_equal(a: Expr, b: Expr, values: &Values) {
    let at = |expr: &Expr| value_at(expr, values, &Rational::from_signeds(-101, 7));
    assert!(size(&(at(&a) - at(&b))) < size(&at(&b)) >> 40u32);
}

fn bound(values: &Values) -> Options {
    let mut options = in_x();
    options.bindings = values.iter().map(|(name, q)| (name.to_string(), q.to_string())).collect();
    options
}

#[test]
fn every_job_agrees_with_that_for_numbers() -> integrator::Result<()> {
    for (f, longest) in functions() {
        let values = generic_values(&f, 0)
            .into_iter()
            .zip(1..)
            .map(|((name, q), i)| (name, q + Rational::from(3 * i)))
            .collect();
        let numbers = bound(&values);
        let (expansion, expected) =
            (apart(&f, Over::Rationals, &in_x())?, apart(&f, Over::Rationals, &numbers)?);
        assert!(expansion.to_string().len() < longest, "{f}");
        assert_equal(expansion.expansion().clone(), expected.expansion().clone(), &values);
        assert_equal(
            integrate(&f, &in_x())?.expression().derivative("x")?,
            expected.expansion().clone(),
            &values,
        );
        let moment = |options: &Options| -> integrator::Result<_> {
            let poles = residues(&f, options)?;
            Ok(Expr::sum(poles.poles().iter().map(|p| p.residue().clone() * p.location().clone().pow(60))))
        };
        assert_equal(moment(&in_x())?, moment(&numbers)?, &values);
    }
    Ok(())
}

#[test]
fn so_does_a_definite_integral() -> integrator::Result<()> {
    let f = product(6, |k| format!("(x + a{k})^3"));
    let values = (0..6).map(|k| (format!("a{k}").into(), Rational::from(k + 1))).collect();
    let value = |options: &Options| {
        Ok::<_, integrator::Error>(definite(&f, "0", "oo", options)?.exact().unwrap().clone())
    };
    let general = value(&in_x())?;
    assert!(general.to_string().len() < 20_000);
    assert_equal(general, value(&bound(&values))?, &values);
    Ok(())
}
