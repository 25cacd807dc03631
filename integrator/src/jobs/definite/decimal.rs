//! Certified digits: ball arithmetic at a precision that is doubled until they are proved.

use std::fmt;

use malachite::base::num::logic::traits::SignificantBits;
use poly::ball::Ball;
use poly::expr::Rounded;
use poly::{Error, ErrorKind, Expr, Result, budget};

use crate::constants::shape::visit;
use crate::jobs::decimal::bits;

/// The bits that are carried beyond those of the digits.
const GUARD_BITS: u64 = 48;

/// The bits that may be lost in any value before it is reported as near to 0. Long numbers add to them.
const CANCELLATION_BITS: u64 = 4096;

/// The bits of the longest number in an expression.
pub(super) fn height(expr: &Expr) -> u64 {
    let mut bits = 0;
    visit(expr, &mut |part| {
        bits = if let Expr::Number(q) = part { bits.max(q.significant_bits()) } else { bits }
    });
    bits
}

/// Whether the sizes of both ends of a ball round alike.
fn is_off_ties(x: &Ball, digits: usize) -> bool {
    let round = |end| Rounded::new(&end, digits).ok();
    x.is_exact() || x.bounds().is_some_and(|(low, high)| round(low) == round(high))
}

/// A number to so many significant digits, all of them proved.
///
/// ```
/// let options = Default::default();
/// let value = integrator::integrate("1/(x^2 + 1)", &options)?.evaluate("1", &[], &options)?;
/// assert_eq!(value.digits(), "0.785398163397448");
/// # Ok::<(), integrator::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decimal {
    digits: String,
    error_bound: Option<String>,
}

impl Decimal {
    /// The value of a constant, or with `real` its real part. Its numbers may be raised to `degree`.
    pub(crate) fn of(value: &Expr, real: bool, digits: usize, degree: usize) -> Result<Self> {
        // A tie is rounded as in the decimal form.
        if let Expr::Number(q) = value
            && !value.is_zero()
        {
            let digits = format!("{}{}", if *q < 0u32 { "-" } else { "" }, Rounded::new(q, digits)?);
            return Ok(Self { digits, error_bound: None });
        }
        let mut precision = bits(digits) + GUARD_BITS;
        let ceiling = precision + CANCELLATION_BITS + 2 * (degree as u64 + 2) * height(value);
        let ceiling = ceiling.min(budget::limits().bits).max(precision);
        loop {
            budget::checkpoint();
            let ball = value.evaluate(&[], precision)?;
            let parts = [ball.re().clone(), if real { Ball::zero() } else { ball.im().clone() }];
            // Only at the ceiling is a ball that still holds a tie taken to be one.
            let text = |part: &Ball| {
                (precision >= ceiling || is_off_ties(part, digits)).then(|| part.to_decimal(digits))?
            };
            let texts = parts.each_ref().map(text);
            if let [Some(re), Some(im)] = &texts {
                return Ok(Self { digits: complex(re, im), error_bound: None });
            }
            let open = || parts.iter().zip(&texts).filter(|(_, text)| text.is_none()).map(|(part, _)| part);
            if precision >= ceiling && open().all(Ball::contains_zero) {
                let bounds: Option<Vec<i64>> = open().map(Ball::decimal_bound).collect();
                let bound = bounds.and_then(|bounds| bounds.into_iter().max()).ok_or_else(|| {
                    Error::new(
                        ErrorKind::Limit,
                        format!("there is a pole, or one too near for {precision} bits"),
                    )
                })?;
                let [re, im] = texts.map(|text| text.unwrap_or_else(|| "0".into()));
                return Ok(Self { digits: complex(&re, &im), error_bound: Some(format!("1e{bound}")) });
            }
            precision = if precision < ceiling { ceiling.min(2 * precision) } else { 2 * precision };
            if precision > 8 * ceiling {
                return Err(Error::new(ErrorKind::Limit, "the digits need too high a precision"));
            }
        }
    }

    /// The digits, as in `0.25000`, `1.50e-7` or `1.00 - 2.00*I`.
    pub fn digits(&self) -> &str {
        &self.digits
    }

    /// A power of ten, where a real or imaginary part is written as 0 but is known only to be smaller than that.
    ///
    /// The search for its digits ends after 4096 bits have cancelled, and more where the input has long numbers.
    pub fn error_bound(&self) -> Option<&str> {
        self.error_bound.as_deref()
    }
}

pub(crate) fn complex(re: &str, im: &str) -> String {
    match (re, im, im.strip_prefix('-')) {
        (_, "0", _) => re.into(),
        ("0", ..) => format!("{im}*I"),
        (.., Some(size)) => format!("{re} - {size}*I"),
        (.., None) => format!("{re} + {im}*I"),
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.digits)?;
        self.error_bound.iter().try_for_each(|bound| write!(f, " (to within {bound})"))
    }
}
