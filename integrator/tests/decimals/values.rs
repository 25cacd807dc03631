//! An antiderivative at many points.

use integrator::poly::ball::ComplexBall;
use integrator::{ErrorKind, Form, Options, Strategy, definite, integrate};

use crate::decimals;

fn sample(integrand: &str, points: &[f64], values: &[(&str, f64)]) -> integrator::Result<Vec<(f64, f64)>> {
    integrate(integrand, &Options::default())?.sample(points, values, &Options::default())
}

#[test]
fn values_are_right_where_machine_numbers_would_cancel() {
    assert_eq!(sample("1/(x*(x + 1))", &[1e30], &[]).unwrap(), [(-1.0 / 1e30, 0.0)]);
    assert_eq!(sample("1/(x^2 + a)", &[1.0, 0.0], &[("a", 1.0)]).unwrap(), [(1f64.atan(), 0.0), (0.0, 0.0)]);
    assert_eq!(sample("1/(x + I)", &[0.0], &[]).unwrap(), [(0.0, std::f64::consts::FRAC_PI_2)]);
}

#[test]
fn a_pole_has_no_value_and_a_parameter_needs_one() {
    let values = sample("1/(x^2 - a)", &[2.0, f64::NAN, f64::INFINITY], &[("a", 4.0)]).unwrap();
    assert!(values.iter().all(|value| value.0.is_nan()), "{values:?}");
    for values in [&[][..], &[("a", f64::NAN)]] {
        assert_eq!(sample("1/(x + a)", &[1.0], values).unwrap_err().kind(), ErrorKind::InvalidArgument);
    }
}

/// The sum over the residues of the second crosses a branch cut.
#[test]
fn values_are_continuous_in_every_form() {
    let points = [-3.0, -1.5, -0.5, 0.5, 1.5, 3.0];
    for integrand in ["1/(x^4 + x + 1)", "(x^4 - 3x^2 + 6)/(x^6 - 5x^4 + 5x^2 + 4)"] {
        let area = |to: f64| definite(integrand, "-3", &to.to_string(), &Options::default()).unwrap();
        let areas = points.map(|to| area(to).decimal().unwrap().parse::<f64>().unwrap());
        for strategy in Strategy::named().take(4).chain([Strategy::Auto]) {
            for form in [Form::Real, Form::Complex, Form::RootSum, Form::Decimal] {
                let mut options = Options::default();
                (options.strategy, options.form) = (strategy, form);
                let values = integrate(integrand, &options).unwrap().sample(&points, &[], &options).unwrap();
                let is_area =
                    |(value, area): (&(f64, f64), f64)| (value.0 - values[0].0 - area).abs() < 1e-13;
                assert!(values.iter().zip(areas).all(is_area), "{integrand}, {strategy}, {form:?}");
            }
        }
    }
}

#[test]
fn a_decimal_answer_has_the_values_of_its_text_to_all_digits() {
    for integrand in ["1/(x^3 + x + 1)", "1/((2 - 3x)^5 + 2)", "x/(x^6 + x^2 - 1)"] {
        let at = [("x".into(), ComplexBall::integer(2, 200))];
        let printed = integrate(integrand, &decimals(40)).unwrap().expression().evaluate(&at, 200).unwrap();
        let short = integrate(integrand, &decimals(2)).unwrap();
        let value = short.evaluate("2", &[], &decimals(20)).unwrap();
        assert_eq!(Some(value.digits()), printed.re().to_decimal(20).as_deref(), "{integrand}");
    }
}
