//! The layers of a crate, and what in its source goes against them.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use itertools::Itertools;

use super::paths::references;
use crate::modules::{Crate, is_test};

/// Layers that exceptions tie together must be read as one, and more than this are too much to read.
const MOST_TIED: usize = 4;

/// The entries of `src` that stand on top of all the layers.
const ROOTS: [&str; 2] = ["lib", "bin"];

pub struct Table<'a> {
    pub layers: &'a [&'a str],
    pub exceptions: &'a [Exception],
}

/// An import from a later layer that a released signature forces.
pub struct Exception {
    pub module: &'static str,
    /// The place where the item is defined.
    pub item: &'static str,
    pub reason: &'static str,
}

impl Table<'_> {
    pub fn faults(&self, src: &Path) -> Vec<String> {
        [self.entry_faults(src), self.import_faults(src), self.tie_faults()].concat()
    }

    /// The number of the layer of a place. What is in none counts as after them all.
    fn rank(&self, place: &str) -> usize {
        let top = place.split("::").next();
        self.layers.iter().position(|layer| top == Some(layer)).unwrap_or(self.layers.len())
    }

    fn entry_faults(&self, src: &Path) -> Vec<String> {
        let stem = |entry: fs::DirEntry| entry.path().file_stem().unwrap().to_string_lossy().into_owned();
        let stems: BTreeSet<_> = fs::read_dir(src).unwrap().flatten().map(stem).collect();
        let found: BTreeSet<_> =
            stems.iter().map(String::as_str).filter(|stem| !stem.starts_with('.')).collect();
        let stray = found.iter().filter(|name| !self.layers.contains(name) && !ROOTS.contains(name));
        let missing = self.layers.iter().filter(|layer| !found.contains(*layer));
        let stray = stray.map(|name| format!("`{name}` is in no layer"));
        stray.chain(missing.map(|layer| format!("the layer `{layer}` is not there"))).collect()
    }

    fn import_faults(&self, src: &Path) -> Vec<String> {
        let mut later = references(&Crate::read(&src.join("lib.rs"), is_test));
        later.retain(|(module, item)| self.rank(item) > self.rank(module));
        let mut faults = Vec::new();
        for Exception { module, item, reason } in self.exceptions {
            if !later.remove(&(module.to_string(), item.to_string())) {
                faults.push(format!("`{module}` no longer needs `{item}` ({reason})"));
            }
        }
        faults.extend(
            later.iter().map(|(module, item)| format!("`{module}` imports `{item}`, which comes later")),
        );
        faults
    }

    /// An exception ties its two layers and all between them, and ties that share a layer are one.
    fn tie_faults(&self) -> Vec<String> {
        let is_tied = |&upper: &usize, _: &usize| {
            self.exceptions.iter().any(|one| (self.rank(one.module)..self.rank(one.item)).contains(&upper))
        };
        let ranks = (0..self.layers.len()).collect_vec();
        let ties = ranks.chunk_by(is_tied).filter(|tie| tie.len() > MOST_TIED);
        ties.map(|tie| format!("exceptions tie {} together", tie.iter().map(|&i| self.layers[i]).join(", ")))
            .collect()
    }
}
