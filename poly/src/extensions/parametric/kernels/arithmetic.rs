//! Products, powers, division and shifts, with one sum for each coefficient of the result.

use itertools::Itertools;
use malachite::base::num::arithmetic::traits::DivExact;
use malachite::base::num::basic::traits::One;
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Natural, Rational};
use smallvec::SmallVec;

use super::{P, slice};
use crate::budget::{check_words, checkpoint};

use crate::{Parametric, Poly, Result};

/// The words of coefficients between two looks at the budget.
const CHECK_INTERVAL: u64 = 1 << 10;

const ELEMENT_WORDS: u64 = size_of::<Parametric>() as u64 / 8;

/// Keeps a growing polynomial within the budget.
#[derive(Default)]
struct Meter {
    words: u64,
    checked: u64,
}

impl Meter {
    fn count(&mut self, c: Parametric) -> Parametric {
        let own = c.powers().iter().filter(|(_, e)| *e == 1).map(|(f, _)| f.words()).max();
        self.words += ELEMENT_WORDS + c.coefficient.significant_bits() / 64 + own.unwrap_or(0);
        if self.words > self.checked + CHECK_INTERVAL {
            self.checked = self.words;
            check_words(self.words);
            checkpoint();
        }
        c
    }
}

type Terms<'a> = SmallVec<[(usize, &'a Parametric); 8]>;

fn terms(coefficients: &[Parametric]) -> Terms<'_> {
    coefficients.iter().enumerate().filter(|(_, c)| !c.is_zero()).collect()
}

/// The products that make up the coefficient of x^n in a b.
fn products(a: &Terms, b: &[Parametric], n: usize) -> impl Iterator<Item = Parametric> {
    let pairs = a.iter().filter_map(move |(i, a)| Some((*a, b.get(n.checked_sub(*i)?)?)));
    pairs.filter(|(_, b)| !b.is_zero()).map(|(a, b)| a * b)
}

pub(super) fn mul(a: &P, b: &P) -> P {
    let (short, long) = if a.length() <= b.length() { (a, b) } else { (b, a) };
    if let [c] = slice(short) {
        return long.scale(c);
    }
    let (short, mut meter) = (terms(slice(short)), Meter::default());
    let coefficient = |n| meter.count(Parametric::sum(products(&short, slice(long), n)));
    Poly::new(a.field(), (0..=a.degree() + b.degree()).map(coefficient).collect())
}

/// J. C. P. Miller's recurrence: c = a^n has c' a = n a' c, so k a_0 c_k = sum_j (j (n + 1) - k) a_j c_(k-j).
/// It runs from the lighter end. The coefficients of the power of a binomial come out as products.
pub(super) fn pow(a: &P, n: usize) -> P {
    let (Some(low), 2..) = (a.support().next(), n) else {
        return if n == 0 { Poly::one(a.field()) } else { a.clone() };
    };
    check_words((a.degree() as u64 * ELEMENT_WORDS).saturating_mul(n as u64));
    if low == a.degree() {
        return Poly::monomial(a.field(), a.leading().pow(n as u64), low * n);
    }
    let mut base = slice(a)[low..].to_vec();
    let reversed = base[base.len() - 1].weight() < base[0].weight();
    if reversed {
        base.reverse();
    }
    let (terms, mut meter) = (terms(&base), Meter::default());
    let mut c = Vec::with_capacity(a.degree() * n + 1);
    c.push(base[0].pow(n as u64));
    for k in 1..=(base.len() - 1) * n {
        let known = terms[1..].iter().filter(|(j, _)| *j <= k && !c[k - j].is_zero());
        let multiple = |j: usize| Rational::from((j * (n + 1)) as i64 - k as i64);
        let sum = Parametric::sum(known.map(|(j, a)| &a.scale(&multiple(*j)) * &c[k - j]));
        let next =
            sum.div_exact(&base[0].scale(&k.into())).unwrap_or_else(|error| crate::budget::stop(error));
        c.push(meter.count(next));
    }
    if reversed {
        c.reverse();
    }
    c.splice(0..0, std::iter::repeat_n(Parametric::ZERO, low * n));
    Poly::new(a.field(), c)
}

/// Long division. The leading coefficient of b is factored only if it enters a denominator.
pub(super) fn div_rem(a: &P, b: &P) -> Result<(P, P)> {
    let (n, leading) = (b.degree(), -b.leading());
    let (lower, mut meter) = (terms(&slice(b)[..n]), Meter::default());
    let mut negated = vec![Parametric::ZERO; a.length().saturating_sub(n)];
    let left_at = |i, negated: &[_]| Parametric::sum(products(&lower, negated, i).chain([a.coefficient(i)]));
    for i in (0..negated.len()).rev() {
        negated[i] = meter.count(left_at(i + n, &negated).div_exact(&leading)?);
    }
    let remainder = (0..n).map(|i| meter.count(left_at(i, &negated))).collect();
    Ok((Poly::new(a.field(), negated.into_iter().map(|q| -q).collect()), Poly::new(a.field(), remainder)))
}

/// The coefficient of x^k in a(x + at) is the sum of C(i, k) a_i at^(i-k).
pub(super) fn taylor(a: &P, at: &Parametric, count: usize) -> P {
    let powers = std::iter::successors(Some(Parametric::from(1)), |power| Some(power * at));
    let powers = powers.take(a.length()).collect_vec();
    let mut binomials = terms(slice(a)).into_iter().map(|(i, c)| (i, c, Natural::ONE)).collect_vec();
    let mut meter = Meter::default();
    let coefficient = |k: usize| {
        let terms = binomials.iter_mut().filter(|(i, ..)| *i >= k).map(|(i, c, binomial)| {
            if k > 0 {
                *binomial = (&*binomial * Natural::from(*i + 1 - k)).div_exact(Natural::from(k));
            }
            *c * &powers[*i - k].scale(&Rational::from(&*binomial))
        });
        meter.count(Parametric::sum(terms))
    };
    Poly::new(a.field(), (0..count).map(coefficient).collect())
}
