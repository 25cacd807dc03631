//! Laws of the integral, on random integrands.

use integrator::poly::Rational;
use integrator::poly::ball::ComplexBall;
use integrator::{Condition, ErrorKind, Relation};
use quickcheck::{Arbitrary, Gen, QuickCheck, TestResult};

use crate::ask;
use crate::quadrature::{Values, agree, integral, value};

const NUMERATORS: [&str; 5] = ["1", "1", "x", "(x + #)", "(x^2 - 1)"];

const FACTORS: [&str; 12] = [
    "(# + #*x)",
    "(x - #)",
    "(# + #*x^2)",
    "(# - x^2)",
    "(x^2 + #^2)",
    "(x^2 + #*x + #)",
    "(# + #*x^3)",
    "(x^3 + #*x + #)",
    "(x^4 + #)",
    "(x^4 + #*x^2 + #)",
    "(# + (x + #)^3)",
    "(x^6 + x + #)",
];

/// An integrand with a constant for each `#`.
fn integrand(g: &mut Gen, constants: &[&str], most_factors: usize) -> String {
    let factor = |g: &mut Gen| [*g.choose(&FACTORS).unwrap(), g.choose(&["", "", "^2"]).unwrap()].concat();
    let factors: Vec<_> = (0..=usize::arbitrary(g) % most_factors).map(|_| factor(g)).collect();
    let template = format!("{}/({})", g.choose(&NUMERATORS).unwrap(), factors.join("*"));
    fill(g, &template, constants)
}

/// The template with a constant for each `#`.
pub fn fill(g: &mut Gen, template: &str, constants: &[&str]) -> String {
    template
        .chars()
        .map(|c| if c == '#' { g.choose(constants).unwrap().to_string() } else { c.into() })
        .collect()
}

/// An integrand and three limits.
#[derive(Clone, Debug)]
struct Numeric(String, [&'static str; 3]);

impl Arbitrary for Numeric {
    fn arbitrary(g: &mut Gen) -> Self {
        let limits = ["-oo", "-3", "-1", "0", "1/2", "1", "sqrt(2)", "2", "pi", "7", "oo"];
        Self(
            integrand(g, &["1", "2", "3", "5", "(1/2)", "(-1)"], 2),
            [(); 3].map(|()| *g.choose(&limits).unwrap()),
        )
    }
}

pub fn check(tests: u64, property: impl quickcheck::Testable) {
    let passed = QuickCheck::new().rng(Gen::from_size_and_seed(100, 7)).tests(tests).quicktest(property);
    assert_eq!(passed.unwrap(), tests);
}

fn number(f: &str, from: &str, to: &str, mode: &str) -> Option<f64> {
    ask(&format!("{f}; {from}; {to}{mode}")).unwrap().decimal().map(|digits| digits.parse().unwrap())
}

#[test]
fn value_and_verdict_agree_with_quadrature() {
    fn property(Numeric(f, [a, b, _]): Numeric) -> bool {
        match (number(&f, a, b, ""), integral([&f, a, b], &[])) {
            (Some(ours), Some(theirs)) => agree(ours, theirs),
            (ours, theirs) => ours == theirs,
        }
    }
    check(150, property as fn(_) -> _);
}

#[test]
fn swapping_the_limits_changes_the_sign() {
    fn property(Numeric(f, [a, b, _]): Numeric) -> bool {
        number(&f, a, b, "") == number(&f, b, a, "").map(|value| -value)
    }
    check(60, property as fn(_) -> _);
}

#[test]
fn adjacent_intervals_add_up() {
    fn property(Numeric(f, [a, b, c]): Numeric, principal: bool) -> TestResult {
        let part = |from, to| number(&f, from, to, if principal { "; principal" } else { "" });
        let (Some(first), Some(second)) = (part(a, b), part(b, c)) else { return TestResult::discard() };
        let whole = part(a, c);
        // Only the two infinities together make a principal value.
        let symmetric = principal && [a, b, c].contains(&"oo") && [a, b, c].contains(&"-oo");
        whole.map_or(symmetric, |whole| agree(whole, first + second)).into()
    }
    check(60, property as fn(_, _) -> _);
}

/// An integrand, two limits, an assumption, and values for a, b and c in sevenths.
#[derive(Clone, Debug)]
struct Parametric(String, [&'static str; 2], &'static str, Vec<[i64; 3]>);

impl Arbitrary for Parametric {
    fn arbitrary(g: &mut Gen) -> Self {
        let f = integrand(g, &["a", "a", "b", "c", "1", "2", "(-b)"], 1);
        let limits = [(); 2].map(|()| *g.choose(&["-oo", "-1", "0", "0", "1", "c", "oo", "oo"]).unwrap());
        let assumption = g.choose(&["1 > 0", "1 > 0", "a < 0", "a > b"]).unwrap();
        let points = (0..24).map(|_| [(); 3].map(|()| i64::from(u8::arbitrary(g)) % 60 * 2 - 59)).collect();
        Self(f, limits, assumption, points)
    }
}

/// Whether a condition holds with room to spare.
fn holds(condition: &Condition, values: &Values) -> bool {
    condition.alternatives().iter().any(|Relation { left, comparison, right, .. }| {
        let difference = value(left, values) - value(right, values);
        difference.abs() > 1e-3 && comparison.holds(difference.total_cmp(&0.0))
    })
}

#[test]
fn conditions_suffice_for_parameters_of_either_sign() {
    fn property(Parametric(f, [from, to], assumption, points): Parametric) -> TestResult {
        let answer = match ask(&format!("{f}; {from}; {to}; {assumption}")) {
            Err(error) if error.kind() == ErrorKind::Unsupported => return TestResult::discard(),
            answer => answer.unwrap(),
        };
        let mut outcome = TestResult::discard();
        for point @ [a, b, _] in points {
            let named = || ["a", "b", "c"].into_iter().zip(point);
            let values: Vec<_> = named().map(|(name, n)| (name, n as f64 / 7.0)).collect();
            let assumed = match assumption {
                "a < 0" => a < 0,
                "a > b" => a > b,
                _ => true,
            };
            if !assumed || !answer.conditions().iter().all(|condition| holds(condition, &values)) {
                continue;
            }
            let ball = |n| ComplexBall::rational(&Rational::from_signeds(n, 7), 200);
            let balls: Vec<_> = named().map(|(name, n)| (name.into(), ball(n))).collect();
            let ours = answer.exact().map(|exact| exact.evaluate(&balls, 200).unwrap());
            let right = match (&ours, integral([&f, from, to], &values)) {
                (Some(ours), Some(theirs)) => {
                    ours.is_finite() && agree(ours.re().to_f64(), theirs) && ours.im().contains_zero()
                }
                (ours, theirs) => ours.is_none() && theirs.is_none(),
            };
            if !right {
                return TestResult::error(format!("{answer} at {values:?}"));
            }
            outcome = TestResult::passed();
        }
        outcome
    }
    check(150, property as fn(_) -> _);
}
