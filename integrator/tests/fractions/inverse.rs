use integrator::{Options, Over, Verification, apart};

fn options() -> Options {
    let mut options = Options::default();
    (options.variable, options.inverse, options.verify) = (Some("z".into()), true, true);
    options
}

#[test]
fn the_table_of_z_transforms() {
    for (function, over, wanted) in [
        ("z/(z - a)", Over::Rationals, "1/(1 - a/z)"),
        ("z/(z - 1)^2", Over::Rationals, "-1/(1 - 1/z) + 1/(1 - 1/z)^2"),
        ("z^2 + 3 + 1/z", Over::Rationals, "z^2 + 3 + 1/z"),
        ("2z^2/(z^2 + 1)", Over::Reals, "2/(1 + 1/z^2)"),
        ("2z^2/(z^2 - 2)", Over::Reals, "1/(1 - sqrt(2)/z) + 1/(1 + sqrt(2)/z)"),
        ("2z^2/(z^2 + 1)", Over::Complex, "1/(1 + I/z) + 1/(1 - I/z)"),
    ] {
        assert_eq!(apart(function, over, &options()).unwrap().to_string(), wanted);
    }
}

#[test]
fn the_terms_add_up_and_their_factors_begin_with_1() {
    for function in ["z^5/((z - 2)^2*(z^2 - 2))", "1/(z*(2z^3 + z + 3)^2)", "z/(z^4 + 2)^2", "1/(a*z^2 + b)"]
    {
        for over in [Over::Rationals, Over::Reals, Over::Complex] {
            let parts = apart(function, over, &options()).unwrap();
            assert_eq!(parts.verification(), Some(Verification::Proved), "{parts}");
            assert!(parts.terms().iter().all(|term| term.factor().to_string().starts_with("1 ")), "{parts}");
        }
    }
}
