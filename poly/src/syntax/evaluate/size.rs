//! Estimates of the size of an expansion, made before the work is done.

use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Natural, Rational};

use crate::algebra::Kernels;
use crate::budget::{self, Limits};
use crate::syntax::past_limit;
use crate::{Error, Expr, Field, Poly, Product, Result};

/// The shape of a polynomial in the variable and the parameters, expanded.
#[derive(Default)]
pub(super) struct Size {
    terms: f64,
    /// The logarithm of the sum of the absolute values of the coefficients, which is subadditive.
    bits: f64,
    degree: f64,
    /// The total degree in the parameters.
    parameter_degree: f64,
    parameters: Vec<Expr>,
}

/// The number of monomials of degree at most d in v variables, C(d + v, v), or infinity.
fn monomials(d: f64, v: f64) -> f64 {
    /// C(2k, k) is past any limit for this k.
    const ENOUGH: f64 = 64.0;
    (1..=d.min(v).min(ENOUGH) as u32).map(f64::from).map(|i| (d.max(v) + i) / i).product()
}

fn log2(n: &Natural) -> f64 {
    u64::try_from(n).map_or_else(|_| n.significant_bits() as f64, |n| (n.max(1) as f64).log2())
}

impl Size {
    /// A polynomial with so many numbers as its coefficients.
    pub fn dense(length: usize, bits: f64) -> Self {
        Self { terms: length as f64, bits, degree: length as f64 - 1.0, ..Self::default() }
    }

    fn of_rational(q: &Rational) -> Self {
        Self::dense(1, log2(q.numerator_ref().max(q.denominator_ref())))
    }

    pub fn of_element<K: Field>(field: &K, a: &K::Element) -> Self {
        if field.characteristic() > 0 {
            return Self::dense(1, 0.0);
        }
        field.to_rational(a).map_or_else(|| Self::of_expr(&field.to_expr(a)), |q| Self::of_rational(&q))
    }

    fn of_expr(expr: &Expr) -> Self {
        match expr {
            Expr::Number(q) => Self::of_rational(q),
            Expr::Symbol(_) | Expr::Pi => {
                Self { parameter_degree: 1.0, parameters: vec![expr.clone()], ..Self::dense(1, 0.0) }
            }
            Expr::Sum(terms) => Self::total(terms.iter().map(Self::of_expr)),
            Expr::Product(factors) => {
                factors.iter().map(Self::of_expr).fold(Self::dense(1, 0.0), Self::times)
            }
            Expr::Power(base, e) => {
                Self::of_expr(base).power((log2(e.numerator_ref()) - log2(e.denominator_ref())).exp2())
            }
            _ => Self::dense(1, 0.0),
        }
    }

    fn of_poly<K: Field>(p: &Poly<K>) -> Self {
        let coefficients = p.support().map(|i| Self::of_element(p.field(), &p.coefficient(i)));
        let mut size = Self { degree: p.degree() as f64, ..Self::total(coefficients) };
        if p.field().characteristic() > 0 {
            size.bits = 0.0;
        }
        size
    }

    /// The unit times the powers, whatever the signs of their exponents.
    pub fn of_product<'a, K: Field>(
        field: &K,
        unit: Option<&K::Element>,
        powers: impl Iterator<Item = &'a (Poly<K>, i64)>,
    ) -> Self {
        let unit = unit.map_or(Self::dense(1, 0.0), |unit| Self::of_element(field, unit));
        powers.map(|(f, e)| Self::of_poly(f).power(e.unsigned_abs() as f64)).fold(unit, Self::times)
    }

    fn total(terms: impl Iterator<Item = Self>) -> Self {
        let mut sum = Self::default();
        let mut count = 0.0f64;
        for term in terms {
            count += 1.0;
            sum.terms += term.terms;
            sum.bits = sum.bits.max(term.bits);
            sum.parameter_degree = sum.parameter_degree.max(term.parameter_degree);
            sum.include(term.parameters);
        }
        sum.bits += count.max(1.0).log2();
        sum
    }

    fn include(&mut self, parameters: Vec<Expr>) {
        for parameter in parameters {
            if !self.parameters.contains(&parameter) {
                self.parameters.push(parameter);
            }
        }
    }

    pub fn times(mut self, other: Self) -> Self {
        self.terms *= other.terms;
        self.bits += other.bits;
        self.degree += other.degree;
        self.parameter_degree += other.parameter_degree;
        self.include(other.parameters);
        self.capped()
    }

    pub fn power(mut self, n: f64) -> Self {
        self.terms = monomials(n.round().max(1.0), (self.terms - 1.0).round());
        self.bits *= n;
        self.degree *= n;
        self.parameter_degree *= n;
        self.capped()
    }

    /// There are no more terms than the degrees have room for.
    fn capped(mut self) -> Self {
        let room =
            (self.degree + 1.0) * monomials(self.parameter_degree.round(), self.parameters.len() as f64);
        self.terms = self.terms.min(room);
        self
    }

    /// The words that it takes, if it is within the limits.
    pub fn check(&self, limits: &Limits) -> Result<f64> {
        let words = self.terms * (1.0 + self.bits / 64.0 + self.parameters.len().div_ceil(4) as f64);
        if self.degree.max(self.parameter_degree.round()) > limits.degree as f64 {
            Err(past_limit("the degree", limits.degree))
        } else if self.bits > limits.bits as f64 {
            Err(past_limit("the size of a number", format_args!("{} bits", limits.bits)))
        } else if words > limits.expansion as f64 {
            Err(Self::too_large(limits))
        } else {
            Ok(words)
        }
    }

    pub fn too_large(limits: &Limits) -> Error {
        past_limit("the size of an expansion", format_args!("{} words", limits.expansion))
    }
}

impl<K: Field> Product<K> {
    /// Fails if, by an estimate, the expanded numerator or denominator would pass the
    /// [`limits`](crate::budget::limits).
    pub fn check_expansion(&self) -> Result<()> {
        let limits = budget::limits();
        // A crude bound lets most products of numbers pass.
        let crude = self.powers().iter().try_fold((1.0, 0.0), |(length, bits), (f, e)| {
            let (e, degree) = (e.unsigned_abs() as f64, f.degree() as f64);
            Some((length + e * degree, bits + e * (K::Kernels::height_bits(f)? as f64 + degree)))
        });
        if let Some((length, bits)) = crude
            && let Some(unit) = self.field().to_rational(self.unit())
            && Size::dense(length as usize, bits + unit.significant_bits() as f64).check(&limits).is_ok()
        {
            return Ok(());
        }
        for (sign, unit) in [(1, Some(self.unit())), (-1, None)] {
            let powers = self.powers().iter().filter(|(_, e)| e.signum() == sign);
            Size::of_product(self.field(), unit, powers).check(&limits)?;
        }
        Ok(())
    }
}
