//! Certified digits of definite integrals whose values are sums over roots, and of the decimal form.

use std::hint::black_box;

use criterion::{Criterion, criterion_group, criterion_main};
use integrator::generators::Family;
use integrator::{Form, Options, Over, apart, definite, integrate, residues};

fn digits(criterion: &mut Criterion) {
    let converges = |f: &String| definite(f, "0", "1", &Options::default()).is_ok_and(|a| a.converges());
    let mut random = (1..).map(|seed| Family::Dense.integrand(200, seed).expect("in range").to_string());
    let dense = random.find(converges).expect("the seeds do not end");

    let mut group = criterion.benchmark_group("definite");
    group.sample_size(10);
    for (name, integrand, to, digits) in
        [("quintic", "1/(x^5 + x + 3)", "oo", 1000), ("degree-200", &dense, "1", 30)]
    {
        let mut options = Options::default();
        options.digits = Some(digits);
        group.bench_function(format!("{name}/{digits}-digits"), |bencher| {
            bencher.iter(|| definite(black_box(integrand), "0", to, &options).expect("it has a value"));
        });
    }
    group.finish();
}

fn decimal_form(criterion: &mut Criterion) {
    let (f, mut options) =
        (Family::Dense.integrand(100, 1).expect("in range").to_string(), Options::default());
    options.form = Form::Decimal;
    let mut group = criterion.benchmark_group("decimal/degree-100");
    group.sample_size(10);
    group.bench_function("antiderivative", |b| {
        b.iter(|| integrate(black_box(&f), &options).expect("it has one"))
    });
    group.bench_function("apart", |b| {
        b.iter(|| apart(black_box(&f), Over::Reals, &options).expect("it is real"))
    });
    group.bench_function("residues", |b| b.iter(|| residues(black_box(&f), &options).expect("it has poles")));
    group.finish();
}

criterion_group!(benches, digits, decimal_form);
criterion_main!(benches);
