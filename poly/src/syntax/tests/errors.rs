//! Bad input gets the right kind of error, at the right column.

use quickcheck::Gen;

use super::{Syntax, value};
use crate::ErrorKind::{self, *};
use crate::budget::{Budget, Limits};
use crate::{Parameters, Poly, Rationals};

fn check(kind: ErrorKind, cases: &[(&str, usize, &str)]) {
    for (text, column, phrase) in cases {
        let error = value(text).expect_err(text);
        assert_eq!((error.kind(), error.column()), (kind, Some(*column)), "{text}: {error}");
        assert!(error.to_string().contains(phrase), "{text}: {error}");
    }
}

#[test]
fn syntax_errors() {
    check(
        ErrorKind::Syntax,
        &[
            ("", 1, "ends"),
            ("1/(x^2+1", 3, "never closed"),
            ("(x]", 3, "`(` at column 1"),
            ("x)", 2, "`)`"),
            ("θ²+*2", 4, "`*`"),
            ("2 3/x", 3, "two numbers"),
            ("1.2.3", 4, "`.`"),
            ("y = x", 3, "equation"),
            (r"\int_0^1 x dx", 5, "limits"),
            (r"x + \foo", 5, r"\foo"),
            (r"1 + \mathrm{d}x", 5, "differential"),
            ("a_{1,2}", 2, "subscript"),
        ],
    );
}

#[test]
fn both_readings_can_be_pasted_back() {
    let cases = [
        ("1/2x", "1/2*x", "1/(2*x)"),
        ("1 + 1/(x+1)(x+2)x^2", "1 + 1/(x+1)*(x+2)x^2", "1 + 1/((x+1)*(x+2)x^2)"),
        ("∫ 1/2x dx", "∫ 1/2*x dx", "∫ 1/(2*x) dx"),
        ("1/2dt + x", "1/2*dt + x", "1/(2*dt) + x"),
        ("1/(0,5*x+1)", "1/(0.5*x+1)", "1/(05*x+1)"),
        ("1/(ax^2+bx+1)", "1/(a*x^2+b*x+1)", "1/(a_x^2+b_x+1)"),
        ("1/(c+dx)+x", "1/(c+d*x)+x", "1/(c+d_x)+x"),
        ("x+xy+a_1x", "x+x*y+a_1*x", "x+x_y+a_1_x"),
        ("1/(at+1)", "1/(a*t+1)", "1/(a_t+1)"),
        ("sinx/x", "sin(x)/x", "sin_x/x"),
        ("x^2 + 1 dx", "(x^2 + 1) dx", "x^2 + 1*d*x"),
        ("∫ 1/(a+b+Km)", "(1/(a+b+Km)) da", "(1/(a+b+Km)) db"),
        ("1/(a+b)", "(1/(a+b)) da", "(1/(a+b)) db"),
        ("x/(x+1)2", "x/(x+1)*2", "x/(x+1)^2"),
        ("√2x + 1", "√(2)*x + 1", "√(2*x) + 1"),
        ("2½x", "(2 + ½)x", "2*½x"),
    ];
    for (text, first, second) in cases {
        let error = value(text).expect_err(text);
        assert_eq!(error.kind(), Ambiguous, "{text}: {error}");
        assert!(error.to_string().ends_with(&format!("`{first}` or `{second}`")), "{text}: {error}");
        assert!(Syntax::parse(first).is_ok() && Syntax::parse(second).is_ok(), "{text}");
    }
    check(Ambiguous, &[("1 + f(x)", 5, "f*("), ("foo(x + 1)", 1, "no known function")]);
}

#[test]
fn foreign_parts_are_named() {
    check(
        NotRational,
        &[
            ("1/sin(x)", 3, "`sin(x)` is not a rational function of x"),
            (r"\sin^2 2t dt", 1, r"`\sin^2 2t`"),
            ("1/sqrt(x)", 3, "`sqrt(x)`"),
            ("x^(1/2)", 1, "`x^(1/2)`"),
            ("1+2^x", 3, "`2^x`"),
            ("x^n", 1, "`x^n`"),
            ("max(x, 1)", 1, "`max(x, 1)`"),
            ("x!", 1, "`x!`"),
        ],
    );
    check(
        Unsupported,
        &[
            ("x*log(2)", 3, "`log(2)`"),
            ("x+exp(1)", 3, "`exp(1)`"),
            ("x*2^a", 3, "`2^a`"),
            ("x/sqrt(2)", 3, "`sqrt(2)`"),
        ],
    );
}

