use std::time::Duration;

use integrator::{LogMethod, RationalPart, Stage, Strategy, compare, compare_fraction};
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
    assert!(!comparison.agree);
    for line in comparison.strategies {
        assert_eq!(line.outcome.unwrap_err().kind(), ErrorKind::Timeout);
    }
    Ok(())
}

#[test]
fn each_stage_has_its_bits_and_the_default_strategy_comes_last() -> Result<()> {
    let comparison = compare("1000*x + 3/(7*x + 7)", Duration::MAX, &Default::default())?;
    assert!(
        comparison.strategies.iter().map(|line| line.strategy).eq(Strategy::named().chain([Strategy::Auto]))
    );
    for line in comparison.stages {
        // 500*x^2, and 3*log(x + 1)/7.
        let bits = match line.stage {
            Stage::RationalPart => 9,
            Stage::LogPart => 2 + 1 + 3,
            _ => 15,
        };
        let cost = line.outcome?;
        assert!(cost.bits == bits && cost.spread.is_some(), "{}: {cost:?}", line.method);
    }
    Ok(())
}

#[test]
fn names_read_back() {
    assert!(RationalPart::ALL.iter().all(|method| method.name().parse() == Ok(*method)));
    assert!(LogMethod::ALL.iter().all(|method| method.name().parse() == Ok(*method)));
    assert_eq!("risch".parse::<LogMethod>().unwrap_err().kind(), ErrorKind::InvalidArgument);
}
