//! Answers in data files: an integrand, a tab and its antiderivative. `RATINT_RENEW=1` rewrites the answers.

use std::fs;

use integrator::integrate;

use crate::checks::{assert_continuous, assert_proved, generic_values, in_x};

fn check(name: &str) {
    let path = format!("{}/tests/answers/golden/{name}.tsv", env!("CARGO_MANIFEST_DIR"));
    let stored = fs::read_to_string(&path).unwrap();
    let mut computed = String::new();
    for line in stored.lines() {
        let integrand = line.split('\t').next().unwrap();
        let answer = integrate(integrand, &in_x()).unwrap();
        assert_proved(integrand, answer.expression());
        assert_continuous(integrand, answer.expression(), &generic_values(integrand, 1));
        computed += &format!("{integrand}\t{answer}\n");
    }
    if std::env::var_os("RATINT_RENEW").is_some() {
        return fs::write(path, computed).unwrap();
    }
    assert!(!stored.is_empty());
    stored.lines().zip(computed.lines()).for_each(|(stored, computed)| assert_eq!(computed, stored));
}

#[test]
fn rational_parts() {
    check("rational");
}

#[test]
fn logarithms_and_arctangents() {
    check("logarithms");
}

#[test]
fn closed_forms() {
    check("closed");
}

#[test]
fn parameters() {
    check("parameters");
}

#[test]
fn algebraic_coefficients() {
    check("algebraic");
}

#[test]
fn typed_constants() {
    check("constants");
}
