//! The items of its own crate that each module names.
//!
//! Paths are found among the tokens, so those in macros count too. A call of a method names no path.

use std::collections::BTreeSet;

use quote::ToTokens;
use syn::Attribute;
use syn::buffer::Cursor;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Ident, ItemUse, Token};

use crate::modules::{Crate, Place, imports, is_test, join};

/// Each module with the place of definition of each item that it names outside its tests.
pub fn references(source: &Crate) -> BTreeSet<(String, String)> {
    let mut references = BTreeSet::new();
    for (module, items) in &source.0 {
        let mut paths = Vec::new();
        for item in items {
            (|input: ParseStream| scan(input, &mut paths)).parse2(item.to_token_stream()).unwrap();
        }
        let items = paths.iter().filter_map(|path| item_of(source, module, path));
        references.extend(items.map(|item| (module.join("::"), item)));
    }
    references
}

/// What the longest known start of a path stands for: of `Poly::new`, that is `Poly`.
fn item_of(source: &Crate, module: &[String], path: &[String]) -> Option<String> {
    let place = (1..=path.len()).rev().find_map(|length| source.resolve(module, &path[..length]))?;
    match place.is_empty() {
        true => (path.last()? == "*").then(|| "crate::*".into()),
        false => Some(place.join("::")),
    }
}

/// Collects the paths of each `use`, and all others of two names or more.
fn scan(input: ParseStream, paths: &mut Vec<Place>) -> syn::Result<()> {
    while !input.is_empty() {
        if input.peek(Token![#]) && input.fork().call(Attribute::parse_outer).is_ok_and(|all| is_test(&all)) {
            input.step(|cursor| Ok(((), after_item(*cursor))))?;
        } else if input.peek(Token![use]) && input.fork().parse::<ItemUse>().is_ok() {
            let imported = imports(&input.parse::<ItemUse>()?.tree, &[]).into_iter();
            paths.extend(imported.map(|(name, path)| if name == "*" { join(&path, name) } else { path }));
        } else if input.peek(Token![::]) {
            // What follows belongs to another crate, or to a type.
            input.parse::<Token![::]>()?;
            path(input)?;
        } else if input.peek(Ident::peek_any) {
            paths.extend(Some(path(input)?).filter(|path| path.len() > 1));
        } else {
            let group = input.step(|cursor| {
                let inside = cursor.any_group().map(|(inside, ..)| inside.token_stream());
                Ok((inside, cursor.token_tree().unwrap().1))
            })?;
            if let Some(tokens) = group {
                (|input: ParseStream| scan(input, paths)).parse2(tokens)?;
            }
        }
    }
    Ok(())
}

/// The names that follow, as far as `::` joins them.
fn path(input: ParseStream) -> syn::Result<Place> {
    let mut names = Place::new();
    while input.peek(Ident::peek_any) {
        names.push(Ident::parse_any(input)?.to_string());
        if input.parse::<Option<Token![::]>>()?.is_none() {
            break;
        }
    }
    Ok(names)
}

/// An item ends with its first semicolon or block.
fn after_item(mut cursor: Cursor) -> Cursor {
    while let Some((token, rest)) = cursor.token_tree() {
        cursor = rest;
        if token.to_string().starts_with([';', '{']) {
            break;
        }
    }
    cursor
}
