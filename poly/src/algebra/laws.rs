//! The laws that every field and its polynomials obey, and the agreement of its kernels with the plain ones.

use quickcheck::{Arbitrary, Gen};

use crate::algebra::plain;
use crate::{Extension, Field, Integer, Matrix, Poly, PrimeField, Rational, Rationals};

/// Checks all the laws on seeded samples, with polynomials of up to three coefficients and their products.
pub(crate) fn check<K: Field>(field: &K, sample: impl Fn(&mut Gen) -> K::Element) {
    check_up_to(field, 3, 24, sample);
}

/// The same, with this many rounds and up to `length` coefficients.
pub(crate) fn check_up_to<K: Field>(
    field: &K,
    length: usize,
    rounds: u64,
    sample: impl Fn(&mut Gen) -> K::Element,
) {
    for seed in 0..rounds {
        let g = &mut Gen::from_size_and_seed(16, seed);
        elements(field, [sample(g), sample(g), sample(g)]);
        let sparse = |g: &mut Gen| if below(g, 4) == 0 { field.zero() } else { sample(g) };
        let polynomial = |g: &mut Gen| Poly::new(field, (0..=below(g, length)).map(|_| sparse(g)).collect());
        let [a, b, c] = [polynomial(g), polynomial(g), polynomial(g)];
        ring(&a, &b, &c, &sample(g));
        euclid(&a, &b, &c);
        euclid(&(&a * &c), &(&b * &c), &a);
        square_free(&(&a * &b * &b));
        let (height, width) = (below(g, length.min(12) + 1), below(g, length.min(12) + 1));
        let matrix = Matrix::from_fn(field, height, width, |_, _| sparse(g));
        system(&matrix, &(0..height).map(|_| sparse(g)).collect::<Vec<_>>());
    }
}

/// A number below n.
pub(crate) fn below(g: &mut Gen, n: usize) -> usize {
    (word(g) % n as u64) as usize
}

/// A uniform word: `arbitrary` alone favours the extremes.
pub(crate) fn word(g: &mut Gen) -> u64 {
    (0..3).fold(0, |mixed: u64, _| {
        (mixed ^ u64::arbitrary(g)).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29)
    })
}

/// An integer of either sign and at most this many bits.
pub(crate) fn integer(g: &mut Gen, bits: usize) -> Integer {
    let words = bits.div_ceil(64);
    let size = (0..words).fold(Integer::from(0), |n, _| (n << 64u32) + Integer::from(word(g)))
        >> (64 * words - bits);
    if bool::arbitrary(g) { -size } else { size }
}

/// A fraction that is mostly small, and at times about a word or longer.
pub(crate) fn rational(g: &mut Gen) -> Rational {
    let mut part = |sizes: [usize; 8]| {
        let bits = sizes[below(g, 8)];
        integer(g, bits)
    };
    let (numerator, denominator) = (part([2, 2, 4, 4, 8, 32, 64, 100]), part([0, 0, 0, 0, 2, 2, 4, 64]));
    Rational::from_integers(numerator, if denominator == 0 { Integer::from(1) } else { denominator })
}

fn elements<K: Field>(k: &K, [a, b, c]: [K::Element; 3]) {
    assert_eq!(k.add(&a, &b), k.add(&b, &a));
    assert_eq!(k.mul(&a, &b), k.mul(&b, &a));
    assert_eq!(k.add(&k.add(&a, &b), &c), k.sum([a.clone(), k.add(&b, &c)]));
    assert_eq!(k.mul(&k.mul(&a, &b), &c), k.mul(&a, &k.mul(&b, &c)));
    assert_eq!(k.mul(&a, &k.sub(&b, &c)), k.add(&k.mul(&a, &b), &k.neg(&k.mul(&a, &c))));
    assert_eq!(k.add(&k.mul(&a, &k.one()), &k.zero()), a);
    assert_eq!(k.pow(&a, 3), k.mul(&a, &k.mul(&a, &a)));
    assert_eq!(k.add(&k.integer(-7), &k.integer(12)), k.integer(5));
    assert!(k.is_zero(&k.integer(k.characteristic() as i64)));
    assert_eq!(k.compare(&a, &b), k.compare(&b, &a).reverse());
    assert_eq!(k.compare(&a, &b).is_eq(), a == b);
    match k.inv(&a) {
        Ok(inverse) => assert!(k.is_one(&k.mul(&a, &inverse))),
        Err(_) => assert!(k.is_zero(&a)),
    }
}

