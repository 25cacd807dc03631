//! The public API of each crate is that in `xtask/snapshots`. `RATINT_RENEW=1` renews those files.

mod listing;

use std::collections::BTreeSet;
use std::fs;

use itertools::Itertools;

use crate::modules::{Crate, is_hidden};

const CRATES: [&str; 7] =
    ["poly", "squarefree", "hermite", "ostrogradsky", "rothstein-trager", "czichowski", "integrator"];

#[test]
fn is_as_recorded() {
    let mut changes = Vec::new();
    for name in CRATES {
        let found = listing::of(&Crate::read(&crate::root().join(name).join("src/lib.rs"), is_hidden));
        let path = crate::root().join(format!("xtask/snapshots/{name}.txt"));
        if std::env::var_os("RATINT_RENEW").is_some() {
            fs::write(&path, found.iter().join("\n") + "\n").unwrap();
        }
        let recorded: BTreeSet<_> = fs::read_to_string(&path).unwrap().lines().map(String::from).collect();
        changes.extend(recorded.difference(&found).map(|line| format!("- {name}: {line}")));
        changes.extend(found.difference(&recorded).map(|line| format!("+ {name}: {line}")));
    }
    assert!(
        changes.is_empty(),
        "The public API has changed. A lost line may break users; RATINT_RENEW=1 accepts the change.\n{}",
        changes.join("\n")
    );
}

#[test]
fn lists_only_what_a_user_can_reach() {
    let source = "
        mod inner {
            pub struct Shown { pub open: u8, closed: u8 }
            pub struct Unreachable;
            impl Unreachable { pub fn never() {} }
        }
        mod other {
            use super::inner::*;
            impl Shown { pub fn new(mut size: u8) -> Self {} pub(crate) fn private() {} }
            impl Default for crate::Renamed {}
        }
        #[cfg(test)]
        pub mod tests { pub fn never() {} }
        pub use inner::Shown as Renamed;";
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("lib.rs"), source).unwrap();
    let listed = listing::of(&Crate::read(&folder.path().join("lib.rs"), is_hidden));
    let wanted = [
        "Renamed: field open: u8",
        "Renamed: fn new(_: u8) -> Self",
        "Renamed: impl Default for crate::Renamed",
        "Renamed: private fields",
        "Renamed: struct",
    ];
    assert_eq!(listed.iter().collect_vec(), wanted);
}
