use malachite::Float;

use crate::Rational;
use crate::ball::Ball;
use crate::ball::long::{self, LONG_PRECISION};
use crate::ball::magnitude::Magnitude;
use crate::budget::{Budget, Cancellation};

type Function = fn(&Ball) -> Ball;

fn agree(long: &Ball, short: &Ball) -> bool {
    long.overlaps(short) && long.accuracy() > long.precision.min(short.precision) as i64 - 128
}

#[test]
fn the_series_agree_with_malachite() {
    fn property(p: i16, q: u8, shift: i8) -> bool {
        let x = Rational::from_signeds(i64::from(p) * 2 + 1, i64::from(q) + 1) << (shift % 32);
        let x = Ball::new(Ball::rational(&x, 700).midpoint, Magnitude::ZERO, 700);
        let fine = Ball { precision: 2000, ..x.clone() };
        let squeeze = |x: &Ball| x / (x.abs() + Ball::integer(1, x.precision));
        let (sin, cos) = long::sin_cos(&x);
        agree(&long::arctangent(&x, false), &fine.atan())
            && agree(&long::arctangent(&squeeze(&x), true), &squeeze(&fine).atanh())
            && agree(&long::log(&x.abs()), &fine.abs().log())
            && agree(&long::exp(&squeeze(&x)), &squeeze(&fine).exp())
            && agree(&sin, &fine.sin())
            && agree(&cos, &fine.cos())
    }
    super::check(100, 100, property as fn(i16, u8, i8) -> bool);
    assert!(agree(&long::pi(3000), &Ball::rounded(Float::pi_prec(4000), Magnitude::ZERO, 4000)));
}

#[test]
fn a_long_precision_gives_the_same_values_and_can_be_stopped() {
    let functions: [Function; 8] = [
        Ball::log,
        Ball::exp,
        Ball::atan,
        Ball::atanh,
        Ball::acos,
        Ball::sin,
        |x| (-x).acos(),
        |x| x.root(7),
    ];
    let at = |precision| Ball::rational(&Rational::from_signeds(3, 7), precision);
    let (long, short, cancellation) = (at(LONG_PRECISION), at(LONG_PRECISION - 1), Cancellation::default());
    cancellation.cancel();
    for f in functions {
        assert!(agree(&f(&long), &f(&short)));
        assert!(Budget::default().with_cancellation(cancellation.clone()).run(|| Ok(f(&long))).is_err());
    }
    assert!(Ball::integer(1, LONG_PRECISION).log().is_zero());
}
