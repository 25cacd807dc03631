use integrator::generators::{Family, Generator, Kind};
use integrator::{Differential, LogMethod, LogPartMethod, Options, RationalPartMethod};
use itertools::Itertools;
use poly::steps::Steps;
use poly::syntax::Syntax;
use poly::{
    Bivariate, ErrorKind, Expr, Extension, Field, Fraction, LogPart, LogTerm, Parameters, Poly, PrimeField,
    Radicals, Rationals, Reduction, Result,
};
use quickcheck::{Arbitrary, Gen, QuickCheck};

/// A seed for the generators. A smaller one gives no simpler integrand, so it does not shrink.
#[derive(Clone, Debug)]
struct Seed(u64);

impl Arbitrary for Seed {
    fn arbitrary(g: &mut Gen) -> Self {
        Self(u64::arbitrary(g) ^ u64::arbitrary(g).rotate_left(32))
    }
}

fn for_seeds(count: u64, property: fn(Seed) -> Result<()>) {
    QuickCheck::new().rng(Gen::from_size_and_seed(100, 1)).tests(count).quickcheck(property);
}

/// Checks one example of each kind, the first that has at most `poles` simple poles.
fn check<K: Field>(
    methods: &Differential<K>,
    mut generator: Generator<K>,
    kinds: &[Kind],
    poles: usize,
) -> Result<()> {
    for &kind in kinds {
        let mut example = generator.example(kind)?;
        while example.reduction().remainder().denominator().degree() > poles {
            example = generator.example(kind)?;
        }
        methods.check_example(&example)?;
    }
    Ok(())
}

#[test]
fn all_methods_agree_over_q() {
    for_seeds(25, |Seed(seed)| {
        check(&Differential::default(), Generator::new(&Rationals, seed), Kind::ALL, 40)
    });
}

/// Modulo 41, poles and residues meet by accident all the time.
#[test]
fn all_methods_agree_over_prime_fields() {
    for_seeds(15, |Seed(seed)| {
        let methods = Differential::default();
        [41, 10_007, (1 << 61) - 1]
            .into_iter()
            .try_for_each(|p| check(&methods, Generator::new(&PrimeField::new(p)?, seed), Kind::ALL, 40))
    });
}

const SMALL_KINDS: &[Kind] = &[Kind::RepeatedFactors, Kind::SharedResidues, Kind::Subfield];

#[test]
fn all_methods_agree_over_an_extension() {
    for_seeds(4, |Seed(seed)| {
        let field = Extension::new(&Poly::parse(&Rationals, "s^2 - 2")?, "s")?;
        check(
            &Differential::default(),
            Generator::new(&field, seed).with_constants(field.symbol("s")),
            SMALL_KINDS,
            5,
        )
    });
}

#[test]
fn all_methods_agree_over_a_number_field() {
    for_seeds(3, |Seed(seed)| {
        let roots = [Syntax::parse("sqrt(2)")?, Syntax::parse("sqrt(3)")?];
        let field = Radicals::new(&Rationals, &roots.iter().flat_map(Syntax::radicals).collect_vec())?;
        let constants: Vec<_> = roots.iter().map(|root| root.constant(&field)).try_collect()?;
        check(
            &Differential::default(),
            Generator::new(&field, seed).with_constants(constants),
            SMALL_KINDS,
            5,
        )
    });
}

#[test]
fn all_methods_agree_with_a_parameter() {
    for_seeds(4, |Seed(seed)| {
        let field = Parameters::new(&["a".into()])?;
        check(
            &Differential::default(),
            Generator::new(&field, seed).with_constants(field.symbol("a")),
            SMALL_KINDS,
            5,
        )
    });
}

#[test]
fn all_methods_agree_with_several_parameters() -> Result<()> {
    let field = Parameters::new(&["a", "b", "c", "z"].map(Into::into))?;
    let methods = Differential::default();
    ["1/(a x^2 + b x + c)^3", "(c x + z)/(a + b x^3)", "x/(a + b x^4)^2", "1/((x + a)(x + b)^2 (x^2 + c))"]
        .iter()
        .try_for_each(|text| methods.check(&Fraction::parse(&field, text)?))
}

#[test]
fn all_methods_agree_on_the_families() -> Result<()> {
    let sizes = |family| if family == Family::Residues { [1, 2] } else { [1, 6] };
    let mut cases = Family::ALL.iter().flat_map(|&family| sizes(family).map(|n| (family, n)));
    cases.try_for_each(|(family, n)| Differential::default().check(&family.integrand(n, 1)?))
}

