use quickcheck::{Arbitrary, Gen};

use super::{check_up_to, integer, rational, word};
use crate::{Extension, Field, Poly, PrimeField, Rational, Rationals};

fn extension<K: Field>(base: &K, modulus: &[i64], sample: impl Fn(&mut Gen) -> K::Element) {
    let field = Extension::new(&Poly::from_integers(base, modulus), "t").unwrap();
    check_up_to(&field, 3, 24, |g| Poly::new(base, (1..modulus.len()).map(|_| sample(g)).collect()));
}

#[test]
fn rationals() {
    check_up_to(&Rationals, 4, 400, rational);
    check_up_to(&Rationals, 18, 40, |g| Rational::from(integer(g, 5)));
    check_up_to(&Rationals, 12, 10, rational);
}

#[test]
fn prime_fields() {
    let small =
        [2, 3, 7, 251, 32749, 65537, (1 << 31) - 1, 4_294_967_291, 4_294_967_311].map(PrimeField::new);
    for field in small.into_iter().flatten().chain(PrimeField::large().take(1)) {
        let sample = |g: &mut Gen| field.integer(i64::arbitrary(g));
        check_up_to(&field, 6, 100, sample);
        check_up_to(&field, 150, 6, sample);
    }
}

#[test]
fn multiplicities_from_the_characteristic_on() {
    let k = PrimeField::new(3).unwrap();
    let product = crate::syntax::Syntax::parse("2*x^9*(x + 1)^14*(x + 2)^2*(x^2 + 1)^5").unwrap();
    let product = product.evaluate(&k, "x").unwrap().sorted();
    assert_eq!(product.numerator().square_free().unwrap_err().kind(), crate::ErrorKind::Characteristic);
    assert_eq!(product.numerator().factor().unwrap(), product);
}

#[test]
fn extensions() {
    extension(&Rationals, &[1, 0, 1], rational);
    extension(&Rationals, &[-2, 1, 0, 3], |g| Rational::from(integer(g, 4)));
    extension(&PrimeField::new(2).unwrap(), &[1, 1, 0, 1], |g| word(g) % 2);
    extension(&PrimeField::new(103).unwrap(), &[1, 0, 1], |g| word(g) % 103);
}
