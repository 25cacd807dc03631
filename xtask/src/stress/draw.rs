//! Random coefficients and polynomials, as text.

use std::ops::RangeInclusive;

use itertools::Itertools;
use quickcheck::{Arbitrary, Gen};

/// One coefficient in so many has a constant in it, where there are any.
const CONSTANT_ODDS: usize = 3;

/// The source of all the choices of one case.
pub struct Draw {
    random: Gen,
    /// The parameters and radicals that coefficients are made of.
    pub constants: Vec<&'static str>,
    /// About the highest degree that a denominator should have.
    pub room: usize,
    /// The roots of the linear factors so far, at which a series or a limit is most likely to go wrong.
    pub roots: Vec<String>,
}

impl Draw {
    pub fn new(seed: u64) -> Self {
        Self { random: Gen::from_size_and_seed(1, seed), constants: Vec::new(), room: 0, roots: Vec::new() }
    }

    pub fn word(&mut self) -> u64 {
        // A whole word from quickcheck favours the extremes.
        let bytes: Vec<u8> = (0..=u8::MAX).collect();
        u64::from_le_bytes([(); 8].map(|()| self.pick(&bytes)))
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        self.random.choose(choices).expect("there is a choice").clone()
    }

    pub fn weighted<'a, T>(&mut self, rows: &'a [T], weight: impl Fn(&T) -> usize) -> &'a T {
        self.pick(&rows.iter().flat_map(|row| std::iter::repeat_n(row, weight(row))).collect_vec())
    }

    pub fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        self.pick(&range.collect_vec())
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.within(1..=odds) == 1
    }

    /// A short rational number other than 0, most often an integer.
    pub fn number(&mut self) -> String {
        let sign = if bool::arbitrary(&mut self.random) { "-" } else { "" };
        format!("{sign}{}", self.pick(&["1", "1", "1", "2", "2", "3", "4", "5", "7", "12", "1/2", "2/3"]))
    }

    /// An element of the field, in brackets.
    pub fn coefficient(&mut self) -> String {
        let (n, constants) = (self.number(), self.constants.clone());
        if constants.is_empty() || !self.one_in(CONSTANT_ODDS) {
            return format!("({n})");
        }
        let [c, d] = [(); 2].map(|()| self.pick(&constants));
        match self.within(0..=7) {
            0 => format!("({c} + {n})"),
            1 => format!("({c}*{d})"),
            2 => format!("({n}/{c})"),
            3 | 4 => format!("({n}*{c})"),
            _ => format!("({c})"),
        }
    }

    /// A polynomial of this degree, in brackets. It is often monic, and often sparse.
    pub fn polynomial(&mut self, degree: usize) -> String {
        let leading = if self.one_in(2) { "1".into() } else { self.coefficient() };
        let last = self.coefficient();
        match degree {
            0 => return last,
            1 => self.roots.push(format!("-{last}/{leading}")),
            _ => {}
        }
        let stride = self.pick(&(1..=degree).filter(|k| degree.is_multiple_of(*k)).collect_vec());
        let middle =
            (1..degree / stride).rev().map(|i| format!("{}*x^{} + ", self.coefficient(), i * stride));
        format!("({leading}*x^{degree} + {}{last})", middle.collect::<String>())
    }

    /// Polynomials and their exponents, whose product has this degree. Some are x, and some come twice.
    pub fn powers(&mut self, mut degree: usize) -> Vec<(String, usize)> {
        let mut powers: Vec<(String, usize)> = Vec::new();
        while degree > 0 {
            let n = self.pick(&[1, 1, 1, 2, 2, 2, 3, 4, 4, 5, 6, 8]).min(degree);
            let exponent = self.pick(&[1, 1, 1, 2, 2, 3, 5]).min(degree / n);
            let base = if n == 1 && self.one_in(4) { "x".into() } else { self.polynomial(n) };
            if exponent > 1 && self.one_in(8) {
                powers.extend([(base.clone(), 1), (base, exponent - 1)]);
            } else {
                powers.push((base, exponent));
            }
            degree -= n * exponent;
        }
        powers
    }

    /// A product of powers whose degree is in the range, in brackets.
    pub fn product(&mut self, degrees: RangeInclusive<usize>) -> String {
        let degree = self.within(degrees);
        let powers = self.powers(degree).into_iter().map(|(base, exponent)| format!("{base}^{exponent}"));
        format!("({})", powers.pad_using(1, |_| "1".into()).join("*"))
    }
}
