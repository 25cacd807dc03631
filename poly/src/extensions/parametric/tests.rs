//! Known values, and the kernels against the plain algorithms.

use std::cmp::Ordering;

use quickcheck::Gen;

use crate::algebra::{laws, plain};
use crate::budget::Budget;
use crate::expr::Name;
use crate::syntax::Syntax;
use crate::{ErrorKind, Field, Matrix, Parameters, Parametric, Poly};

fn field() -> Parameters {
    Parameters::new(&["a", "b", "c", "d", "e", "f", "g", "h", "pi"].map(Name::from)).unwrap()
}

fn element(text: &str) -> Parametric {
    Syntax::parse(text).unwrap().constant(&field()).unwrap()
}

fn poly(text: &str) -> Poly<Parameters> {
    Poly::parse(&field(), text).unwrap()
}

#[test]
fn elements_print_as_a_person_writes_them() {
    for (text, printed) in [
        ("b^2 - 4*a*c", "b^2 - 4*a*c"),
        ("1/(b*c - a*d)^3", "1/(b*c - a*d)^3"),
        ("-(a + b)/(2*pi)", "-(a + b)/(2*pi)"),
        ("(a - b)^3*c + (a - b)^4", "(a - b)^3*(a - b + c)"),
        ("a/(a - b) - b/(a - b)", "1"),
        ("(a^2 - b^2)^2/(a + b)", "(a + b)*(a - b)^2"),
        ("1/(a^2*d^2 - b^2*c^2)", "1/((a*d + b*c)*(a*d - b*c))"),
    ] {
        assert_eq!(field().to_expr(&element(text)).to_string(), printed);
    }
}

#[test]
fn equality_and_order_go_by_value() {
    let (product, expanded) = (element("(a + b)*(a - b)/c"), element("(a^2 - b^2)/c"));
    assert_eq!(product, expanded);
    assert_eq!(product.compare(&expanded), Ordering::Equal);
    let other = element("(a^2 + b^2)/c");
    assert_ne!(product, other);
    assert_eq!(product.compare(&other), other.compare(&expanded).reverse());
}

#[test]
fn signs_for_positive_values() {
    assert_eq!(element("-(a + 1)*(b - c)^2/d").sign_when_positive(), Some(Ordering::Less));
    assert_eq!(element("b - c").sign_when_positive(), None);
}

#[test]
fn polynomials_split_into_their_factors() {
    for (text, shape) in [
        ("x^2 - a^2", &[(1, 1), (1, 1)][..]),
        ("a^2 + 2*a*b*x + b^2*x^2", &[(1, 2)]),
        ("a*d*e + (c*d^2 + a*e^2)*x + c*d*e*x^2", &[(1, 1), (1, 1)]),
        ("(a + b*x^2 + c*x^4)*x^2/(a - b)", &[(1, 2), (4, 1)]),
        ("x^8 - a^2", &[(4, 1), (4, 1)]),
        ("x^4 + 4*a^4", &[(2, 1), (2, 1)]),
        ("a^6*x^6 - b^6", &[(1, 1), (1, 1), (2, 1), (2, 1)]),
        ("x^3 + a^3 + b^3 - 3*a*b*x", &[(1, 1), (2, 1)]),
        ("(a + b*x)^5*(b - a*x)^3", &[(1, 3), (1, 5)]),
        ("x^4 - 2*(a^3 + b^3)*x^2 + (a^3 - b^3)^2", &[(4, 1)]),
    ] {
        let factors = poly(text).factor().unwrap();
        let mut found: Vec<_> = factors.powers().iter().map(|(f, e)| (f.degree(), *e)).collect();
        found.sort_unstable();
        assert_eq!(found, shape, "{text}");
        assert_eq!(factors.numerator(), poly(text));
        assert!(factors.powers().iter().all(|(f, _)| f.primitive().unwrap().0.is_one()));
    }
}

#[test]
fn kernels_agree_with_the_plain_algorithms() {
    let texts = [
        "d + e*x",
        "a + b*x + c*x^2",
        "a + c*x^4",
        "x^2/(a - b) + x + 2",
        "b*x^3 + x",
        "(a + 1)*x^3 - d",
        "x^2 + d",
        "(d + e*x)*(x - a)",
    ];
    let at = element("-d/(e + 1)");
    for (a, b) in itertools::iproduct!(texts.map(poly), texts.map(poly)) {
        assert_eq!(&a * &b, plain::mul(&a, &b));
        assert_eq!(a.pow(3), &a * &a * &a);
        assert_eq!(a.taylor(&at, 3), plain::taylor(&a, &at, 3));
        assert_eq!(a.div_rem(&b), plain::div_rem(&a, &b));
        assert_eq!(a.resultant(&b), plain::resultant(&a, &b));
        assert_eq!(a.extended_gcd(&b), plain::extended_gcd(&a, &b));
        let columns = (0..b.degree()).map(|i| a.shift_up(i).rem(&b).unwrap()).collect::<Vec<_>>();
        let matrix = Matrix::from_columns(&field(), b.degree(), &columns);
        let right = vec![at.clone(); b.degree()];
        assert_eq!(matrix.solve(&right), plain::solve(&matrix, &right));
    }
}

#[test]
fn sizes_are_limited_before_the_memory_is_spent() {
    let sum = element("a + b + c + d + e + f + g + h");
    let expansion = Budget::default().run(|| Ok(&sum.pow(500) + &Parametric::from(1)));
    assert_eq!(expansion.unwrap_err().kind(), ErrorKind::Limit);
    let exponent = Budget::default().run(|| Ok(&element("a").pow(20_000) * &element("a").pow(20_000)));
    assert_eq!(exponent.unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn the_laws_hold() {
    let k = field();
    let values = ["1", "a", "b/2", "1/a", "a - b", "1/(a - b)", "a^2 - b^2", "1/(a*b + 1)^2"].map(element);
    let term = |g: &mut Gen| g.choose(&values).unwrap() * &k.integer(laws::below(g, 7) as i64 - 3);
    laws::check_up_to(&k, 3, 24, term);
    laws::check_up_to(&k, 2, 60, |g| &(&term(g) * &term(g)) + &term(g));
}

#[test]
fn sparse_factors_in_many_parameters_are_lifted() {
    let (p, q) = (element("a^3*b^2*c^4*d*g + f^4*h^3"), element("a*c^3*d^4*f^2 - 2*g^4*h^2*b^3"));
    let difference = &p.pow(4) - &q.pow(4);
    assert_eq!(difference.factors().count(), 1);
    assert_eq!(difference.factored().unwrap().factors().count(), 3);
}
