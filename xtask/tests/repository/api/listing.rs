//! One line for each fact that a user of a crate can rely on.
//!
//! Macros are not expanded: a call that begins with a public type is listed by the macro's name.

use std::collections::{BTreeMap, BTreeSet};

use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::{
    Attribute, Fields, FnArg, ImplItem, Item, ItemImpl, Signature, Token, TraitItem, Type, Visibility,
};

use crate::modules::{Crate, Place, definition, imports, is_hidden, join};

/// Tokens, spaced much as a person would.
fn text(tokens: impl ToTokens) -> String {
    let closer = [
        (" :: ", "::"),
        (" < ", "<"),
        (" <", "<"),
        (" >", ">"),
        (" ,", ","),
        (" :", ":"),
        ("& ", "&"),
        (" (", "("),
        (",)", ")"),
        (",(", ", ("),
        (":(", ": ("),
        ("->(", "-> ("),
        (" ;", ";"),
    ];
    closer.iter().fold(tokens.to_token_stream().to_string(), |text, (wide, close)| text.replace(wide, close))
}

/// The names of parameters are no part of the interface.
fn signature(signature: &Signature) -> String {
    let Signature { constness, unsafety, ident, generics, inputs, output, .. } = signature;
    let inputs = inputs.iter().map(|input| match input {
        FnArg::Receiver(receiver) if receiver.reference.is_none() => quote!(self),
        FnArg::Receiver(receiver) => quote!(#receiver),
        FnArg::Typed(syn::PatType { ty, .. }) => quote!(_: #ty),
    });
    let bounds = &generics.where_clause;
    text(quote!(#constness #unsafety fn #ident #generics(#(#inputs),*) #output #bounds))
}

fn is_public(visibility: &Visibility, attributes: &[Attribute]) -> bool {
    matches!(visibility, Visibility::Public(_)) && !is_hidden(attributes)
}

fn promises(attributes: &[Attribute]) -> Vec<String> {
    let promise = |attribute: &Attribute| match &*text(attribute.path()) {
        "derive" => {
            let traits = attribute.parse_args_with(Punctuated::<syn::Path, Token![,]>::parse_terminated);
            traits.unwrap().iter().map(|name| format!("derives {}", text(name))).collect()
        }
        "non_exhaustive" | "cfg" => vec![text(&attribute.meta)],
        _ => Vec::new(),
    };
    attributes.iter().flat_map(promise).collect()
}

fn field(field: &syn::Field, place: usize) -> String {
    format!("{}: {}", field.ident.as_ref().map_or(place.to_string(), text), text(&field.ty))
}

fn variant(name: &syn::Ident, fields: &Fields) -> String {
    let fields: Vec<_> = fields.iter().zip(0..).map(|(one, place)| field(one, place)).collect();
    if fields.is_empty() {
        format!("variant {name}")
    } else {
        format!("variant {name} {{ {} }}", fields.join(", "))
    }
}

fn requirement(item: &TraitItem) -> Option<String> {
    match item {
        TraitItem::Fn(method) if is_hidden(&method.attrs) && method.default.is_some() => None,
        TraitItem::Fn(method) => Some(format!(
            "{} {}",
            if method.default.is_some() { "provides" } else { "requires" },
            signature(&method.sig)
        )),
        TraitItem::Type(syn::TraitItemType { ident, bounds, .. }) => {
            Some(text(quote!(requires type #ident: #bounds)))
        }
        TraitItem::Const(syn::TraitItemConst { ident, ty, default, .. }) => Some(format!(
            "{} const {ident}: {}",
            if default.is_some() { "provides" } else { "requires" },
            text(ty)
        )),
        _ => None,
    }
}

fn facts(item: &Item) -> Vec<String> {
    let (head, attributes, members): (_, _, Vec<_>) = match item {
        Item::Fn(item) => (signature(&item.sig), &item.attrs, Vec::new()),
        Item::Const(syn::ItemConst { ty, attrs, .. }) => (text(quote!(const #ty)), attrs, Vec::new()),
        Item::Static(syn::ItemStatic { ty, attrs, .. }) => (text(quote!(static #ty)), attrs, Vec::new()),
        Item::Type(syn::ItemType { generics, ty, attrs, .. }) => {
            (text(quote!(type #generics = #ty)), attrs, Vec::new())
        }
        Item::Struct(syn::ItemStruct { generics, fields, attrs, .. }) => {
            let member = |(one, place): (&syn::Field, usize)| match is_public(&one.vis, &one.attrs) {
                true => format!("field {}", field(one, place)),
                false => "private fields".into(),
            };
            (text(quote!(struct #generics)), attrs, fields.iter().zip(0..).map(member).collect())
        }
        Item::Enum(syn::ItemEnum { generics, variants, attrs, .. }) => (
            text(quote!(enum #generics)),
            attrs,
            variants.iter().map(|one| variant(&one.ident, &one.fields)).collect(),
        ),
        Item::Trait(syn::ItemTrait { generics, colon_token, supertraits, items, attrs, .. }) => {
            let head = text(quote!(trait #generics #colon_token #supertraits));
            (head, attrs, items.iter().filter_map(requirement).collect())
        }
        _ => return Vec::new(),
    };
    [vec![head], promises(attributes), members].concat()
}

struct Listing<'a> {
    source: &'a Crate,
    /// The public path of each item that has one, by the place of its definition.
    names: BTreeMap<Place, String>,
    lines: BTreeSet<String>,
}

impl Listing<'_> {
    fn export(&mut self, place: &Place, name: &Place) {
        let (own_name, module) = place.split_last().unwrap();
        let is_it =
            |item: &&Item| definition(item).is_some_and(|(defined, public)| public && defined == own_name);
        for item in self.source.0[module].iter().filter(is_it) {
            self.lines.extend(facts(item).iter().map(|fact| format!("{}: {fact}", name.join("::"))));
            self.names.entry(place.clone()).or_insert(name.join("::"));
            if matches!(item, Item::Mod(_)) {
                self.export_module(place, name);
            }
        }
    }

    fn export_module(&mut self, module: &Place, name: &Place) {
        for item in &self.source.0[module] {
            if let Some((defined, true)) = definition(item) {
                self.export(&join(module, defined), &join(name, defined));
            }
            let Item::Use(used) = item else { continue };
            for (alias, path) in
                imports(&used.tree, &[]).into_iter().filter(|_| is_public(&used.vis, &used.attrs))
            {
                match self.source.resolve(module, &path) {
                    Some(place) if alias == "*" => self.export_module(&place, name),
                    Some(place) => self.export(&place, &join(name, alias)),
                    None => self.lines.extend([format!(
                        "{}: use {}",
                        join(name, alias).join("::"),
                        path.join("::")
                    )]),
                }
            }
        }
    }

    /// `None` for a path that leads out of the crate, and `Some(None)` for one to a private item.
    fn public_name(&self, module: &Place, path: &syn::Path) -> Option<Option<String>> {
        let path: Place = path.segments.iter().map(|segment| segment.ident.to_string()).collect();
        Some(self.names.get(&self.source.resolve(module, &path)?).cloned())
    }

    fn type_name(&self, module: &Place, ty: &Type) -> Option<Option<String>> {
        match ty {
            Type::Reference(reference) => self.type_name(module, &reference.elem),
            Type::Path(path) => self.public_name(module, &path.path),
            _ => None,
        }
    }

    fn implementation(&self, module: &Place, block: &ItemImpl) -> Option<Vec<String>> {
        let ItemImpl { generics, self_ty, .. } = block;
        let own = self.type_name(module, self_ty);
        if let Some((_, path, _)) = &block.trait_ {
            let of_trait = self.public_name(module, path);
            let name = own.or(of_trait.clone()).flatten().filter(|_| of_trait != Some(None))?;
            return Some(vec![format!("{name}: {}", text(quote!(impl #generics #path for #self_ty)))]);
        }
        let name = own??;
        let scope = if generics.params.is_empty() {
            String::new()
        } else {
            text(quote!(impl #generics #self_ty)) + ": "
        };
        let member = |item: &ImplItem| match item {
            ImplItem::Fn(method) if is_public(&method.vis, &method.attrs) => Some(signature(&method.sig)),
            ImplItem::Const(syn::ImplItemConst { vis, attrs, ident, ty, .. }) if is_public(vis, attrs) => {
                Some(text(quote!(const #ident: #ty)))
            }
            _ => None,
        };
        Some(block.items.iter().filter_map(member).map(|member| format!("{name}: {scope}{member}")).collect())
    }

    fn macro_call(&self, module: &Place, call: &syn::Macro) -> Option<Vec<String>> {
        let first = syn::parse2(call.tokens.clone().into_iter().take(1).collect()).ok()?;
        Some(vec![format!("{}: {}!", self.public_name(module, &first)??, text(&call.path))])
    }
}

pub fn of(source: &Crate) -> BTreeSet<String> {
    let mut listing = Listing { source, names: BTreeMap::new(), lines: BTreeSet::new() };
    listing.export_module(&Place::new(), &Place::new());
    for (module, items) in &source.0 {
        for item in items {
            let lines = match item {
                Item::Impl(block) if !is_hidden(&block.attrs) => listing.implementation(module, block),
                Item::Macro(call) if call.ident.is_none() => listing.macro_call(module, &call.mac),
                _ => None,
            };
            listing.lines.extend(lines.into_iter().flatten());
        }
    }
    listing.lines
}
