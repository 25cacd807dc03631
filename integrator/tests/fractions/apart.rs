use integrator::{ErrorKind, Options, Over, Verification, apart};
use poly::{Poly, Rationals};

fn check(function: &str, over: Over, expected: &str) {
    assert_eq!(apart(function, over, &Options::default()).unwrap().to_string(), expected);
}

#[test]
fn the_textbook_expansions() {
    check("(x^2-2)/(x^3+3x^2+2x)", Over::Rationals, "-1/x + 1/(x + 1) + 1/(x + 2)");
    let parts = apart("1/((x^2+1)*(x-1)^2*(x-2)^3*(x-3)^3)", Over::Rationals, &Options::default()).unwrap();
    let mut terms: Vec<_> = parts.terms().iter().map(ToString::to_string).collect();
    terms.sort();
    let expected = [
        "-(x + 1)/(1000*(x^2 + 1))",
        "-1/(25*(x - 2)^2)",
        "-1/(5*(x - 2)^3)",
        "-23/(200*(x - 3)^2)",
        "-66/(125*(x - 2))",
        "1/(16*(x - 1)^2)",
        "1/(40*(x - 3)^3)",
        "1241/(4000*(x - 3))",
        "7/(32*(x - 1))",
    ];
    assert_eq!(terms, expected);
}

#[test]
fn each_field_splits_further() {
    let function = "4/(x^4 - 4)";
    check(function, Over::Squarefree, "4/(x^4 - 4)");
    check(function, Over::Rationals, "1/(x^2 - 2) - 1/(x^2 + 2)");
    check(function, Over::Reals, "1/(2*sqrt(2)*(x - sqrt(2))) - 1/(2*sqrt(2)*(x + sqrt(2))) - 1/(x^2 + 2)");
    check("2/(x^2 + 1)", Over::Complex, "-I/(x - I) + I/(x + I)");
}

#[test]
fn shared_factors_cancel() {
    check("(x^2 - 1)/((x^2 + 2*x + 1)*(x^3 - x))", Over::Rationals, "1/x - 1/(x + 1) - 1/(x + 1)^2");
    check("(x^2 - 1)/(x - 1)", Over::Complex, "x + 1");
    check("0", Over::Reals, "0");
}

#[test]
fn the_terms_add_up_and_have_the_degrees_of_their_field() {
    let mut options = Options::default();
    options.verify = true;
    for function in [
        "x^9/(x^4 + 1)^2",
        "(x + 2)/(x^4 + 1)^4",
        "1/((x^5 - 1)^2*(x^2 - 3)^3)",
        "x/(x^7 + 2)^2",
        "(x^2 + 5)/(x^3 + x + 1)^4",
        "1/(x^4 + x^2 + 2)^2",
        "1/(x^6 + x^3 + 2)",
        "1/((x^2 - 2)*(x - sqrt(2)))",
        "1/(x^3 + sqrt(2)*x + 1)^2",
        "x^3/((x - a)*(x - b)^2)",
        "1/(a + b*x^3)^2",
        "1/(a*x^4 + b*x^2 + c)",
        "1/(x^3 + a*x + b)^3",
    ] {
        for (over, largest) in
            [(Over::Squarefree, 7), (Over::Rationals, 7), (Over::Reals, 2), (Over::Complex, 1)]
        {
            let parts = apart(function, over, &options).unwrap();
            assert_eq!(parts.verification(), Some(Verification::Proved), "{function}");
            for term in parts.terms() {
                let degree = |p: &poly::Expr| {
                    let derivatives = std::iter::successors(Some(p.clone()), |p| p.derivative("x").ok());
                    derivatives.take_while(|p| p.contains("x")).count()
                };
                assert!(degree(term.numerator()) < degree(term.factor()), "{term}");
                assert!(degree(term.factor()) <= largest, "{term}");
            }
        }
    }
}

#[test]
fn a_factor_without_a_closed_form_gives_a_root_sum() {
    let parts = apart("1/(x^5 + x + 3)", Over::Complex, &Options::default()).unwrap();
    assert_eq!(parts.to_string(), "RootSum(t^5 + t + 3, Lambda(t, 1/((5*t^4 + 1)*(x - t))))");
    let (t, polynomial) = parts.terms()[0].roots().unwrap();
    assert_eq!(
        *polynomial,
        Poly::from_integers(&Rationals, &[3, 1, 0, 0, 0, 1]).to_expr(&poly::Expr::symbol(t))
    );
}

#[test]
fn conditions_keep_the_terms_defined_and_real() {
    let conditions = |function, over| -> Vec<String> {
        apart(function, over, &Options::default())
            .unwrap()
            .conditions()
            .iter()
            .map(ToString::to_string)
            .collect()
    };
    assert_eq!(conditions("1/((x - a)*(x - b))", Over::Rationals), ["b - a != 0"]);
    assert_eq!(conditions("1/(x^2 - a)", Over::Complex), ["a != 0"]);
    assert_eq!(conditions("1/(x^2 - a)", Over::Reals), ["a > 0"]);
    assert_eq!(conditions("1/(x^3 + a*x + b)", Over::Complex), ["4*a^3 + 27*b^2 != 0"]);
}

#[test]
fn the_reals_need_real_coefficients() {
    let error = apart("1/(x - I)", Over::Reals, &Options::default()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidArgument);
}
