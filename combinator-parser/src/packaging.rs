//! `package`, `library` and `import`. Each rule starts after its keyword.

use carbon_syntax::{NodeKind as N, TokenKind as T};
use chumsky::prelude::*;

use crate::primitives::{Rule, Syntax, leaf, leaves, token};
use crate::recovery::{end, or_invalid, required};

pub(crate) fn package() -> Rule {
    let name = or_invalid(package_name(), [T::Ident]);
    name.then(named_library().or_not()).then(end(N::PackageDecl)).rule()
}

pub(crate) fn library() -> Rule {
    library_name().then(end(N::LibraryDecl)).rule()
}

pub(crate) fn import() -> Rule {
    let inline = token(T::Inline)
        .parent_of(required(T::String).node(N::InlineImportBody), N::InlineImportSpecifier);
    let from_package = package_name().followed_by(named_library().or(inline.ignored()).or_not());
    let imported = or_invalid(from_package.or(any_library()), [T::Ident, T::Library]);
    imported.then(end(N::ImportDecl)).rule()
}

fn package_name() -> impl Syntax {
    leaves(|kind| match kind {
        T::Ident => Some(N::IdentifierPackageName),
        T::Core => Some(N::CorePackageName),
        T::Cpp => Some(N::CppPackageName),
        _ => None,
    })
}

fn named_library() -> Rule {
    token(T::Library)
        .parent_of(required(T::String).node(N::LibraryName), N::LibrarySpecifier)
        .rule()
}

pub(crate) fn any_library() -> Rule {
    token(T::Library).parent_of(library_name(), N::LibrarySpecifier).rule()
}

fn library_name() -> Rule {
    let name = leaf(T::String, N::LibraryName).or(leaf(T::Default, N::DefaultLibrary));
    or_invalid(name, [T::String, T::Default]).boxed()
}
