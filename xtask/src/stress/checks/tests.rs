//! Each check passes a right answer, and refutes one that is slightly wrong.

use poly::Expr;
use poly::budget::Budget;

use super::*;

fn read(text: &str) -> Syntax {
    Syntax::parse(text).unwrap()
}

fn expr(text: &str) -> Expr {
    read(text).to_expr().unwrap()
}

#[track_caller]
fn assert_refuted(result: Result<Outcome>) {
    assert_eq!(result.map_err(|error| error.kind()), Err(ErrorKind::Unverified));
}

#[test]
fn a_jump_is_caught() {
    let check = |f, answer| integrals::continuity(&read(f), &expr(answer), &[]);
    assert_eq!(check("(x^2 + 1)/(x^4 - x^2 + 1)", "atan(x) + atan(x^3)"), Ok(Outcome::ByBalls));
    assert_refuted(check("(x^2 + 1)/(x^4 - x^2 + 1)", "atan(x/(1 - x^2))"));
    assert_eq!(check("a/(x^2 + a^2) + 1/x", "atan(x/a) + log(abs(x))"), Ok(Outcome::ByBalls));
    assert_refuted(check("a/(x^2 + a^2)", "-atan(a/x)"));
    assert_refuted(check("10^-90/(x^2 + 1)", "-atan(1/x)/10^90"));
}

#[test]
fn a_wrong_value_verdict_or_digit_is_caught() {
    let check = |f, limits, exact: Option<&str>, decimal| {
        integrals::value(&read(f), limits, exact.map(expr).as_ref(), decimal, &[])
    };
    let (f, line) = ("1/(x^2 + 1)", ["-oo", "oo"]);
    assert_eq!(check(f, line, Some("pi"), Some("3.14159265358979")), Ok(Outcome::ByBalls));
    assert_refuted(check(f, line, Some("pi"), Some("3.14159265358989")));
    assert_refuted(check(f, line, Some("pi + 10^-30"), None));
    assert_refuted(check(f, line, None, None));
    assert_eq!(check("1/x^2", ["1", "-1"], None, None), Ok(Outcome::ByBalls));
    assert_refuted(check("1/x^2", ["1", "-1"], Some("2"), None));
    assert_refuted(check("x/(x^2 + 1)", line, Some("0"), None));
    assert_refuted(check("1/(x^2 + a^2)", line, Some("pi/a"), None));
}

#[test]
fn a_wrong_residue_order_or_list_of_poles_is_caught() {
    let options = &Options::default();
    let check = |f, other| poles::check(&read(f), integrator::residues(other, options)?.poles(), options);
    let f = "1/(x^3 + x + 1) + sqrt(2)/(x - a) + 1/x^2";
    assert_eq!(check(f, f), Ok(Outcome::Proved));
    assert_refuted(check(f, "2/(x^3 + x + 1) + sqrt(2)/(x - a) + 1/x^2"));
    assert_refuted(check(f, "1/(x^3 + x + 1) + sqrt(2)/(x - a) + 1/x^3"));
    assert_refuted(check(f, "1/(x^3 + x + 1) + sqrt(2)/(x - a)"));
}

#[test]
fn a_wrong_last_term_of_a_series_is_caught() {
    for (at, last, beyond) in [("sqrt(2)", "(x - sqrt(2))^2", "(x - sqrt(2))^3"), ("oo", "1/x^2", "1/x^3")] {
        let check = |extra| {
            let answer = integrator::laurent(&format!("a/(x^2 - 2) + {extra}"), at, 2, &Options::default())?;
            series::check(&read("a/(x^2 - 2)"), at, 2, &answer)
        };
        assert_eq!(check(beyond), Ok(Outcome::Proved));
        assert_refuted(check(last));
    }
}

#[test]
fn the_first_cases_pass() {
    for seed in 0..60 {
        let case = Case::new(seed, &Budget::default()).unwrap();
        assert_eq!(run(&case).err(), None, "{case}");
    }
}
