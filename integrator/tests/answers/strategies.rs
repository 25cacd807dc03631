//! The real form of a named strategy comes from what its method found.

use integrator::{LogMethod, RationalPart, Strategy, integrate};

use crate::checks::{assert_continuous, assert_proved, in_x};

fn answer(integrand: &str, rational_part: RationalPart, log_part: LogMethod) -> String {
    let mut options = in_x();
    options.strategy = Strategy::new(rational_part, log_part);
    let answer = integrate(integrand, &options).unwrap();
    assert_proved(integrand, answer.expression());
    assert_continuous(integrand, answer.expression(), &Vec::new());
    answer.to_string()
}

#[test]
fn a_sum_over_residues_and_one_over_poles_have_their_own_real_forms() {
    for &method in LogMethod::ALL {
        let wanted =
            if method == LogMethod::Residues { "atan(x - 1)/4 - atan(x + 1)/4" } else { "atan(x^2/2)/4" };
        // With no preference beside a named rational part, the denominator is factored first.
        let wanted = if method == LogMethod::Auto { "atan(x - 1)/4 - atan(x + 1)/4" } else { wanted };
        assert_eq!(answer("x/(x^4 + 4)", RationalPart::Hermite, method), wanted, "{method}");
    }
}

#[test]
fn every_method_that_finds_the_residues_gives_their_closed_form() {
    for integrand in [
        "(-8*x^4 - 36*x^2 + 40)/(x^8 + 12*x^6 + 53*x^4 + 108*x^2 + 100)",
        "(-6*x^3 - 18*x + 12)/(x^6 + 3*x^4 - 4*x^3 + 3*x^2 - 6*x + 5) + 1/(x^2 + x)",
    ] {
        let default = answer(integrand, RationalPart::Auto, LogMethod::Auto);
        assert!(!default.contains("RootSum") && default.len() < 300, "{default}");
        for &method in LogMethod::ALL.iter().filter(|method| **method != LogMethod::Residues) {
            assert_eq!(answer(integrand, RationalPart::HermiteDigits, method), default, "{method}");
        }
    }
}