fn ring<K: Field>(a: &Poly<K>, b: &Poly<K>, c: &Poly<K>, at: &K::Element) {
    let k = a.field();
    let termwise =
        |f: &dyn Fn(usize) -> K::Element| Poly::new(k, (0..a.length() + b.length()).map(f).collect());
    assert_eq!(a + b, termwise(&|i| k.add(&a.coefficient(i), &b.coefficient(i))));
    assert_eq!(a - b, termwise(&|i| k.sub(&a.coefficient(i), &b.coefficient(i))));
    assert_eq!(a.scale(at), termwise(&|i| k.mul(&a.coefficient(i), at)));
    assert_eq!(a * b, plain::mul(a, b));
    assert_eq!(a * (b - c), a * b + a * -c);
    assert_eq!((a.pow(0), a.pow(3)), (Poly::one(k), a * a * a));
    assert_eq!((a * b).derivative(), a.derivative() * b + a * b.derivative());
    assert_eq!(a.integral(), plain::integral(a));
    assert_eq!(a.evaluate(at), plain::evaluate(a, at));
    assert_eq!(a.taylor(at, a.length()), a.compose(&Poly::new(k, vec![at.clone(), k.one()])));
    assert_eq!(a.taylor(at, 2), plain::taylor(a, at, 2));
    assert_eq!(a.shift_down(2).shift_up(2) + a.truncate(2), *a);
    assert_eq!(a.inflate(3).deflate(3), *a);
    assert_eq!((a * b).reverse(), a.reverse() * b.reverse());
    let (content, primitive) = a.primitive().unwrap();
    assert_eq!(primitive.scale(&content), *a);
    if !k.is_zero(at) {
        assert_eq!(a.scale(at).primitive().unwrap().1, primitive);
    }
}

fn euclid<K: Field>(a: &Poly<K>, b: &Poly<K>, c: &Poly<K>) {
    let gcd = plain::gcd(a, b).unwrap();
    assert_eq!(a.gcd(b).unwrap(), gcd);
    assert_eq!(a.extended_gcd(b), plain::extended_gcd(a, b));
    assert_eq!(a.resultant(b), plain::resultant(a, b));
    if b.is_zero() {
        return assert!(a.div_rem(b).is_err() && a.inverse_mod(b).is_err());
    }
    let (quotient, remainder) = plain::div_rem(a, b).unwrap();
    assert_eq!(&quotient * b + &remainder, *a);
    assert_eq!(a.div_rem(b).unwrap(), (quotient.clone(), remainder.clone()));
    assert_eq!(a.remainders(&[b.clone(), b.clone()]).unwrap(), [remainder.clone(), remainder.clone()]);
    assert_eq!(a.try_div(b).unwrap(), remainder.is_zero().then_some(quotient));
    assert_eq!((a * b).try_div(b).unwrap().as_ref(), Some(a));
    assert_eq!(a.inverse_mod(b), plain::inverse_mod(&remainder, b));
    assert_eq!((a * c).div_mod(a, b).ok(), gcd.is_one().then(|| c.rem(b).unwrap()));
}

/// Coprime square-free primitive parts with rising exponents multiply to a.
fn square_free<K: Field>(a: &Poly<K>) {
    let product = match a.square_free() {
        Ok(product) => product,
        Err(_) => return assert!((1..=a.degree() as u64).contains(&a.field().characteristic())),
    };
    assert_eq!(product.numerator(), *a);
    assert!(product.powers().is_sorted_by(|f, g| f.1 < g.1));
    assert!(product.powers().iter().all(|(f, _)| !f.is_constant() && f.primitive().unwrap().1 == *f));
    let radical = Poly::product(a.field(), product.powers().iter().map(|(f, _)| f.clone()));
    assert!(radical.gcd(&radical.derivative()).unwrap().is_constant());
}

/// A system has the solutions that plain elimination finds.
pub(crate) fn system<K: Field>(matrix: &Matrix<K>, right: &[K::Element]) {
    let (k, solution) = (matrix.field(), matrix.solve(right).unwrap());
    assert_eq!(solution.is_some(), plain::solve(matrix, right).unwrap().is_some());
    for x in solution.iter() {
        let row_times_x = |row: &[K::Element]| k.sum(row.iter().zip(x).map(|(a, x)| k.mul(a, x)));
        assert_eq!(matrix.rows().map(row_times_x).collect::<Vec<_>>(), right);
    }
}

fn extension<K: Field>(base: &K, modulus: &[i64], sample: impl Fn(&mut Gen) -> K::Element) {
    let field = Extension::new(&Poly::from_integers(base, modulus), "t").unwrap();
    check(&field, |g| Poly::new(base, (1..modulus.len()).map(|_| sample(g)).collect()));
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
