//! The tables of the manual's page on input are true.

use poly::Rationals;
use poly::syntax::Syntax;

/// Why the text is no rational function over Q.
fn error(text: &str) -> poly::Error {
    Syntax::parse(text).and_then(|syntax| syntax.evaluate(&Rationals, &syntax.variable(None)?)).unwrap_err()
}

/// The formulas in each row of the table under a heading.
fn rows<'a>(page: &'a str, heading: &str) -> Vec<Vec<&'a str>> {
    let section = page.split("\n## ").find(|section| section.starts_with(heading)).unwrap();
    let rows: Vec<_> = section.lines().filter(|line| line.starts_with('|')).skip(2).collect();
    assert!(rows.len() > 4);
    rows.iter().map(|row| row.split('`').skip(1).step_by(2).collect()).collect()
}

#[test]
fn examples() {
    let page = std::fs::read_to_string(crate::root().join("docs/input.md")).unwrap();
    for row in rows(&page, "Notation") {
        assert_eq!(Syntax::parse(row[0]).unwrap().to_expr().unwrap().to_string(), row[1]);
    }
    for row in rows(&page, "Whole integrals") {
        let options = Default::default();
        let reading = integrator::read(row[0], &[], &options).unwrap();
        let integrand = Syntax::parse(reading.integrand()).unwrap().to_expr().unwrap().to_string();
        let [from, to] = reading.limits().unwrap();
        assert_eq!([&integrand, &*reading.variable().unwrap(), from, to], row[1..]);
    }
    for row in rows(&page, "Notes") {
        let syntax = Syntax::parse(row[0]).unwrap();
        assert_eq!(syntax.to_expr().unwrap().to_string(), row[1]);
        assert!(syntax.notes(None)[0].contains(&format!("`{}`", row[2])), "{}", row[0]);
    }
    for row in rows(&page, "Two readings") {
        let message = error(row[0]).to_string();
        assert!(message.ends_with(&format!("`{}` or `{}`", row[1], row[2])), "{message}");
    }
    for row in rows(&page, "Other errors") {
        assert_eq!(error(row[1]).kind().name(), row[0]);
    }
}
