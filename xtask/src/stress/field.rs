//! The field that the constants of an input generate.

use poly::syntax::Syntax;
use poly::{Field, Parameters, Radicals, Rationals, Result};

/// A computation that runs over any field.
pub trait Task {
    type Output;

    fn run<K: Field>(self, field: &K) -> Result<Self::Output>;
}

/// Runs the task over the field of the constants in these functions of x.
pub fn over<T: Task>(inputs: &[&Syntax], task: T) -> Result<T::Output> {
    let mut names: Vec<_> =
        inputs.iter().flat_map(|input| input.symbols()).filter(|name| &***name != "x").cloned().collect();
    names.sort();
    names.dedup();
    let radicals: Vec<_> = inputs.iter().flat_map(|input| input.radicals()).collect();
    match (names.is_empty(), radicals.is_empty()) {
        (true, true) => task.run(&Rationals),
        (true, false) => task.run(&Radicals::new(&Rationals, &radicals)?),
        (false, true) => task.run(&Parameters::new(&names)?),
        (false, false) => task.run(&Radicals::new(&Parameters::new(&names)?, &radicals)?),
    }
}
