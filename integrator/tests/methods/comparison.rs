use std::time::Duration;

use integrator::{LogMethod, RationalPart, Strategy, compare_fraction};
use poly::steps::Notation;
use poly::{ErrorKind, Result};

fn notation() -> Notation {
    Notation::new(&"x".into(), &[])
}

#[test]
fn every_named_strategy_has_a_line() -> Result<()> {
    let comparison = compare_fraction(&"1 + 1/x".parse()?, &notation(), Duration::MAX);
    assert!(comparison.agree);
    assert!(comparison.strategies.iter().map(|line| line.strategy).eq(Strategy::named()));
    for line in comparison.strategies {
        assert_eq!(line.outcome?.size, "x + log(x)".len());
    }
    Ok(())
}

#[test]
fn a_strategy_that_runs_out_of_time_keeps_its_line() -> Result<()> {
    let comparison = compare_fraction(&"1/(x^3 + x + 1)^2".parse()?, &notation(), Duration::ZERO);
    assert_eq!(comparison.strategies.len(), Strategy::named().count());
    for line in comparison.strategies {
        assert_eq!(line.outcome.unwrap_err().kind(), ErrorKind::Timeout);
    }
    Ok(())
}

#[test]
fn names_read_back() {
    assert!(RationalPart::ALL.iter().all(|method| method.name().parse() == Ok(*method)));
    assert!(LogMethod::ALL.iter().all(|method| method.name().parse() == Ok(*method)));
    assert_eq!("risch".parse::<LogMethod>().unwrap_err().kind(), ErrorKind::InvalidArgument);
}
