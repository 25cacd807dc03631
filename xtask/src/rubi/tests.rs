//! A few lines of our own in the format of the suite.

use std::fs;

use super::*;

const FIRST: &str = r"(* ::Package:: *)
(* A comment (* within one *) hides {1/x, x, 1, Log[x]} *)
{7/(x + 11), x, 1, 7*Log[11 + x]}
{2 t (t^2 + 13)^-2, t, 1, -(1/(13 + t^2)), t^2/(13 (13 + t^2))}
{1/(x^5 + 7 x + 14), x, 0,
  RootSum[14 + 7 #1 + #1^5 & , Log[x - #1]/(7 + 5 #1^4) & ]}
{1/(x^(8/2) + 17), x, If[$VersionNumber>=8, 9, 10], If[$VersionNumber<9, Unintegrable[1/(x^4 + 17), x], x]}
{x^n, x, 1, x^(1 + n)/(1 + n)}
{f'[x] Derivative[2][g][x], x, 0, CannotIntegrate[f'[x] Derivative[2][g][x], x]}
{Sqrt[x + 19], x, 1, (2/3)*(19 + x)^(3/2)}
";

const SECOND: &str = r"{e/(\[Mu] - x), x, 1, -e Log[\[Mu] - x]}
{Sqrt[7] x + I, x, 1, (Sqrt[7]*x^2)/2 + I*x}
{Pi/x^3, x, 1, -(Pi/(2*x^2))}
{Erf[E] x, x, 1, (Erf[E]*x^2)/2}
";

fn suite(files: &[(&str, &str)]) -> Suite {
    let (folder, mut suite) = (tempfile::tempdir().unwrap(), Suite::default());
    fs::create_dir(folder.path().join("inner")).unwrap();
    files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    suite.read(folder.path()).unwrap();
    suite
}

fn sample() -> Suite {
    suite(&[("first.m", FIRST), ("inner/second one.m", SECOND), ("notes.txt", FIRST)])
}

#[test]
fn rational_integrands_are_kept_classed_and_measured() {
    let suite = sample();
    let read =
        suite.rational.iter().map(|e| (&*e.integrand, &*e.variable, e.class, e.reference)).collect_vec();
    let expected = [
        ("7/(x+11)", "x", Class::Numeric, Some(4)),
        ("2*t*(t^2+13)^(-2)", "t", Class::Numeric, Some(4)),
        ("1/(x^5+7*x+14)", "x", Class::Numeric, Some(13)),
        ("1/(x^(8/2)+17)", "x", Class::Numeric, Some(1)),
        ("e/(Mu-x)", "x", Class::Parametric, Some(4)),
        ("sqrt(7)*x+I", "x", Class::Algebraic, Some(8)),
        ("pi/x^3", "x", Class::Other, Some(4)),
        ("erf(exp(1))*x", "x", Class::Other, Some(5)),
    ];
    assert_eq!((read, suite.others, suite.unread.len()), (expected.into(), 3, 0));
}

#[test]
fn refusals_root_sums_and_long_answers_count_against_us() {
    let attempts =
        sample().rational.iter().map(|entry| attempt(entry, Duration::from_secs(60))).collect_vec();
    let table = table(&attempts);
    for row in [
        "| Numeric | 4 | 100.0% | 100.0% | 50.0% |",
        "| Parametric | 1 | 100.0% | 100.0% | 100.0% | 1.00 |",
        "| Other constants | 2 | 50.0% | 50.0% | 50.0% | 1.00 |",
        "| All | 8 | 87.5% | 87.5% | 62.5% | 1.00 |",
    ] {
        assert!(table.contains(row), "{row} is not in\n{table}");
    }
}

#[test]
fn what_cannot_be_read_is_reported() {
    let suite = suite(&[("a.m", "{1, x, 1, x}\n{x +, x, 1, x}\n{x, x}"), ("b.m", "\n{1/(x, x, 1, Log[x]}")]);
    let places = suite.unread.iter().filter_map(|place| place.rsplit(['/', '\\']).next()).collect_vec();
    assert_eq!((suite.rational.len(), places), (1, vec!["a.m:2", "a.m:3", "b.m:2, and so its whole file"]));
}
