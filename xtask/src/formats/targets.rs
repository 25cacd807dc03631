//! How to have each system print the value of an answer. Neither has an option changed that bears on branches.

use itertools::Itertools;
use poly::Expr;
use poly::expr::Format;

use super::probes::{Probe, has_root_sum};

pub struct Target {
    pub name: &'static str,
    /// Defines `show`, which puts in values, adds up the sums over roots, and prints `value` and two parts.
    pub preamble: &'static str,
    pub statement: fn(&Probe) -> String,
}

/// Its `rectform` adds up the angles within the logarithm of a product, so such an argument is multiplied out
/// once it has values. A constant answer has to be right without that.
const MAXIMA: &str = r#"fpprec: 120$ linel: 1000$
over: lambda([b, t, r], apply("+", map(lambda([z], subst(z, b)), bfallroots(expand(bfloat(%i*first(r)))))))$
put(e, v) := subst(log = lambda([u], log(rectform(u))), subst(nounify(lsum) = over, subst(v, e)))$
show(e, v) := block([z: rectform(bfloat(rectform(if constantp(e) then e else put(e, v))))],
    print("value", float(realpart(z)), float(imagpart(z))))$"#;

const SYMPY: &str = "from sympy import Poly, RootSum, diff
over = lambda s, v: sum(map(s.fun, Poly(s.expr.xreplace(v), s.poly.gen).nroots(n=120, maxsteps=500)))
summed = lambda e, v: e.xreplace({s: over(s, v) for s in e.atoms(RootSum)})
parts = lambda z: print('value', z.real, z.imag)
number = lambda e, v: complex(summed(e, v).xreplace({s: c.evalf(120) for s, c in v.items()}).evalf(120))
show = lambda e, v, sums: parts(number(e, v)) if e.has(RootSum) == sums else print('the sum has collapsed')";

/// The answer or its derivative, and the pairs of a symbol and its value, with a sign between.
fn arguments(probe: &Probe, text: impl Fn(&Expr) -> String, sign: &str) -> (String, String) {
    let (answer, symbol) = (text(&probe.answer), |name: &_| text(&Expr::Symbol(Clone::clone(name))));
    let values = probe.values.iter().map(|(name, value)| symbol(name) + sign + &text(value)).join(", ");
    (probe.slope.as_ref().map_or(answer.clone(), |x| format!("diff({answer}, {})", symbol(x))), values)
}

pub const TARGETS: [Target; 2] = [
    Target {
        name: "Maxima",
        preamble: MAXIMA,
        statement: |probe| {
            let (answer, values) = arguments(probe, |expr| expr.display(Format::Maxima).to_string(), " = ");
            format!("show({answer}, [{values}])$")
        },
    },
    Target {
        name: "SymPy",
        preamble: SYMPY,
        statement: |probe| {
            let (answer, values) =
                arguments(probe, |expr| format!("sympify(\"{}\")", expr.display(Format::Sympy)), ": ");
            format!("show({answer}, {{{values}}}, {})", u8::from(has_root_sum(&probe.answer)))
        },
    },
];
