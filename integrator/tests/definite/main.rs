//! Definite integrals, through the public interface.

mod admissible;
mod properties;
mod quadrature;
mod values;

use integrator::{Definite, Options, Result, definite};

/// The answer to `integrand; from; to`, which may go on with `principal`, digits, or assumptions. It is verified.
fn ask(question: &str) -> Result<Definite> {
    let parts: Vec<&str> = question.split(';').map(str::trim).collect();
    let mut options = Options::default();
    options.verify = true;
    for part in &parts[3..] {
        match part.parse() {
            Ok(digits) => options.digits = Some(digits),
            Err(_) if *part == "principal" => options.principal_value = true,
            Err(_) => options.assumptions.push(part.to_string()),
        }
    }
    definite(parts[0], parts[1], parts[2], &options)
}
