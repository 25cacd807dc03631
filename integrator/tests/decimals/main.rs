//! The decimal form, and the values of an antiderivative, through the public interface.

mod answers;
mod properties;
mod values;

use integrator::{Form, Options};

/// The options for verified decimals.
fn decimals(digits: usize) -> Options {
    let mut options = Options::default();
    (options.form, options.digits, options.verify) = (Form::Decimal, Some(digits), true);
    options
}
