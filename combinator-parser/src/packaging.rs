//! `package`, `library` and `import`.

use carbon_syntax::{NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::file::{Part, Scope, Shared};
use crate::primitives::{Syntax, leaf, leaves, token};
use crate::recovery::{or_invalid, required};

/// Each rule starts after its keyword.
pub(crate) fn package<'t>(shared: &Shared<'t>) -> Part<'t> {
    let name = or_invalid(package_name(), [T::Ident]);
    name.followed_by(named_library().or_not()).followed_by(shared.end(N::PackageDecl)).boxed()
}

pub(crate) fn library<'t>(shared: &Shared<'t>) -> Part<'t> {
    library_name().followed_by(shared.end(N::LibraryDecl)).boxed()
}

pub(crate) fn import<'t>(shared: &Shared<'t>) -> Part<'t> {
    let inline = token(T::Inline)
        .parent_of(required(T::String).node(N::InlineImportBody), N::InlineImportSpecifier);
    let from_package = package_name().followed_by(named_library().or(inline).or_not());
    let imported = or_invalid(from_package.or(any_library()), [T::Ident, T::Library]);
    imported.followed_by(shared.end(N::ImportDecl)).boxed()
}

fn package_name<'t>() -> impl Syntax<'t, Scope> {
    leaves(|kind| match kind {
        T::Ident => Some(N::IdentifierPackageName),
        T::Core => Some(N::CorePackageName),
        T::Cpp => Some(N::CppPackageName),
        _ => None,
    })
}

fn named_library<'t>() -> impl Syntax<'t, Scope> {
    token(T::Library).parent_of(required(T::String).node(N::LibraryName), N::LibrarySpecifier)
}

pub(crate) fn any_library<'t>() -> impl Syntax<'t, Scope> {
    token(T::Library).parent_of(library_name(), N::LibrarySpecifier)
}

fn library_name<'t>() -> impl Syntax<'t, Scope> {
    let name = leaf(T::String, N::LibraryName).or(leaf(T::Default, N::DefaultLibrary));
    or_invalid(name, [T::String, T::Default])
}
