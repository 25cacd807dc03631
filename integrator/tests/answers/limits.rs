//! Input that is too large, or takes too long.

use std::time::Duration;

use integrator::{ErrorKind, integrate};
use poly::budget::{Budget, Cancellation, Limits};

use crate::checks::in_x;

#[test]
fn absurd_input_is_a_limit_error() {
    let inputs = [
        "(".repeat(1_000_000) + "x",
        "x^(10^12)".into(),
        "9^9^9^9*x".into(),
        "1/((a+b+c+d+e+f+g+h+x)^500+1)".into(),
        "(x+10^100)^9000/(x^2+1)".into(),
        (0..1001).map(|i| format!("a{i}*")).collect::<String>() + "x",
    ];
    for input in inputs {
        let outcome = integrate(&input, &in_x()).map(drop).map_err(|error| error.kind());
        assert_eq!(outcome, Err(ErrorKind::Limit), "{input:.60}");
    }
}

#[test]
fn limits_can_be_lowered() {
    let (mut options, mut limits) = (in_x(), Limits::default());
    limits.degree = 5;
    options.budget = Budget::default().with_limits(limits);
    assert!(integrate("1/(x^5 + 2)", &options).is_ok());
    assert_eq!(integrate("1/(x^6 + 2)", &options).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn work_stops_when_cancelled_or_out_of_time() {
    let cancellation = Cancellation::default();
    cancellation.cancel();
    for budget in
        [Budget::default().with_cancellation(cancellation), Budget::default().with_timeout(Duration::ZERO)]
    {
        let mut options = in_x();
        options.budget = budget;
        assert_eq!(integrate("1/(x^3 + x + 1)^50", &options).unwrap_err().kind(), ErrorKind::Timeout);
    }
}

#[test]
fn a_high_power_of_a_prime_comes_out_of_a_radical() {
    let answer = integrate("1/(x^2 + 3*10^50000)", &in_x()).unwrap().to_string();
    assert!(answer.contains(&format!("atan(x/(1{}*sqrt(3)))", "0".repeat(25_000))));
}
