//! The words may come in any order, and an expression may begin with a minus sign.

use std::ffi::OsString;

use clap::error::ErrorKind;
use clap::{CommandFactory, Parser, Subcommand};
use itertools::chain;

use super::{Arguments, Command};

/// The place of the first word that passes the test, and is neither the value of an option nor after `--`.
fn find_free(words: &[OsString], test: impl Fn(&str) -> bool) -> Option<usize> {
    let takes_value = |word: &OsString| {
        let (command, name) = (Arguments::command(), word.to_str().and_then(|word| word.strip_prefix("--")));
        let mut flags = command.get_subcommands().chain([&command]).flat_map(clap::Command::get_arguments);
        name.is_some() && flags.any(|flag| flag.get_long() == name && flag.get_action().takes_values())
    };
    let mut places = (1..words.len()).take_while(|&place| words[place] != "--");
    places.find(|&place| {
        words[place].to_str().is_some_and(&test) && (place == 1 || !takes_value(&words[place - 1]))
    })
}

/// Moves the subcommand to the front, so that all options count as its own. Nobody means `help` or
/// `version` as an integrand.
fn arrange(words: &mut [OsString]) {
    if let Some(place) = find_free(words, |word| matches!(word, "help" | "version")) {
        words[place] = format!("--{}", words[place].display()).into();
    }
    if let Some(place) = find_free(words, Command::has_subcommand) {
        words[1..=place].rotate_right(1);
    }
}

/// Whether the word is meant as an option rather than as an expression that is negated twice.
fn looks_like_option(word: &str) -> bool {
    let name = word.strip_prefix("--").and_then(|rest| rest.split('=').next());
    name.is_some_and(|name| {
        name.starts_with(char::is_alphabetic)
            && name.len() > 1
            && name.chars().all(|c| c.is_ascii_alphabetic() || c == '-' || c == '_')
    })
}

/// Ends the process if a word is like an option, but is none. Where no expression may begin with a minus
/// sign, clap names the word and suggests another.
fn reject_misspelt_option(words: &[OsString]) {
    let strict = |command: clap::Command| {
        command.mut_args(|arg| if arg.is_positional() { arg.allow_hyphen_values(false) } else { arg })
    };
    let mut command = strict(Arguments::command()).mut_subcommands(strict);
    let subcommand = words.get(1).filter(|word| word.to_str().is_some_and(Command::has_subcommand));
    let options = words.iter().take_while(|word| *word != "--");
    for word in options.filter(|word| word.to_str().is_some_and(looks_like_option)) {
        match command.try_get_matches_from_mut(chain!(words.first(), subcommand, [word])) {
            Err(error) if error.kind() == ErrorKind::UnknownArgument => error.exit(),
            _ => {}
        }
    }
}

/// The arguments of the process. Wrong usage ends it with status 2.
pub fn read() -> Arguments {
    let mut words: Vec<_> = std::env::args_os().collect();
    arrange(&mut words);
    let parsed = Arguments::try_parse_from(&words);
    let suspect = match &parsed {
        Ok(arguments) => arguments.expression().is_some_and(looks_like_option),
        Err(error) => error.kind() == ErrorKind::UnknownArgument,
    };
    if suspect {
        reject_misspelt_option(&words);
    }
    parsed.unwrap_or_else(|error| error.exit()).checked()
}
