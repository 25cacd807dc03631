//! How to speak to each system.

pub struct System {
    pub name: &'static str,
    pub command: &'static [&'static str],
    pub preamble: &'static str,
    /// Prints `finished`, without that word being in the statement, which may be echoed.
    pub signal: &'static str,
    /// What an answer holds before it is computed, and so after an error.
    pub unevaluated: &'static str,
    pub integral: fn(&str) -> String,
    /// From a name and a value, a statement that prints nothing.
    pub assign: fn(&str, &str) -> String,
    pub show: fn(&str) -> String,
}

const PYTHON_LOOP: &str = "
import sys
for statement in sys.stdin:
    try: exec(statement)
    except ImportError: sys.exit()
    except Exception: pass
";

fn integrate(f: &str) -> String {
    format!("integrate({f}, x)")
}

pub const SYSTEMS: [System; 5] = [
    System {
        name: "alkahest",
        command: &["python3", "-u", "-c", PYTHON_LOOP],
        preamble: "from alkahest import ExprPool, integrate, parse; pool = ExprPool(); x = pool.symbol('x')",
        signal: "print('fini' + 'shed')",
        unevaluated: "'integral'",
        integral: |f| integrate(&format!("parse('{f}', pool, {{'x': x}})")) + ".value",
        assign: |name, value| format!("{name} = {value}"),
        show: |name| format!("print({name})"),
    },
    System {
        name: "Maxima",
        command: &["maxima", "--very-quiet"],
        preamble: "display2d: false$ integrate_use_rootsof: true$",
        signal: r#"print(concat("fini", "shed"))$"#,
        unevaluated: "integral",
        integral: integrate,
        assign: |name, value| format!("{name}: {value}$"),
        show: |name| format!("print({name})$"),
    },
    System {
        name: "Giac",
        command: &["giac"],
        preamble: "",
        signal: r#"print(cat("fini", "shed")):;"#,
        unevaluated: "integral",
        integral: integrate,
        assign: |name, value| format!("{name} := {value}:;"),
        show: |name| format!("print(string({name})):;"),
    },
    System {
        name: "FriCAS",
        command: &["fricas", "-nosman"],
        preamble: ")set message type off\n)set history off",
        signal: r#"output(concat("fini", "shed"))"#,
        unevaluated: "'integral",
        integral: integrate,
        assign: |name, value| format!("{name} := {value};"),
        show: |name| format!("PRINT(unparse({name}::InputForm))$Lisp;"),
    },
    System {
        name: "SymPy",
        command: &["python3", "-u", "-c", PYTHON_LOOP],
        preamble: "from sympy import Symbol, integrate, sympify; x = Symbol('x')",
        signal: "print('fini' + 'shed')",
        unevaluated: "'integral'",
        integral: |f| integrate(&format!("sympify('{f}')")),
        assign: |name, value| format!("{name} = {value}"),
        show: |name| format!("print({name})"),
    },
];
