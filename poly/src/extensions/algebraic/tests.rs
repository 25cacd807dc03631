//! Relations, principal values, factors and the laws.

use quickcheck::Gen;

use crate::algebra::laws;
use crate::syntax::Syntax;
use crate::{ErrorKind, Extension, Field, Parameters, Poly, PrimeField, Radicals, Rationals, Result};

fn parameters() -> Parameters {
    Parameters::new(&["a".into(), "b".into(), "pi".into()]).unwrap()
}

fn field<K: Field>(base: &K, text: &str) -> Result<Radicals<K>> {
    Radicals::new(base, &Syntax::parse(text)?.radicals())
}

fn shape<K: Field>(k: &K, text: &str) -> Vec<(usize, i64)> {
    let f = Poly::parse(k, text).unwrap();
    let factors = f.factor().unwrap();
    assert_eq!(factors.numerator(), f, "{text}");
    let mut shape: Vec<_> = factors.powers().iter().map(|(f, e)| (f.degree(), *e)).collect();
    shape.sort_unstable();
    shape
}

#[test]
fn relations_are_found_and_values_are_principal() {
    for (text, degree, printed) in [
        ("sqrt(4)", 1, "2"),
        ("sqrt(8)", 2, "2*sqrt(2)"),
        ("sqrt(1/2)", 2, "sqrt(2)/2"),
        ("4^(1/4)", 2, "sqrt(2)"),
        ("sqrt(6) - sqrt(2)*sqrt(3)", 4, "0"),
        ("sqrt(6)*sqrt(10)", 4, "2*sqrt(15)"),
        ("sqrt(3 - 2*sqrt(2))", 2, "sqrt(2) - 1"),
        ("sqrt(5 + 2*sqrt(6)) - sqrt(2)", 4, "sqrt(3)"),
        ("sqrt(2)*2^(1/3)", 6, "2^(5/6)"),
        ("1/(1 + 2^(1/3))", 3, "1/3 - 2^(1/3)/3 + 2^(2/3)/3"),
        ("(7 + 5*sqrt(2))^(1/3)", 2, "1 + sqrt(2)"),
        ("sqrt(4*sqrt(3) - 4)", 4, "2*sqrt(sqrt(3) - 1)"),
        ("sqrt(-12)", 4, "2*sqrt(3)*I"),
        ("sqrt(-2*I)", 2, "1 - I"),
        ("(-8)^(1/3)", 2, "2*(-1)^(1/3)"),
        ("(-8)^(1/3) - sqrt(-3)", 4, "1"),
        ("(-4)^(1/4)", 2, "1 + I"),
        ("sqrt(2)*sqrt(3)*sqrt(5)*sqrt(7)*sqrt(11) - sqrt(2310)", 32, "0"),
    ] {
        let (k, syntax) = (field(&Rationals, text).unwrap(), Syntax::parse(text).unwrap());
        let value = k.to_expr(&syntax.constant(&k).unwrap());
        assert_eq!((k.degree(), value.to_string().as_str()), (degree, printed), "{text}");
        let typed = syntax.to_expr().unwrap().evaluate(&[], 64).unwrap();
        assert!(typed.overlaps(&value.evaluate(&[], 64).unwrap()), "{text}");
    }
}

#[test]
fn other_roots_are_refused() {
    let error = field(&parameters(), "sqrt(pi + 1)").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Unsupported);
    assert!(error.to_string().contains("sqrt(pi + 1)"));
    for text in ["2^(1/67)", "2^(1/1000000007)", "2^(1/11) + 3^(1/7)"] {
        assert_eq!(field(&Rationals, text).unwrap_err().kind(), ErrorKind::Limit);
    }
}

