//! Random functions: the long answer is verified, and the short one is that answer, rounded.

use integrator::poly::expr::Rounded;
use integrator::{Expr, Over, apart, integrate, residues};
use quickcheck::{Gen, QuickCheck};

use crate::decimals;

const SHORT: usize = 3;

/// The same tree, in which a decimal is the longer one rounded again.
fn is_rounded(short: &Expr, long: &Expr) -> bool {
    match (short, long) {
        (Expr::Decimal(a), Expr::Decimal(b)) => **a == Rounded::new(&b.value(), SHORT).unwrap(),
        (Expr::Sum(a), Expr::Sum(b)) | (Expr::Product(a), Expr::Product(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_rounded(a, b))
        }
        (Expr::Power(a, m), Expr::Power(b, n)) => m == n && is_rounded(a, b) && *m.denominator_ref() == 1u32,
        (Expr::Call(f, a), Expr::Call(g, b)) => f == g && is_rounded(a, b),
        (Expr::Number(q), _) => short == long && *q.denominator_ref() == 1u32,
        _ => short == long && matches!(short, Expr::Symbol(_) | Expr::I),
    }
}

fn answers(function: &str, digits: usize) -> Vec<Expr> {
    let mut options = decimals(digits);
    options.verify = digits > SHORT;
    let mut all = vec![integrate(function, &options).unwrap().expression().clone()];
    for pole in residues(function, &options).unwrap().poles() {
        all.extend([pole.location().clone(), pole.residue().clone()]);
    }
    for (over, inverse) in [(Over::Reals, false), (Over::Reals, true), (Over::Complex, true)] {
        options.inverse = inverse;
        all.push(apart(function, over, &options).unwrap().expansion().clone());
    }
    all
}

/// Small coefficients and a stride make zeros, integers and ties common.
#[test]
fn fewer_digits_give_the_same_answer_rounded() {
    fn property([a, b, c, d]: [i8; 4], [stride, power, shift]: [u8; 3]) -> bool {
        let ([a, b, c, d], u) = ([a, b, c, d].map(|n| n % 3), format!("(x^{})", stride % 2 + 1));
        let below = format!("({u}^3 + ({a})*{u}^2 + ({b})*{u} + ({c}))^{}", power % 3 + 1);
        let function = format!("(x^{} + ({d}))/({below}*(2x + ({d})))", shift % 6);
        answers(&function, SHORT)
            .iter()
            .zip(answers(&function, 40))
            .all(|(short, long)| is_rounded(short, &long))
    }
    let generator = Gen::from_size_and_seed(100, 1);
    QuickCheck::new().rng(generator).tests(20).quickcheck(property as fn([i8; 4], [u8; 3]) -> bool);
}
