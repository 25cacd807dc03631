//! The value of a definite integral, or why it has none.

use integrator::poly::expr::Format;
use integrator::poly::steps::Step;
use integrator::{Condition, Definite, Expr, Verification};

use super::{Report, notation};

impl Report for Definite {
    /// For another system the line is the exact value, and a comment says the rest.
    fn line(&self, format: Format) -> String {
        if format == Format::Text {
            return self.to_string();
        }
        let Some(exact) = self.exact() else {
            let comment = notation::comment(&self.to_string(), format);
            return format!("{} {comment}", notation::no_value(format)).trim_start().into();
        };
        let is_integer = matches!(exact, Expr::Number(q) if *q.denominator_ref() == 1u32);
        let exact = exact.display(format);
        let Some(digits) = self.decimal().filter(|_| !is_integer) else { return exact.to_string() };
        let digits = notation::decimal(digits, format);
        match (format, self.error_bound().map(|bound| notation::decimal(bound, format))) {
            (Format::Latex, None) => format!(r"{exact} \approx {digits}"),
            (Format::Latex, Some(bound)) => format!(r"{exact} \approx {digits} \pm {bound}"),
            (_, None) => format!("{exact} {}", notation::comment(&digits, format)),
            (_, Some(bound)) => {
                format!("{exact} {}", notation::comment(&format!("{digits} +/- {bound}"), format))
            }
        }
    }

    super::report::forward!(conditions -> &[Condition], steps -> &[Step], verification -> Option<Verification>);
}
