mod enclosure;

mod long;

mod roots;

mod values;

use crate::Expr;
use crate::syntax::Syntax;

fn expr(text: &str) -> Expr {
    Syntax::parse(text).unwrap().to_expr().unwrap()
}

/// Runs a property on the same inputs each time.
fn check<P: quickcheck::Testable>(tests: u64, size: usize, property: P) {
    let generator = quickcheck::Gen::from_size_and_seed(size, 1);
    quickcheck::QuickCheck::new().rng(generator).tests(tests).quickcheck(property);
}
