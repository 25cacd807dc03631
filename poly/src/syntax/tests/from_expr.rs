//! A tree built from an expression behaves as one read from its text.

use super::Syntax;
use crate::{ErrorKind, Expr, Rational, Rationals};

fn built(text: &str) -> Syntax {
    Syntax::try_from(&Syntax::parse(text).unwrap().to_expr().unwrap()).unwrap()
}

#[test]
fn it_agrees_with_the_text() {
    let radicals = |syntax: &Syntax| {
        syntax.radicals().iter().map(|(a, n)| (a.to_expr().unwrap(), *n)).collect::<Vec<_>>()
    };
    let terms = |syntax: &Syntax| {
        let terms = syntax.terms(&Rationals, "x").map_err(|error| error.kind())?;
        Ok::<_, ErrorKind>(terms.iter().map(ToString::to_string).collect::<Vec<_>>())
    };
    for text in [
        "1/x - (x+1)^1000 + x + (x+1)*(x+2)",
        "-(2*x+2)^3/(7*(x-3)^2) + 100000000000000000000000",
        "-9223372036854775808*x",
        "4^(3/2)*x",
        "sqrt(1 + sqrt(3))*x + I*sqrt(3) + I + 2^(-2/3) + sqrt(5) + sqrt(a) + (-5)^(1/3)",
        "pi*b/(x + a) + log(x)",
    ] {
        let (read, built) = (Syntax::parse(text).unwrap(), built(text));
        assert_eq!(built.to_expr(), read.to_expr(), "{text}");
        assert_eq!((built.symbols(), built.uses_pi()), (read.symbols(), read.uses_pi()), "{text}");
        assert_eq!(radicals(&built), radicals(&read), "{text}");
        assert_eq!(terms(&built), terms(&read), "{text}");
    }
}

#[test]
fn empty_sums_and_products() {
    let value = |expr| Syntax::try_from(&expr).unwrap().constant(&Rationals).unwrap();
    assert_eq!([value(Expr::Sum(vec![])), value(Expr::Product(vec![]))], [0, 1].map(Rational::from));
}

#[test]
fn it_mixes_with_text_in_substitutions() {
    let read = |text| Syntax::parse(text).unwrap();
    let syntax =
        read("a/x + sqrt(2)").substitute("a", &built("sqrt(b) + sqrt(3)")).substitute("b", &read("2"));
    assert_eq!(syntax.to_expr().unwrap().to_string(), "(sqrt(2) + sqrt(3))/x + sqrt(2)");
    assert_eq!(syntax.radicals()[1].0.constant(&Rationals), Ok(3.into()));
    let error = built("a + x").substitute("a", &read("exp(1)")).evaluate(&Rationals, "x").unwrap_err();
    assert!(error.to_string().starts_with("`exp(1)`"));
}

#[test]
fn errors_quote_the_part_and_have_no_column() {
    let error = built("1 + 2*log(x+1)").evaluate(&Rationals, "x").unwrap_err();
    assert_eq!((&*error.to_string(), error.column()), ("`log(x + 1)` is not a rational function of x", None));
    assert_eq!(built("1/(x - x)").evaluate(&Rationals, "x").unwrap_err().kind(), ErrorKind::DivisionByZero);
    assert!(built("a + b").variable(None).unwrap_err().to_string().contains("`(a + b) da`"));
}

#[test]
fn a_name_that_nobody_typed_hides_no_variable() {
    assert_eq!(&*built("ax + x").variable(None).unwrap(), "x");
}

#[test]
fn what_is_no_input_is_refused() {
    let x = Expr::symbol("x");
    let kind = |expr: Expr| Syntax::try_from(&expr).unwrap_err().kind();
    assert_eq!(kind(x.clone().integral(&x)), ErrorKind::Unsupported);
    assert_eq!(kind(Expr::root_sum(x.clone(), &"x".into(), x.clone())), ErrorKind::Unsupported);
    assert_eq!(kind((0..2000).fold(x, |inner, _| Expr::Sum(vec![inner]))), ErrorKind::Limit);
}
