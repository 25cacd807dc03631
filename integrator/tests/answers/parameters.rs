//! Conditions, assumptions and values of parameters.

use integrator::{ErrorKind, Options, integrate};
use poly::Rational;
use quickcheck::{Gen, QuickCheck, TestResult};

use crate::checks::{Values, assert_continuous, in_x, size, value_at};

fn conditions(integrand: &str, options: &Options) -> Vec<String> {
    integrate(integrand, options).unwrap().conditions().iter().map(ToString::to_string).collect()
}

fn assuming(assumption: &str) -> Options {
    let mut options = in_x();
    options.assumptions.push(assumption.into());
    options
}

#[test]
fn conditions_are_factored_and_not_repeated() {
    let cases: [(&str, &[&str]); 8] = [
        ("1/(a*x^2 + b*x + c)^2", &["a != 0", "4*a*c - b^2 != 0"]),
        ("1/((x - a)*(x - b))^2", &["a - b != 0"]),
        ("1/(a*x^4 + b*x^2 + c)", &["a != 0", "c != 0", "b^2 - 4*a*c != 0"]),
        ("1/(x^3 + a*x + b)", &["4*a^3 + 27*b^2 != 0"]),
        ("(x + d)/(a + b*(x + d)^2 + c*(x + d)^4)", &["c != 0", "4*a*c - b^2 != 0"]),
        ("x/(a^2 - b^2)", &[]),
        ("a*x + b", &[]),
        ("1/(pi*x + 1)", &[]),
    ];
    for (integrand, wanted) in cases {
        assert_eq!(conditions(integrand, &in_x()), wanted, "{integrand}");
    }
    assert_eq!(conditions("1/(a*x^2 + b*x + c)", &assuming("4*a*c > b^2")), ["a != 0"]);
    assert!(conditions("1/(x^2 + a)", &assuming("a <= -1")).is_empty());
    assert_eq!(conditions("1/(x^2 + a)", &assuming("a > -1")), ["a != 0"]);
}

#[test]
fn one_value_may_use_another_in_either_order() {
    for bindings in [[("a", "b^2"), ("b", "2")], [("b", "2"), ("a", "b^2")]] {
        let mut options = in_x();
        options.bindings = bindings.map(|(name, value)| (name.into(), value.into())).to_vec();
        assert_eq!(integrate("1/(x^2 + a)", &options).unwrap().to_string(), "atan(x/2)/2");
    }
}

#[test]
fn a_closed_form_of_many_pages_gives_way_to_a_root_sum() {
    let answer = |integrand| integrate(integrand, &in_x()).unwrap().to_string();
    assert!(answer("1/((x^4 + a*x^3 + b*x^2 + a*x + 1)^2*(x^2 + c*x + d))").contains("RootSum"));
    assert!(!answer("1/((x^4 + a*x^3 + b*x^2 + a*x + 1)*(x + c))").contains("RootSum"));
}

#[test]
fn an_assumption_chooses_the_form_and_keeps_it_continuous() {
    let cases = [
        ("1/(x^2 + a)", "a < 0", "log(abs(", [-3, 0]),
        ("1/(x^2 - a)", "a < -1", "atan(", [-3, 0]),
        ("1/(x^2 + a*x + b)", "a^2 > 4*b", "log(abs(", [5, 2]),
        ("1/(x^2 + a - b)", "0 < a < b", "log(abs(", [2, 5]),
        ("1/(a*x^2 + b)", "a*b < 0", "log(abs(", [2, -5]),
        ("x/(x^3 + a)", "a <= 0", "(-a)^(1/3)", [-2, 0]),
        ("1/(x^2 + a)", "a*b < 0, b > 0", "log(abs(", [-3, 2]),
        ("x/(x^2 + a)", "a < b, b < 0", "abs(", [-4, -1]),
        ("1/(x^4 + a^2)", "a*b > 0, b < 0", "sqrt(-a)", [-3, -1]),
        ("1/(x^2 + a)", "a < b - 1, b < 1", "log(abs(", [-2, 0]),
        ("1/(x^2 + a - 3)", "a^2 < 4", "log(abs(", [1, 0]),
        ("1/(x^2 + 2*b*x - b^2)", "1 > 0", "log(abs(", [0, -3]),
        ("1/(x^2 - a)", "a < b < -1", "atan(", [-3, -2]),
    ];
    for (integrand, assumption, part, [a, b]) in cases {
        let answer = integrate(integrand, &assuming(assumption)).unwrap();
        assert!(answer.to_string().contains(part), "{integrand} for {assumption}: {answer}");
        assert_continuous(
            integrand,
            answer.expression(),
            &vec![("a".into(), a.into()), ("b".into(), b.into())],
        );
    }
}

