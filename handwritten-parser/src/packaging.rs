//! `package`, `library` and `import`, and the order in which a file must have them.

use carbon_syntax::parsing::Fault;
use carbon_syntax::{NodeKind as N, TokenId, TokenKind as T};

use crate::parser::Parser;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Section {
    #[default]
    Start,
    Imports,
    Declarations,
}

/// All that one top-level declaration needs to know about those before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct FileOrder {
    section: Section,
    may_export: bool,
}

impl FileOrder {
    pub(crate) fn note_empty(&mut self) {
        self.section = self.section.max(Section::Imports);
    }

    pub(crate) fn note_declaration(&mut self) {
        self.section = Section::Declarations;
    }

    /// It may have been meant as anything, so what follows gets the benefit of the doubt.
    pub(crate) fn note_unreadable(&mut self) {
        self.may_export |= self.section == Section::Start;
        self.note_empty();
    }
}

/// Each declaration starts after its keyword, whose node is at index `introducer`.
impl Parser<'_> {
    pub(crate) fn package(&mut self, introducer: usize, first: TokenId) {
        self.check_comes_first(introducer);
        self.package_name(&[T::Ident]);
        if self.kind == T::Library {
            self.library_specifier(false);
        }
        self.semicolon(N::PackageDecl, first);
    }

    pub(crate) fn library(&mut self, introducer: usize, first: TokenId) {
        self.check_comes_first(introducer);
        self.library_name(true);
        self.semicolon(N::LibraryDecl, first);
    }

    pub(crate) fn import(&mut self, introducer: usize, first: TokenId) {
        self.check_import(introducer);
        if self.kind == T::Library {
            self.library_specifier(true);
        } else {
            self.package_name(&[T::Ident, T::Library]);
            if self.kind == T::Library {
                self.library_specifier(false);
            } else if self.kind == T::Inline {
                let keyword = self.advance();
                self.expect(T::String, N::InlineImportBody);
                self.add(N::InlineImportSpecifier, keyword);
            }
        }
        self.semicolon(N::ImportDecl, first);
    }

    fn package_name(&mut self, expected: &[T]) {
        let node = match self.kind {
            T::Ident => N::IdentifierPackageName,
            T::Core => N::CorePackageName,
            T::Cpp => N::CppPackageName,
            _ => return self.missing(expected),
        };
        self.take(node);
    }

    pub(crate) fn library_specifier(&mut self, may_be_default: bool) {
        let keyword = self.advance();
        self.library_name(may_be_default);
        self.add(N::LibrarySpecifier, keyword);
    }

    fn library_name(&mut self, may_be_default: bool) {
        let node = match self.kind {
            T::String => N::LibraryName,
            T::Default if may_be_default => N::DefaultLibrary,
            _ if may_be_default => return self.missing([T::String, T::Default]),
            _ => return self.missing([T::String]),
        };
        self.take(node);
    }

    fn check_comes_first(&mut self, introducer: usize) {
        if self.file_order.section == Section::Start {
            self.file_order.may_export = self.find_modifier(introducer, N::ImplModifier).is_none();
            self.file_order.section = Section::Imports;
        } else {
            self.faults.add(self.nodes[introducer].token(), Fault::PackagingNotFirst);
        }
    }

    fn check_import(&mut self, introducer: usize) {
        if self.file_order.section == Section::Declarations {
            return self.faults.add(self.nodes[introducer].token(), Fault::ImportTooLate);
        }
        self.file_order.section = Section::Imports;
        if let Some(export) = self.find_modifier(introducer, N::ExportModifier) {
            self.check_may_export(export);
            if self.kind != T::Library {
                self.faults.add(export, Fault::ExportOfPackage);
            }
        }
    }

    pub(crate) fn check_may_export(&mut self, export: TokenId) {
        if !self.file_order.may_export {
            self.faults.add(export, Fault::ExportOutsideApi);
        }
    }

    fn find_modifier(&self, introducer: usize, modifier: N) -> Option<TokenId> {
        self.nodes[introducer..]
            .iter()
            .find(|node| node.kind() == modifier)
            .map(|node| node.token())
    }
}
