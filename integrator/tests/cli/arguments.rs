//! Options, exit statuses and messages.

use crate::{answer, record, run};

#[test]
fn an_expression_may_begin_with_a_minus_sign() {
    for words in ["-2*x", "--no-abs -2*x", "-2*x --no-abs", "--var x -- -2*x", "---2*x", "-h^0*2*x"] {
        assert_eq!(answer(words), "-x^2", "{words}");
    }
    assert_eq!(answer("--x"), "x^2/2");
    assert_eq!(answer("apart -1/x"), "-1/x");
    assert_eq!(record("-1/(x^2+1) --from -oo --to -0")["exact"], "-pi/2");
}

#[test]
fn options_count_on_both_sides_of_a_subcommand() {
    assert_eq!(answer("--let a=2 --over complex apart a/(x-b) --let b=3"), "2/(x - 3)");
    assert_eq!(answer("--var man 2*man"), "man^2");
}

#[test]
fn wrong_usage_has_status_2() {
    let cases = [
        "",
        "x y",
        "x --file -",
        "apart",
        "--verfy",
        "x --form other",
        "x --threads 0",
        "x --timeout 0",
        "x --timeout nan",
        "x --let a",
        "x --let 2=a",
        "--file - --let a=(",
        "--file - --assume a",
        "--file - --assume a>",
        "--file - --var 2x",
        "--file - --from 0 --to 1+",
        "x --principal-value",
        "x --from 0",
        "apart x --from 0 --to 1",
        "x --over reals",
        "residues x --order 1",
    ];
    for words in cases {
        let run = run(words);
        assert_eq!((run.status, &*run.stdout), (2, ""), "{words}");
    }
    assert!(run("-x --verfy").stderr.contains("'--verify'"));
    assert!(run("apart --ovre reals x").stderr.contains("'--over'"));
}

#[test]
fn help_is_no_integrand() {
    assert_eq!([answer("help"), answer("version")], [answer("--help"), answer("--version")]);
    assert_eq!([answer("help apart"), answer("apart help")], [(); 2].map(|()| answer("apart --help")));
    assert_eq!(answer("--var help -- 2*help"), "help^2");
}

#[test]
fn a_divergent_integral_is_an_answer_and_a_missing_file_is_not() {
    assert!(answer("1/x --from 0 --to 1").starts_with("diverges"));
    let missing = run("--file no-such-file");
    assert_eq!(missing.status, 1);
    assert!(missing.stderr.starts_with("error: no-such-file: "));
}

#[test]
fn an_error_points_at_its_column() {
    let short = run("x²+sin(x)");
    assert_eq!((short.status, &*short.stdout), (1, ""));
    assert!(short.stderr.ends_with("\n  x²+sin(x)\n     ^\n"), "{}", short.stderr);

    let long = run(&format!("{0}?{0}1", "x+".repeat(500))).stderr;
    let lines: Vec<_> = long.lines().collect();
    assert!(lines[1].len() < 120);
    assert_eq!(lines[1].find('?'), lines[2].find('^'));
}

#[test]
fn conditions_and_verification_go_to_standard_error() {
    let run = run("1/(a*x+1) --verify");
    assert_eq!((run.stdout.lines().count(), &*run.stderr), (1, "provided that a != 0\nverified: proved\n"));
}

#[test]
fn each_limit_has_a_flag() {
    let cases = [
        ("1/(x+1)", "--max-length 6"),
        ("((((x))))", "--max-nesting 2"),
        ("1/(x^5+x+3)", "--max-degree 4"),
        ("x*3^1000", "--max-bits 100"),
        ("a*b*x", "--max-parameters 1"),
        ("1/((x+a+b)^3+1)", "--max-expansion 5"),
    ];
    for (integrand, flag) in cases {
        assert_eq!(record(&format!("{integrand} {flag}"))["error"]["kind"], "limit", "{flag}");
        assert!(record(integrand)["antiderivative"].is_string());
    }
}

#[test]
fn the_stack_holds_the_deepest_nesting() {
    let horner = format!("1/{}x{}", "(1+x*".repeat(399), ")".repeat(399));
    let run = run(&format!("residues {horner} --at 0 --max-nesting 400"));
    assert_eq!(run.stdout, "1 - x + O(x^3)\n", "{}", run.stderr);
}

#[test]
fn the_examples_in_the_help_work() {
    let help = answer("--help");
    let examples: Vec<_> = help.lines().filter_map(|line| line.strip_prefix("  ratint ")).collect();
    assert!(examples.len() > 4);
    for example in examples.iter().filter(|example| !example.contains("--file")) {
        let unquoted = example.split('\'').zip([false, true].into_iter().cycle());
        answer(
            &unquoted
                .map(|(part, quoted)| if quoted { part.replace(' ', "") } else { part.into() })
                .collect::<String>(),
        );
    }
}

#[test]
fn completions_and_the_manual_page_know_the_flags_of_subcommands() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(answer(&format!("completions {shell}")).contains("over"), "{shell}");
    }
    let page = answer("man");
    assert!([r"\-\-over", r"\-\-principal\-value", ".SH EXIT STATUS"].iter().all(|part| page.contains(part)));
}