#[test]
fn polynomials_split_over_the_radicals() {
    for (text, expected) in [
        ("(x - sqrt(2))*(x^2 - 2)", &[(1, 1), (1, 2)][..]),
        ("(x^2 + 1)*(x - I)", &[(1, 1), (1, 2)]),
        ("sqrt(2)*(x^4 + 1)", &[(2, 1), (2, 1)]),
        ("(x^4 - 10*x^2 + 1)*(sqrt(2) + sqrt(3))", &[(1, 1); 4]),
        ("(x^3 - 2)*(x^3 - 2^(1/3))", &[(1, 1), (2, 1), (3, 1)]),
        ("x^5 + x^4 + 2*x^3 + 2*x^2 - 2 + 4*sqrt(sqrt(3) - 1)", &[(5, 1)]),
        ("(x^2 - 2*a^2)*(x - a*sqrt(2))", &[(1, 1), (1, 2)]),
        ("((a + sqrt(2))*x + b)^2*(x^2 + I*a*x + b)", &[(1, 2), (2, 1)]),
    ] {
        assert_eq!(shape(&field(&parameters(), text).unwrap(), text), expected, "{text}");
        if !text.contains('a') {
            assert_eq!(shape(&field(&Rationals, text).unwrap(), text), expected, "{text}");
        }
    }
}

#[test]
fn polynomials_split_over_simple_extensions() {
    let k = Extension::new(&Poly::from_integers(&Rationals, &[1, -3, 0, 1]), "t").unwrap();
    assert_eq!(shape(&k, "(x^3 - 3*x + 1)*(x - t)*(x^2 - t)"), [(1, 1), (1, 1), (1, 2), (2, 1)]);
    let k = Extension::new(&Poly::from_integers(&PrimeField::new(103).unwrap(), &[1, 0, 1]), "t").unwrap();
    assert_eq!(shape(&k, "x^4 + 1"), [(1, 1); 4]);
    let ring = Extension::new(&Poly::from_integers(&Rationals, &[-1, 0, 1]), "t").unwrap();
    assert_eq!(Poly::parse(&ring, "x^2 - t").unwrap().factor().unwrap_err().kind(), ErrorKind::ZeroDivisor);
}

#[test]
fn primitive_multiples_are_short() {
    let k = field(&parameters(), "sqrt(2)").unwrap();
    for (text, primitive) in
        [("sqrt(2)*x + 1", "2*x + sqrt(2)"), ("3*(a + sqrt(2))*x + 3", "(a + sqrt(2))*x + 1")]
    {
        assert_eq!(
            Poly::parse(&k, text).unwrap().primitive().unwrap().1,
            Poly::parse(&k, primitive).unwrap()
        );
    }
}

#[test]
fn real_and_imaginary_parts() {
    let k = field(&parameters(), "sqrt(-3) + 2^(1/3)").unwrap();
    let value = |text| Syntax::parse(text).unwrap().constant(&k).unwrap();
    let parts = k.real_and_imaginary(&value("(a + sqrt(-3))*(2^(1/3) + I)"));
    assert_eq!(parts, Some((value("a*2^(1/3) - sqrt(3)"), value("a + sqrt(3)*2^(1/3)"))));
    assert!(!k.is_real() && field(&Rationals, "sqrt(sqrt(3) - 1)").unwrap().is_real());
}

#[test]
fn the_laws_hold() {
    fn check<K: Field>(base: &K, radicals: &str, values: &[&str]) {
        let k = field(base, radicals).unwrap();
        let values: Vec<_> =
            values.iter().map(|text| Syntax::parse(text).unwrap().constant(&k).unwrap()).collect();
        let term = |g: &mut Gen| k.mul(g.choose(&values).unwrap(), &k.integer(laws::below(g, 7) as i64 - 3));
        laws::check_up_to(&k, 3, 12, |g| k.add(&term(g), &term(g)));
    }
    check(&Rationals, "sqrt(6) + sqrt(10) + I", &["1/2", "sqrt(6)", "sqrt(15)", "I"]);
    check(&Rationals, "(1 + sqrt(2))^(1/3)", &["1", "sqrt(2)", "(1 + sqrt(2))^(1/3)"]);
    check(&Rationals, "(-1)^(1/3)", &["1", "(-1)^(1/3)"]);
    check(&parameters(), "sqrt(2)", &["1", "a", "sqrt(2)"]);
}
