//! The modules of a crate, and what a name in one of them stands for.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use quote::ToTokens;
use syn::{Attribute, Ident, Item, UseTree, Visibility};

/// The names from the root of the crate to a module or an item.
pub type Place = Vec<String>;

pub fn join(place: &[String], name: impl ToString) -> Place {
    place.iter().cloned().chain([name.to_string()]).collect()
}

fn has_any(attributes: &[Attribute], wanted: &[&str]) -> bool {
    let text = |attribute: &Attribute| attribute.meta.to_token_stream().to_string().replace(' ', "");
    attributes.iter().any(|attribute| wanted.contains(&&*text(attribute)))
}

/// Whether these attributes keep an item for the tests.
pub fn is_test(attributes: &[Attribute]) -> bool {
    has_any(attributes, &["cfg(test)"])
}

/// Whether these attributes keep an item out of the interface.
pub fn is_hidden(attributes: &[Attribute]) -> bool {
    is_test(attributes) || has_any(attributes, &["doc(hidden)", "cfg(feature=\"tuning\")"])
}

/// The name that an item defines, and whether it is public.
pub fn definition(item: &Item) -> Option<(&Ident, bool)> {
    let (name, visibility, attributes) = match item {
        Item::Const(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Enum(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Fn(item) => (&item.sig.ident, &item.vis, &item.attrs),
        Item::Mod(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Static(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Struct(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Trait(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Type(item) => (&item.ident, &item.vis, &item.attrs),
        _ => return None,
    };
    Some((name, matches!(visibility, Visibility::Public(_)) && !is_hidden(attributes)))
}

/// Each name that a `use` brings in, with its path. The name of a glob is `*`.
pub fn imports(tree: &UseTree, prefix: &[String]) -> Vec<(String, Place)> {
    match tree {
        UseTree::Path(path) => imports(&path.tree, &join(prefix, &path.ident)),
        UseTree::Name(name) if name.ident == "self" => {
            vec![(prefix[prefix.len() - 1].clone(), prefix.to_vec())]
        }
        UseTree::Name(name) => vec![(name.ident.to_string(), join(prefix, &name.ident))],
        UseTree::Rename(name) => vec![(name.rename.to_string(), join(prefix, &name.ident))],
        UseTree::Glob(_) => vec![("*".into(), prefix.to_vec())],
        UseTree::Group(group) => group.items.iter().flat_map(|tree| imports(tree, prefix)).collect(),
    }
}

type Skip = fn(&[Attribute]) -> bool;

/// A name that is being looked up in a module, and whether it must be a module.
type Search<'a> = (&'a [String], &'a str, bool);

/// The items of each module.
pub struct Crate(pub BTreeMap<Place, Vec<Item>>);

fn parse(file: &Path) -> Vec<Item> {
    syn::parse_file(&fs::read_to_string(file).unwrap()).unwrap().items
}

impl Crate {
    /// Reads all the modules but those whose attributes are to be skipped.
    pub fn read(root: &Path, skip: Skip) -> Self {
        let mut modules = Self(BTreeMap::new());
        modules.add(Place::new(), parse(root), root.parent().unwrap(), skip);
        modules
    }

    fn add(&mut self, place: Place, mut items: Vec<Item>, folder: &Path, skip: Skip) {
        for item in &mut items {
            let Item::Mod(module) = item else { continue };
            if !skip(&module.attrs) {
                let folder = folder.join(module.ident.to_string());
                let file = [folder.with_extension("rs"), folder.join("mod.rs")]
                    .into_iter()
                    .find(|file| file.exists());
                let inner = module.content.take().map_or_else(|| parse(&file.unwrap()), |(_, items)| items);
                self.add(join(&place, &module.ident), inner, &folder, skip);
            }
        }
        self.0.insert(place, items);
    }

    /// Where the item that a path names in this module is defined; `None` outside the crate.
    pub fn resolve(&self, module: &[String], path: &[String]) -> Option<Place> {
        self.follow(module, path, false, &[])
    }

    /// A module and a function may share a name. All but the last name of a path stand for modules.
    fn follow(
        &self,
        module: &[String],
        path: &[String],
        wants_module: bool,
        open: &[Search],
    ) -> Option<Place> {
        path.iter().enumerate().try_fold(module.to_vec(), |here, (i, name)| match &**name {
            "crate" => Some(Place::new()),
            "self" => Some(here),
            "super" => Some(here.split_last()?.1.to_vec()),
            _ => self.look_up(&here, name, wants_module || i + 1 < path.len(), open),
        })
    }

    /// Imports may go round in a circle, so a search that is already `open` finds nothing.
    fn look_up(&self, module: &[String], name: &str, wants_module: bool, open: &[Search]) -> Option<Place> {
        if open.contains(&(module, name, wants_module)) {
            return None;
        }
        let open = &[open, &[(module, name, wants_module)]].concat();
        let items = self.0.get(module)?;
        let defined = |as_module| {
            let is_it = |item: &Item| definition(item).is_some_and(|(defined, _)| defined == name);
            items
                .iter()
                .any(|item| is_it(item) && matches!(item, Item::Mod(_)) == as_module)
                .then(|| join(module, name))
        };
        let imported = |wanted: &'_ str| -> Vec<Place> {
            let uses = items
                .iter()
                .filter_map(|item| if let Item::Use(used) = item { Some(&used.tree) } else { None });
            uses.flat_map(|tree| imports(tree, &[]))
                .filter(|(name, _)| name == wanted)
                .map(|(_, path)| path)
                .collect()
        };
        let by_name = || imported(name).iter().find_map(|path| self.follow(module, path, wants_module, open));
        let by_glob = || {
            let search = |path: &Place| {
                self.look_up(&self.follow(module, path, true, open)?, name, wants_module, open)
            };
            imported("*").iter().find_map(search)
        };
        defined(wants_module).or_else(by_name).or_else(|| defined(true)).or_else(by_glob)
    }
}
