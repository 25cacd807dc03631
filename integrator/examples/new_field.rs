//! Defines the field Q(i) from outside, checks its laws, and runs every algorithm crate over it.

use std::cmp::Ordering;

use poly::steps::{Notation, Steps};
use poly::{Dense, Expr, Field, Fraction, Rational, Rationals, Result, Textbook, check_laws};

#[derive(Clone, Debug, PartialEq)]
struct Gaussian;

/// The real and the imaginary part.
type Pair = [Rational; 2];

impl Field for Gaussian {
    type Element = Pair;
    type Storage = Dense<Self>;
    type Kernels = Textbook;

    fn characteristic(&self) -> u64 {
        0
    }
    fn integer(&self, n: i64) -> Pair {
        [n.into(), 0.into()]
    }
    fn rational(&self, q: &Rational) -> Result<Pair> {
        Ok([q.clone(), 0.into()])
    }
    fn to_rational(&self, [a, b]: &Pair) -> Option<Rational> {
        (*b == 0).then(|| a.clone())
    }
    fn is_zero(&self, [a, b]: &Pair) -> bool {
        *a == 0 && *b == 0
    }
    fn add(&self, [a, b]: &Pair, [c, d]: &Pair) -> Pair {
        [a + c, b + d]
    }
    fn neg(&self, [a, b]: &Pair) -> Pair {
        [-a, -b]
    }
    fn mul(&self, [a, b]: &Pair, [c, d]: &Pair) -> Pair {
        [a * c - b * d, a * d + b * c]
    }
    fn inv(&self, [a, b]: &Pair) -> Result<Pair> {
        let scale = Rationals.inv(&(a * a + b * b))?;
        Ok([a * &scale, -b * &scale])
    }
    fn compare(&self, u: &Pair, v: &Pair) -> Ordering {
        u.cmp(v)
    }
    fn to_expr(&self, [a, b]: &Pair) -> Expr {
        Rationals.to_expr(a) + Rationals.to_expr(b) * Expr::symbol("j")
    }
    fn symbol(&self, name: &str) -> Option<Pair> {
        (name == "j").then(|| [0.into(), 1.into()])
    }
}

fn main() -> Result<()> {
    check_laws(&Gaussian, |word| [word, word >> 32].map(|half| Rational::from(half as i32 % 10)))?;

    let (steps, notation) = (&mut Steps::default(), Notation::new(&"x".into(), &["j".into()]));
    for text in ["(x + 2j)/((x - j)^3 (x^2 + j))", "1/(x^2 + 1)^2 + 1/(x^4 + x + 1)"] {
        let f = Fraction::parse(&Gaussian, text)?;
        let reduction = ostrogradsky::reduce(&f)?;
        assert_eq!(reduction.derivative()?, f);
        for method in squarefree::Method::ALL {
            let factors = method.factor(f.denominator(), steps)?;
            for method in hermite::Method::ALL {
                assert_eq!(method.reduce(&f, &factors, steps)?, reduction);
            }
        }
        let h = reduction.remainder();
        for method in rothstein_trager::Method::ALL {
            assert_eq!(method.log_part(h, steps)?.derivative()?, *h);
        }
        for method in czichowski::Method::ALL {
            assert_eq!(method.log_part(h, steps)?.derivative()?, *h);
        }
        let logarithms = rothstein_trager::log_part(h)?.to_expr(&notation);
        println!("∫ {text} = {}", reduction.rational().to_expr(&notation.x()) + logarithms);
    }
    Ok(())
}

#[test]
fn the_laws_hold_and_the_methods_agree() -> Result<()> {
    main()
}