/// Both group the residues by the degree of their argument, so their monic forms match term by term.
#[test]
fn the_resultant_equals_the_groebner_basis() {
    for_seeds(10, |Seed(seed)| {
        let mut generator = Generator::new(&Rationals, seed);
        for &kind in Kind::ALL {
            let example = generator.example(kind)?;
            let monic = |method: LogMethod| -> Result<Vec<_>> {
                let log_part = method.log_part(example.reduction().remainder(), &mut Steps::default())?;
                let sum = |term: &LogTerm<_>| match term {
                    LogTerm::Residues(sum) => sum.monic(),
                    _ => panic!("{method} sums over residues"),
                };
                log_part.terms().iter().map(sum).try_collect()
            };
            assert_eq!(monic(LogMethod::LazardRiobooTrager)?, monic(LogMethod::Czichowski)?);
        }
        Ok(())
    });
}

#[test]
fn mulders_kind_has_a_remainder_that_vanishes_at_its_residue() -> Result<()> {
    let mut generator = Generator::new(&Rationals, 1);
    for _ in 0..5 {
        let example = generator.example(Kind::Mulders)?;
        let LogTerm::Residues(sum) = &example.log_part().terms()[0] else { panic!("c log D comes first") };
        let c = -sum.residues().monic()?.coefficient(0);
        let (a, d) =
            (example.reduction().remainder().numerator(), example.reduction().remainder().denominator());
        let pencil = Bivariate::pencil(a, &d.derivative());
        let i = d.gcd(&pencil.at(&c))?.degree();
        let remainder = Bivariate::in_x(d).subresultants(&pencil, &[i + 1])?.remove(0);
        assert_eq!(remainder.degree(), i);
        assert!(remainder.at(&c).is_zero());
    }
    Ok(())
}

/// Integrates -f.
struct Negated;

impl<K: Field> RationalPartMethod<K> for Negated {
    fn reduce(&self, f: &Fraction<K>, _: &mut Steps) -> Result<Reduction<K>> {
        hermite::reduce(&f.neg())
    }
}

impl<K: Field> LogPartMethod<K> for Negated {
    fn log_part(&self, f: &Fraction<K>, _: &mut Steps) -> Result<LogPart<K>> {
        czichowski::log_part(&f.neg())
    }
}

#[test]
fn a_wrong_method_is_named() -> Result<()> {
    let methods = Differential::default().with_rational_part("one", Negated).with_log_part("other", Negated);
    let f = Fraction::parse(&Rationals, "1/(x^5 + x + 3)^2")?;
    let error = methods.check(&f).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Unverified);
    assert_eq!(error.to_string(), format!("on {f}: one is wrong; other is wrong\nshrunk to 1: one is wrong"));
    Ok(())
}

/// Forgets the rational part where a pole is at least triple.
struct Forgetful;

impl<K: Field> RationalPartMethod<K> for Forgetful {
    fn reduce(&self, f: &Fraction<K>, _: &mut Steps) -> Result<Reduction<K>> {
        let right = hermite::reduce(f)?;
        if f.denominator().square_free()?.powers().iter().all(|(_, multiplicity)| *multiplicity < 3) {
            return Ok(right);
        }
        Reduction::new(right.polynomial().clone(), Fraction::zero(f.field()), right.remainder().clone())
    }
}

#[test]
fn a_disagreement_is_shrunk_to_its_cause() -> Result<()> {
    fn last_line<K: Field>(field: &K) -> Result<Option<String>> {
        let f = Generator::new(field, 1).with_constants(field.symbol("a")).integrand(Family::Repeated, 10)?;
        let error = Differential::default().with_rational_part("forgetful", Forgetful).check(&f).unwrap_err();
        Ok(error.to_string().lines().last().map(String::from))
    }
    let expected = Some("shrunk to 1/x^3: forgetful is wrong".to_owned());
    assert_eq!(last_line(&Rationals)?, expected);
    assert_eq!(last_line(&PrimeField::new(10_007)?)?, expected);
    assert_eq!(last_line(&Parameters::new(&["a".into()])?)?, expected);
    Ok(())
}

#[test]
fn an_own_method_does_the_work_of_every_job_over_every_field() -> Result<()> {
    let limit = std::time::Duration::from_secs(600);
    let mut logs = Options::default().with_log_part("negated", Negated);
    assert_eq!(
        integrator::definite("1/(x^2 + 1)", "0", "1", &logs)?.exact().map(Expr::to_string),
        Some("-pi/4".into())
    );
    let rational = Options::default().with_rational_part("negated", Negated);
    for (f, answer) in [("1/x^2", "1/x"), ("a/x^2", "a/x"), ("sqrt(2)/x^2", "sqrt(2)/x")] {
        assert_eq!(integrator::integrate(f, &rational)?.to_string(), answer);
        let standings = integrator::compare(f, limit, &rational)?;
        let failed = standings.stages.iter().filter(|line| line.outcome.is_err()).map(|line| &*line.method);
        assert_eq!((standings.agree, failed.collect_vec()), (false, vec!["negated"]));
    }
    logs.verify = true;
    assert_eq!(integrator::integrate("1/x", &logs).unwrap_err().kind(), ErrorKind::Unverified);
    Ok(())
}