#[test]
fn zero_divisors() {
    assert_eq!(Syntax::parse("0/0").unwrap().to_expr().unwrap_err().kind(), DivisionByZero);
    let zero = "division by zero";
    check(
        DivisionByZero,
        &[("1/(x-x)", 4, zero), ("x+0^-1", 3, zero), ("0*(1/0)^0", 6, zero), ("x^(1/0)", 6, zero)],
    );
    check(DivisionByZero, &[("1/((x+1)^2-x^2-2x-1)", 4, zero)]);
}

#[test]
fn limits() {
    check(
        Limit,
        &[
            ("1/(x^1000000000+1)", 4, "degree"),
            ("x^(10^30)", 1, "degree"),
            ("(x+1)^15000*(x+2)^15000", 1, "degree"),
            ("x^15000+x^-15000", 1, "degree"),
            ("9^9^9^9/x", 3, "bits"),
            ("1e999999999999*x", 1, "bits"),
            ("1e-99999999999999999999999", 1, "bits"),
            ("(10^20*x+1)^10000+1", 1, "expansion"),
        ],
    );
    assert_eq!(Poly::parse(&Rationals, "(10^20*x+1)^10000").unwrap_err().kind(), Limit);
    assert_eq!(value("(-1)^(10^30+1)*1^(10^30)").unwrap(), "-1");
    let names = (0..1100).map(|i| format!("a{i}")).collect::<Vec<_>>().join("+");
    assert_eq!(value(&names).unwrap_err().kind(), Limit);
    let short = Budget::default().with_limits(Limits { length: 3, ..Limits::default() });
    assert_eq!(short.run(|| value("x + 1")).unwrap_err().kind(), Limit);
}

#[test]
fn long_inputs_do_not_overflow_the_stack() {
    for piece in ["(", "x^", "√", "sin ", r"\frac ", r"\sqrt ", "|", "-(", "√2x", "1/2(", "sin^"] {
        let text = piece.repeat(200_000) + "x";
        assert!(matches!(value(&text).unwrap_err().kind(), Limit | Ambiguous), "{piece}");
    }
    assert_eq!(value(&("-".repeat(1_000_001) + "x")).unwrap(), "-x");
    assert_eq!(value(&("x+".repeat(99_999) + "x")).unwrap(), "100000*x");
    let deepest = Budget::default().with_limits(Limits { nesting: usize::MAX, ..Limits::default() });
    let nest = |depth| "1+1*-(".repeat(depth) + "x" + &")^1".repeat(depth);
    assert_eq!(deepest.run(|| value(&nest(400))).unwrap(), "x");
    assert_eq!(deepest.run(|| value(&nest(100_000))).unwrap_err().kind(), Limit);
}

#[test]
fn expansions_with_parameters_are_estimated() {
    let evaluate = |text| {
        let field = Parameters::new(&["a", "b", "c", "d", "e", "f", "g", "h"].map(Into::into))?;
        Syntax::parse(text)?.evaluate(&field, "x")
    };
    for text in ["1/((a+b+c+d+e+f+g+h+x)^500+1)", "((a+b+c+d+e+f+g+h)^8)^8+x", "a^(10^9)*x"] {
        assert_eq!(evaluate(text).unwrap_err().kind(), Limit, "{text}");
    }
    assert_eq!(evaluate("(a+b+c+d+e+f+g+h+x)^500").unwrap().check_expansion().unwrap_err().kind(), Limit);
    assert_eq!(evaluate("(a+b*x)^40*(c+d*x)^40+1").unwrap().numerator().degree(), 80);
}

#[test]
fn nested_roots_and_exponents_are_evaluated_once() {
    assert_eq!(value(&("cbrt(-1^".repeat(90) + "1" + &")".repeat(90))).unwrap(), "-1");
}

#[test]
fn any_text_gives_a_value_or_an_error_within_it() {
    let pieces = r"x t d dx a_ 0 1 2 .5 e9 , + - * / ^ ( ) ( ) [ ] { } | ! ² ⁻ ₁ ½ √ ∛ π I θ 𝑥 ∫ $ ; sin sqrt
        \frac \sqrt \left \mathrm{d} \mathrm{ \theta \, \ {\rm xdx";
    let pieces: Vec<_> = pieces.split_whitespace().chain([" ", "\u{a0}"]).collect();
    let mut generator = Gen::from_size_and_seed(100, 3);
    let mut values = 0;
    for length in (1..10).cycle().take(100_000) {
        let text: String = (0..length).filter_map(|_| generator.choose(&pieces).copied()).collect();
        match value(&text) {
            Ok(_) => values += 1,
            Err(error) => assert!(error.column().unwrap_or(1) <= text.chars().count() + 1, "{text}"),
        }
    }
    assert!(values > 1000);
}
