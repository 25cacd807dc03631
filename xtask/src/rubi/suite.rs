//! The rational integrands in a folder of files of `{integrand, x, steps, antiderivative, ...}`.

use std::fs;
use std::path::Path;

use itertools::Itertools;

use super::grammar::parse;
use super::tokens::{List, lists};
use super::tree::{Class, Node};

/// The functions with which the suite says that it has no answer.
const UNEVALUATED: [&str; 4] = ["Int", "Integrate", "Unintegrable", "CannotIntegrate"];

#[derive(Debug)]
pub struct Entry {
    /// The file and the line.
    pub place: String,
    pub integrand: String,
    pub variable: String,
    pub class: Class,
    /// The size of the first antiderivative, which the suite holds to be the best, if it has one.
    pub reference: Option<usize>,
}

#[derive(Default)]
pub struct Suite {
    pub rational: Vec<Entry>,
    /// The number of integrands that are not rational.
    pub others: usize,
    /// The places of what could not be read.
    pub unread: Vec<String>,
}

impl Suite {
    /// None if the list cannot be read.
    fn add(&mut self, list: &List, place: String) -> Option<()> {
        let [integrand, variable, _, answer, ..] = &list.elements[..] else { return None };
        let (integrand, Node::Symbol(x)) = (parse(integrand)?, parse(variable)?) else { return None };
        let Some(class) = integrand.class(x) else {
            self.others += 1;
            return Some(());
        };
        let answer = parse(answer)?;
        let is_open = answer.any(&|node| matches!(node, Node::Call(name, _) if UNEVALUATED.contains(name)));
        let reference = (!is_open).then(|| answer.measurable().size());
        self.rational.push(Entry {
            place,
            integrand: integrand.to_string(),
            variable: x.into(),
            class,
            reference,
        });
        Some(())
    }

    /// Adds a `.m` file, or all those in a folder and below it.
    pub fn read(&mut self, path: &Path) -> crate::Result<()> {
        let located = |error| format!("{}: {error}", path.display());
        if fs::metadata(path).map_err(located)?.is_dir() {
            let paths = fs::read_dir(path).map_err(located)?.map_ok(|entry| entry.path());
            let paths: Vec<_> = paths.try_collect().map_err(located)?;
            return paths.iter().sorted().try_for_each(|path| self.read(path));
        }
        if path.extension().is_some_and(|extension| extension == "m") {
            let place = |line| format!("{}:{line}", path.display());
            match lists(&String::from_utf8_lossy(&fs::read(path).map_err(located)?)) {
                Err(line) => self.unread.push(format!("{}, and so its whole file", place(line))),
                Ok(lists) => {
                    for list in lists {
                        if self.add(&list, place(list.line)).is_none() {
                            self.unread.push(place(list.line));
                        }
                    }
                }
            }
        }
        Ok(())
    }
}
