//! From an integrand with some property to a small one that has it too.

use itertools::chain;
use poly::budget::checkpoint;
use poly::{Field, Fraction, Poly, Product, Result};

/// The most candidates that are tried. A fault that needs a long input would otherwise cost a run for each
/// of its coefficients, again and again.
const MOST_TRIALS: usize = 2000;

/// The polynomials that are one step simpler, the boldest first.
fn simpler<K: Field>(p: &Poly<K>) -> impl Iterator<Item = Poly<K>> {
    let (k, n) = (p.field(), p.degree());
    let shorter = [Poly::one(k), p.truncate(n / 2 + 1), p.truncate(n), p.shift_down(1)];
    let changes = p.support().flat_map(move |i| {
        let c = p.coefficient(i);
        // The leading half of the digits of a number, for a fault that needs it to be large.
        let halved = k.to_rational(&c).and_then(|q| {
            let digits = q.numerator_ref().to_string();
            k.rational(&digits[..digits.len().div_ceil(2)].parse().ok()?).ok()
        });
        let values = chain([k.zero(), k.one(), k.integer(-1), k.integer(2)], halved);
        values.map(move |value| p + Poly::monomial(k, k.sub(&value, &c), i))
    });
    chain(shorter, changes).filter(|p| !p.is_zero())
}

/// The numerator and the factors of the denominator, so that a change keeps the multiplicities.
fn powers<K: Field>(f: &Fraction<K>) -> Vec<(Poly<K>, i64)> {
    let d = f.denominator();
    let factors =
        d.factor().or_else(|_| d.square_free()).map_or_else(|_| vec![(d.clone(), 1)], |p| p.powers().into());
    chain(factors.into_iter().map(|(v, m)| (v, -m)), [(f.numerator().clone(), 1)]).collect()
}

fn candidates<K: Field>(powers: &[(Poly<K>, i64)]) -> impl Iterator<Item = Result<Fraction<K>>> {
    let each = || powers.iter().enumerate();
    let lowered = each().flat_map(|(i, (v, e))| [0, e / 2, e - e.signum()].map(|e| (i, (v.clone(), e))));
    let changed = each().flat_map(|(i, (v, e))| simpler(v).map(move |v| (i, (v, *e))));
    chain(lowered, changed).map(|(i, power)| {
        let mut powers = powers.to_vec();
        powers[i] = power;
        let k = powers[i].0.field().clone();
        Product::new(&k, k.one(), powers).to_fraction()
    })
}

/// Takes the first smaller fraction that has the property, until there is none.
pub(super) fn shrink<K: Field>(f: &Fraction<K>, has_property: impl Fn(&Fraction<K>) -> bool) -> Fraction<K> {
    let size = |f: &Fraction<K>| (f.denominator().degree(), f.numerator().degree(), f.to_string().len());
    let (mut f, mut trials) = (f.clone(), 0..MOST_TRIALS);
    loop {
        let (powers, bound) = (powers(&f), size(&f));
        let smaller = candidates(&powers).flatten().inspect(|_| checkpoint()).filter(|g| size(g) < bound);
        let found = smaller.zip(&mut trials).map(|(g, _)| g).find(&has_property);
        match found {
            Some(g) => f = g,
            None => return f,
        }
    }
}
