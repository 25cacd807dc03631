//! The classic methods, pitted against one another. An id reads `stage-family[-field]/method/size`.
//!
//! A time is the mean over the inputs of three seeds, on one thread unless `RAYON_NUM_THREADS` is set.
//! `cargo bench -- --quick` takes one seed and stops at small sizes.

use std::cell::LazyCell;
use std::hint::black_box;
use std::time::{Duration, Instant};
use std::{env, iter};

use criterion::{BenchmarkId, Criterion, SamplingMode};
use integrator::generators::{Family, Generator};
use integrator::{LogMethod, LogPartMethod, RationalPart, RationalPartMethod};
use poly::budget::Budget;
use poly::steps::Steps;
use poly::{ErrorKind, Extension, Field, Fraction, Parameters, Poly, PrimeField, Rationals, Result};

type Method<K> = (&'static str, Box<dyn Fn(&Fraction<K>) -> Result<()>>);

/// A family, with its first and last size. The sizes between them double.
type Range = (Family, usize, usize);

fn method<K: Field, T>(
    name: &'static str,
    run: impl Fn(&Fraction<K>, &mut Steps) -> Result<T> + 'static,
) -> Method<K> {
    (name, Box::new(move |f| run(black_box(f), &mut Steps::default()).map(|answer| drop(black_box(answer)))))
}

/// The races over one field.
struct Track<'a, K: Field> {
    criterion: &'a mut Criterion,
    suffix: &'static str,
    field: K,
    /// The name of the element that is mixed into the coefficients, if the field has it.
    constant: &'static str,
}

impl<K: Field> Track<'_, K> {
    fn race(
        &mut self,
        stage: &str,
        methods: &[Method<K>],
        ranges: &[Range],
        prepare: fn(Fraction<K>) -> Result<Fraction<K>>,
    ) {
        // A method stops at the first size that takes it longer than this, which bounds the whole run.
        let (seeds, longest) = if env::args().any(|word| word == "--quick") { (1, 3) } else { (3, 120) };
        let budget = Budget::default().with_timeout(Duration::from_millis(longest) * seeds);
        for &(family, first, last) in ranges {
            let mut group =
                self.criterion.benchmark_group(format!("{stage}-{}{}", family.name(), self.suffix));
            group.sampling_mode(SamplingMode::Flat);
            let draw = |size, seed| {
                let mut generator =
                    Generator::new(&self.field, seed).with_constants(self.field.symbol(self.constant));
                generator.integrand(family, size).and_then(prepare).expect("the size is in range")
            };
            let sizes = iter::successors(Some(first), |size| Some(2 * size)).take_while(|size| *size <= last);
            let of_size = |size| move || (1..=seeds).map(|seed| draw(size, seed.into())).collect::<Vec<_>>();
            let inputs: Vec<_> = sizes.map(|size| (size, LazyCell::new(of_size(size)))).collect();
            for (name, run) in methods {
                // Nothing is drawn or tried for a benchmark that a filter leaves out.
                let mut has_run = false;
                for (size, fractions) in &inputs {
                    let run_all = || fractions.iter().try_for_each(run);
                    let trial = has_run.then(|| LazyCell::force(fractions)).map(|_| budget.run(run_all));
                    if matches!(trial, Some(Err(error)) if error.kind() == ErrorKind::Timeout) {
                        break;
                    }
                    group.bench_function(BenchmarkId::new(*name, size), |bencher| {
                        has_run = !fractions.is_empty();
                        bencher.iter_custom(|runs| {
                            let start = Instant::now();
                            (0..runs).try_for_each(|_| run_all()).expect("every method answers");
                            start.elapsed() / seeds
                        });
                    });
                }
            }
            group.finish();
        }
    }

    fn square_free(mut self, ranges: &[Range]) -> Self {
        let of = |&m: &squarefree::Method| method(m.name(), move |f, steps| m.factor(f.denominator(), steps));
        self.race("squarefree", &Vec::from_iter(squarefree::Method::ALL.iter().map(of)), ranges, Ok);
        self
    }

    fn parts(mut self, rational: &[Range], log: &[Range]) {
        let of = |&m: &RationalPart| method(m.name(), move |f, steps| m.reduce(f, steps));
        self.race("rational", &Vec::from_iter(RationalPart::ALL[1..].iter().map(of)), rational, Ok);
        let of = |&m: &LogMethod| method(m.name(), move |f, steps| m.log_part(f, steps));
        let remainder = |f| Ok(hermite::reduce(&f)?.remainder().clone());
        self.race("log", &Vec::from_iter(LogMethod::ALL[1..].iter().map(of)), log, remainder);
    }
}

fn main() -> Result<()> {
    use Family::{Dense, Linear, Power, Repeated, Residues, Staircase, Subfield, Wide};

    #[cfg(feature = "parallel")]
    if env::var_os("RAYON_NUM_THREADS").is_none() {
        rayon::ThreadPoolBuilder::new().num_threads(1).build_global().expect("no pool has started");
    }
    let criterion = &mut Criterion::default()
        .sample_size(10)
        .nresamples(2000)
        .warm_up_time(Duration::from_millis(50))
        .measurement_time(Duration::from_millis(250))
        .configure_from_args();

    let repeated = [(Repeated, 10, 320), (Power, 2, 128), (Staircase, 2, 32), (Wide, 64, 16_384)];
    let simple = [(Dense, 2, 64), (Linear, 2, 64), (Subfield, 4, 256), (Residues, 3, 48), (Wide, 32, 1024)];
    Track { criterion, suffix: "", field: Rationals, constant: "" }
        .square_free(&repeated)
        .parts(&repeated, &simple);

    let field = PrimeField::new((1 << 31) - 1)?;
    Track { criterion, suffix: "-prime", field, constant: "" }
        .parts(&[(Repeated, 10, 1280)], &[(Dense, 4, 128)]);

    let field = Extension::new(&Poly::parse(&Rationals, "s^2 - 3")?, "s")?;
    Track { criterion, suffix: "-extension", field, constant: "s" }
        .parts(&[(Repeated, 10, 80)], &[(Dense, 2, 16)]);

    let field = Parameters::new(&["a".into()])?;
    Track { criterion, suffix: "-parameter", field, constant: "a" }
        .parts(&[(Power, 2, 32)], &[(Dense, 2, 16)]);

    criterion.final_summary();
    Ok(())
}