#[test]
fn a_malformed_assumption_is_an_error() {
    let kind = |assumption| integrate("1/(x + a)", &assuming(assumption)).unwrap_err().kind();
    assert_eq!(kind("a"), ErrorKind::Syntax);
    assert_eq!(kind("1 > 2"), ErrorKind::InvalidArgument);
    assert_eq!(kind("a > 0, a < 0"), ErrorKind::InvalidArgument);
    assert_eq!(kind("a + b > 2, a < 1, b < 1"), ErrorKind::InvalidArgument);
    assert_eq!(kind("a^2 < a, a > 1"), ErrorKind::InvalidArgument);
    assert_eq!(kind("a > I"), ErrorKind::InvalidArgument);
    assert_eq!(kind("a > sqrt(b), b < 0"), ErrorKind::InvalidArgument);
    assert_eq!(kind("a = 1"), ErrorKind::Syntax);
    assert_eq!(kind("a > 1 or a < -1"), ErrorKind::Syntax);
    assert_eq!(kind("x > 0"), ErrorKind::InvalidArgument);
}

#[test]
fn assumptions_that_say_the_same_give_the_same_answer() {
    for (integrand, typed, plain) in [
        ("1/(x^2 + a - b)", "a<1and b>2 and c>0", "a < 1, b > 2, c > 0"),
        ("1/(x^2 + a^2 - 1)", "abs(a) < 1", "-1 < a < 1"),
        ("1/(x^2 + c*x + k)", "k > 0, c > 2*sqrt(k)", "k > 0, c > 0, c^2 > 4*k"),
        ("1/(x^2 - c^2 + 4*k)", "k > 0, 0 < c < 2*sqrt(k)", "k > 0, c > 0, c^2 < 4*k"),
    ] {
        assert_eq!(integrate(integrand, &assuming(typed)), integrate(integrand, &assuming(plain)), "{typed}");
    }
}

/// Small values hit the degenerate cases often, so this also shows that no condition is missing.
#[test]
fn integrating_commutes_with_substituting_where_the_conditions_hold() {
    const INTEGRANDS: [&str; 9] = [
        "1/(a*x^2 + b*x + c)",
        "x^3/((x + a)^2*(b*x + c))",
        "(x + c)/(a*x^3 + b)",
        "1/(a*x^4 + b*x^2 + c)",
        "x^2/(x^2 + a*b)^2",
        "1/(a*x^3 + b*x + c)",
        "(a*x + b)^3*(x + c)",
        "1/((x^2 + a)*(b*x + c)^2)",
        "1/(c*x^4 + a*x^2 + b^2*c)",
    ];
    fn agrees(which: u8, seeds: (u8, u8, u8)) -> TestResult {
        let integrand = INTEGRANDS[usize::from(which) % INTEGRANDS.len()];
        let numbers = <[u8; 3]>::from(seeds).map(|seed| Rational::from(i64::from(seed % 6) - 2));
        let values: Values = ["a", "b", "c"].map(Into::into).into_iter().zip(numbers).collect();
        let mut bound = in_x();
        bound.bindings = values.iter().map(|(name, q)| (name.to_string(), q.to_string())).collect();

        let general = integrate(integrand, &in_x()).unwrap();
        let relations = general.conditions().iter().flat_map(|condition| condition.alternatives());
        let hold = relations
            .into_iter()
            .all(|relation| !value_at(&relation.left, &values, &0.into()).contains_zero());
        let (true, Ok(special)) = (hold, integrate(integrand, &bound)) else { return TestResult::discard() };
        let difference = general.expression().clone() - special.expression().clone();
        let [a, b] = [1001, 1002].map(|n| value_at(&difference, &values, &Rational::from_signeds(n, 2707)));
        TestResult::from_bool(size(&(&a - &b)) < Rational::from_signeds(1, 1i64 << 60))
    }
    let mut check = QuickCheck::new().rng(Gen::from_size_and_seed(100, 4)).tests(300);
    check.quickcheck(agrees as fn(u8, (u8, u8, u8)) -> TestResult);
}
