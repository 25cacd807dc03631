//! Adds a method for the rational part from outside: tests it, integrates with it, races it and charts it.
//!
//! The method is Ostrogradsky's with the crudest guess for the denominators: ∫ A/D = B/D + ∫ C/V, where V is
//! the radical of D. That makes a larger system, which is what the race shows.
//!
//! It needs `ratint-integrator` alone, with the feature `charts`.

use std::time::Duration;

use integrator::generators::{Family, Generator, Kind};
use integrator::poly::steps::Steps;
use integrator::poly::{Field, Fraction, Matrix, Poly, Rationals, Reduction, Result};
use integrator::{Differential, Options, RationalPartMethod, Stage};

const LIMIT: Duration = Duration::from_secs(60);

struct Crude;

impl<K: Field> RationalPartMethod<K> for Crude {
    fn reduce(&self, f: &Fraction<K>, steps: &mut Steps) -> Result<Reduction<K>> {
        Reduction::by(f, steps, |f, _| {
            let (k, d) = (f.field(), f.denominator());
            let common = d.gcd(&d.derivative())?;
            let (v, h) = (d.div_exact(&common)?, d.derivative().div_exact(&common)?);
            // A V = B' V - B H + C D, where H = V D'/D.
            let of_b = (0..d.degree()).map(|i| Poly::x(k).pow(i)).map(|b| b.derivative() * &v - b * &h);
            let columns: Vec<_> = of_b.chain((0..v.degree()).map(|i| d.shift_up(i))).collect();
            let left = f.numerator() * &v;
            let right: Vec<_> = (0..columns.len()).map(|i| left.coefficient(i)).collect();
            let mut b =
                Matrix::from_columns(k, columns.len(), &columns).solve(&right)?.expect("it is regular");
            let c = b.split_off(d.degree());
            Ok((Fraction::new(&Poly::new(k, b), d)?, Fraction::new(&Poly::new(k, c), &v)?))
        })
    }
}

/// Goes through every use of a method, and gives a chart up to this degree.
fn tour(degree: usize) -> Result<String> {
    // A wrong answer would come back with a small input that shows it.
    let methods = Differential::default().with_rational_part("crude", Crude);
    let mut generator = Generator::new(&Rationals, 1);
    Kind::ALL.iter().try_for_each(|&kind| methods.check_example(&generator.example(kind)?))?;

    let (f, mut options) = ("1/(x^2 + a)^2", Options::default().with_rational_part("crude", Crude));
    options.verify = true;
    println!("{}\n", integrator::integrate(f, &options)?);
    for line in integrator::compare(f, LIMIT, &options)?.stages {
        println!("{:15}{:22}{:8.1} µs", line.stage, line.method, 1e6 * line.outcome?.seconds);
    }

    let mut inputs = Vec::new();
    for size in (10..=degree).step_by(10) {
        for seed in 1..=3 {
            inputs.push((size, Family::Repeated.integrand(size, seed)?));
        }
    }
    methods.chart(Stage::RationalPart, inputs, LIMIT)?.to_svg("The rational part", "degree")
}

fn main() -> std::result::Result<(), Box<dyn std::error::Error>> {
    let path = std::env::temp_dir().join("new_method.svg");
    std::fs::write(&path, tour(40)?)?;
    println!("\nThe chart is in {}", path.display());
    Ok(())
}

#[test]
fn the_method_is_right_and_in_the_chart() {
    assert!(tour(10).unwrap().contains("crude"));
}
