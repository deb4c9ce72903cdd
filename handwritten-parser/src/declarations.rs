//! Declarations: modifiers, introducers, names and bodies.

use carbon_syntax::operators::{Level, Slot};
use carbon_syntax::parsing::{Expected, Fault};
use carbon_syntax::{Node, NodeKind as N, TokenId, TokenKind as T};

use crate::lists::List;
use crate::parser::Parser;
use crate::state::{Binds, Scope, State};

/// A declaration that has a name, and so what comes after the name.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Named {
    Function,
    WithBody(Body),
    Choice,
    Alias,
    Export,
    Namespace,
}

/// A declaration that ends with `;` or with members in braces.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Body {
    Class,
    Interface,
    Constraint,
    Impl,
}

const fn modifier(kind: T) -> Option<N> {
    Some(match kind {
        T::Abstract => N::AbstractModifier,
        T::Base => N::BaseModifier,
        T::Default => N::DefaultModifier,
        T::Eval => N::EvalModifier,
        T::Export => N::ExportModifier,
        T::Extend => N::ExtendModifier,
        T::Extern => N::ExternModifier,
        T::ExternBeforeLibrary => N::ExternModifierWithLibrary,
        T::Final => N::FinalModifier,
        T::Impl => N::ImplModifier,
        T::MustEval => N::MustEvalModifier,
        T::Override => N::OverrideModifier,
        T::Private => N::PrivateModifier,
        T::Protected => N::ProtectedModifier,
        T::Static => N::StaticModifier,
        T::Virtual => N::VirtualModifier,
        _ => return None,
    })
}

const fn introducer(kind: T, scope: Scope) -> Option<N> {
    Some(match (kind, scope) {
        (T::Adapt, _) => N::AdaptIntroducer,
        (T::Alias, _) => N::AliasIntroducer,
        (T::Base, _) => N::BaseIntroducer,
        (T::Choice, _) => N::ChoiceIntroducer,
        (T::Class, _) => N::ClassIntroducer,
        (T::Constraint, _) => N::NamedConstraintIntroducer,
        (T::Export, _) => N::ExportIntroducer,
        (T::Fn, _) => N::FunctionIntroducer,
        (T::Impl, _) => N::ImplIntroducer,
        (T::Interface, _) => N::InterfaceIntroducer,
        (T::Namespace, _) => N::NamespaceStart,
        (T::Require, _) => N::RequireIntroducer,
        (T::Let, Scope::Interface) => N::AssociatedConstantIntroducer,
        (T::Let, _) => N::LetIntroducer,
        (T::Var, Scope::Interface) => return None,
        (T::Var, Scope::Fields) => N::FieldIntroducer,
        (T::Var, _) => N::VariableIntroducer,
        (T::Package, Scope::File) => N::PackageIntroducer,
        (T::Library, Scope::File) => N::LibraryIntroducer,
        (T::Import, Scope::File) => N::ImportIntroducer,
        _ => return None,
    })
}

/// Whether a declaration can start with this in every edition.
pub(crate) const fn starts_declaration(kind: T) -> bool {
    modifier(kind).is_some() || introducer(kind, Scope::File).is_some()
}

impl Parser<'_> {
    /// Compiled apart for each of the commonest keywords, a declaration has no more to decide by it.
    pub(crate) fn declaration(&mut self, scope: Scope) {
        match self.kind {
            T::Fn => self.without_modifiers(T::Fn, scope),
            T::Var => self.without_modifiers(T::Var, scope),
            T::Let => self.without_modifiers(T::Let, scope),
            T::Class => self.without_modifiers(T::Class, scope),
            _ => self.any_declaration(scope),
        }
    }

    #[inline(always)]
    fn without_modifiers(&mut self, keyword: T, scope: Scope) {
        let Some(introducer) = introducer(keyword, scope) else {
            return self.any_declaration(scope);
        };
        let (start, first) = (self.nodes.len(), self.take(introducer));
        self.after_introducer(introducer, start, first);
    }

    #[inline(never)]
    fn any_declaration(&mut self, scope: Scope) {
        let first = self.position;
        if self.kind == T::Semi {
            self.take(N::EmptyDecl);
            return self.file_order.note_empty();
        }
        // The introducer's node comes first in the tree, but the modifiers hide which it is.
        let placeholder = self.nodes.len();
        self.add(N::Placeholder, first);
        self.modifiers();
        let Some(introducer) = self.introducer(self.kind, scope) else {
            self.file_order.note_unreadable();
            return self.invalid_item(placeholder, first, scope);
        };
        self.nodes[placeholder] = Node::new(introducer, self.advance());
        self.after_introducer(introducer, placeholder, first);
    }

    /// `start` is the index of the introducer's node.
    #[inline(always)]
    fn after_introducer(&mut self, introducer: N, start: usize, first: TokenId) {
        let keyword = self.position.previous();
        match introducer {
            N::PackageIntroducer => return self.package(start, first),
            N::LibraryIntroducer => return self.library(start, first),
            N::ImportIntroducer => return self.import(start, first),
            _ => self.file_order.note_declaration(),
        }
        let named = match introducer {
            N::FunctionIntroducer => Named::Function,
            N::ClassIntroducer => Named::WithBody(Body::Class),
            N::InterfaceIntroducer => Named::WithBody(Body::Interface),
            N::NamedConstraintIntroducer => Named::WithBody(Body::Constraint),
            N::AliasIntroducer => Named::Alias,
            N::NamespaceStart => Named::Namespace,
            N::ChoiceIntroducer => {
                self.check_last_modifier();
                Named::Choice
            }
            N::ExportIntroducer => {
                if self.kind == T::Ident {
                    self.check_may_export(keyword);
                }
                Named::Export
            }
            _ => return self.without_decl_name(introducer, keyword, first),
        };
        self.decl_name(named, first);
    }

    #[inline(always)]
    fn without_decl_name(&mut self, introducer: N, keyword: TokenId, first: TokenId) {
        match introducer {
            N::VariableIntroducer => self.var(keyword, first),
            N::LetIntroducer => {
                self.push(State::Initializer { equal: N::LetInitializer, end: N::LetDecl, first });
                (self.dialect.pattern)(self, Binds::Values);
            }
            N::AssociatedConstantIntroducer => {
                let (equal, end) = (N::AssociatedConstantInitializer, N::AssociatedConstantDecl);
                self.push(State::Initializer { equal, end, first });
                self.member_binding(self.dialect.constant_colon, N::AssociatedConstantNameAndType);
            }
            N::ImplIntroducer => self.impl_declaration(first),
            N::RequireIntroducer => self.require(first),
            N::BaseIntroducer => {
                self.expect(T::Colon, N::BaseColon);
                self.last_expression(N::BaseDecl, first);
            }
            N::AdaptIntroducer => {
                self.last_expression(N::AdaptDecl, first);
            }
            _ => (self.dialect.declaration)(self, introducer, first),
        }
    }

    fn introducer(&self, kind: T, scope: Scope) -> Option<N> {
        introducer(kind, scope).or_else(|| (self.dialect.introducer)(kind))
    }

    /// For the introducer just taken, which some modifiers cannot stand directly before.
    pub(crate) fn check_last_modifier(&mut self) {
        let keyword = self.position.previous();
        if matches!(self.tokens.kind(keyword.previous()), T::Base | T::Export | T::Extend | T::Impl)
        {
            self.faults.add(keyword, Fault::ModifierBeforeChoice);
        }
    }

    fn modifiers(&mut self) {
        while let Some(node) = modifier(self.kind) {
            // `base`, `export` and `impl` are introducers too, unless a declaration follows.
            let is_declaration =
                |kind| starts_declaration(kind) || (self.dialect.introducer)(kind).is_some();
            if introducer(self.kind, Scope::File).is_some() && !is_declaration(self.peek()) {
                break;
            }
            let token = self.advance();
            if node == N::ExternModifierWithLibrary {
                match self.kind {
                    T::Library => self.library_specifier(true),
                    // The lexer has made up a bracket between the two.
                    _ => self.missing([T::Library]),
                }
            }
            self.add(node, token);
        }
    }

    #[inline(always)]
    pub(crate) fn after_name(&mut self, named: Named, first: TokenId) {
        match named {
            Named::Function if matches!(self.kind, T::MinusGreater | T::MinusGreaterQuestion) => {
                self.push(State::FunctionBody { first });
                self.return_type();
            }
            Named::Function => self.function_body(first),
            Named::WithBody(body) => self.body(body, first),
            Named::Choice => self.choice_body(first),
            Named::Alias => {
                self.expect(T::Equal, N::AliasInitializer);
                self.last_expression(N::Alias, first);
            }
            Named::Export => self.semicolon(N::ExportDecl, first),
            Named::Namespace => self.semicolon(N::Namespace, first),
        }
    }

    /// The return type, if one comes next.
    pub(crate) fn return_type(&mut self) {
        self.parent_of_expression(match self.kind {
            T::MinusGreater => N::ReturnType,
            T::MinusGreaterQuestion => N::ReturnForm,
            _ => return,
        });
    }

    pub(crate) fn function_body(&mut self, first: TokenId) {
        if self.kind == T::EqualGreater
            && let Some(terse_body) = self.dialect.terse_body
        {
            return terse_body(self, first);
        }
        if self.kind != T::Equal {
            let definition = (N::FunctionDefinitionStart, N::FunctionDefinition);
            return self.semicolon_or_items(N::FunctionDecl, definition, Scope::Block, first);
        }
        self.take(N::BuiltinFunctionDefinitionStart);
        self.expect(T::String, N::BuiltinName);
        self.semicolon(N::BuiltinFunctionDefinition, first);
    }

    pub(crate) fn body(&mut self, body: Body, first: TokenId) {
        let (declaration, definition, scope) = match body {
            Body::Class => (
                N::ClassDecl,
                (N::ClassDefinitionStart, N::ClassDefinition),
                self.dialect.class_scope,
            ),
            Body::Impl => {
                (N::ImplDecl, (N::ImplDefinitionStart, N::ImplDefinition), Scope::Regular)
            }
            Body::Interface => {
                let definition = (N::InterfaceDefinitionStart, N::InterfaceDefinition);
                (N::InterfaceDecl, definition, Scope::Interface)
            }
            Body::Constraint => {
                let definition = (N::NamedConstraintDefinitionStart, N::NamedConstraintDefinition);
                (N::NamedConstraintDecl, definition, Scope::Regular)
            }
        };
        self.semicolon_or_items(declaration, definition, scope, first);
    }

    #[inline(always)]
    fn semicolon_or_items(
        &mut self,
        declaration: N,
        (start, end): (N, N),
        scope: Scope,
        first: TokenId,
    ) {
        if self.kind == T::Semi {
            self.take(declaration);
            return;
        }
        if self.kind != T::OpenBrace {
            self.expected([T::Semi, T::OpenBrace]);
            self.skip_to_body(first);
            if self.kind != T::OpenBrace {
                return self.give_up_on_item(declaration, first);
            }
        }
        self.open_items(scope, start, end);
    }

    fn choice_body(&mut self, first: TokenId) {
        if self.kind != T::OpenBrace {
            self.expected([T::OpenBrace]);
            self.skip_to_body(first);
            if self.kind != T::OpenBrace {
                self.add_missing(N::ChoiceDefinitionStart);
                return self.give_up_on_item(N::ChoiceDefinition, first);
            }
        }
        self.list(List::Alternatives);
    }

    pub(crate) fn alternative(&mut self) {
        match (self.kind, self.peek()) {
            (T::Ident, T::OpenParen) => {
                self.take(self.dialect.name_before_params);
                self.list(List::ExplicitParams(Binds::Values));
            }
            _ => self.name(),
        }
    }

    fn impl_declaration(&mut self, first: TokenId) {
        self.push(State::Body { body: Body::Impl, first });
        self.push(State::ImplSubject);
        if self.kind == T::Forall {
            self.take(N::Forall);
            match self.kind {
                T::OpenSquare => self.list(List::ImplicitParams),
                _ => self.missing([T::OpenSquare]),
            }
        } else if self.kind == T::LambdaFn {
            self.expected(Expected::Expression);
        }
    }

    pub(crate) fn impl_subject(&mut self) {
        if self.kind == T::As {
            self.take(N::ImplDefaultSelfAs);
            self.expression();
        } else {
            self.push(State::ImplAs);
            self.expression_in(self.operators.levels(Slot::Above(Level::As)));
        }
    }

    fn require(&mut self, first: TokenId) {
        self.push(State::Semicolon { node: N::RequireDecl, first });
        if self.kind == T::Impls {
            self.take(N::RequireDefaultSelfImpls);
            self.expression();
        } else {
            self.push(State::RequireImpls);
            self.expression_in(self.operators.levels(Slot::Above(Level::Where)));
        }
    }

    /// What follows the `var` of a variable declaration.
    pub(crate) fn var(&mut self, keyword: TokenId, first: TokenId) {
        self.push(State::Initializer {
            equal: N::VariableInitializer,
            end: N::VariableDecl,
            first,
        });
        self.push(State::AddNode { node: N::VariablePattern, token: keyword });
        (self.dialect.pattern)(self, Binds::Variables);
    }

    /// The one name and type of a field or an associated constant.
    pub(crate) fn member_binding(&mut self, colon: T, node: N) {
        self.name();
        if self.kind == colon {
            self.parent_of_expression(node);
        } else {
            self.missing([colon]);
            self.add_missing(node);
        }
    }

    pub(crate) fn initializer(&mut self, equal: N, end: N, first: TokenId) {
        if self.kind == T::Equal {
            self.take(equal);
            self.last_expression(end, first);
        } else if self.kind == T::Semi {
            self.take(end);
        } else {
            self.expected([T::Equal, T::Semi]);
            self.give_up_on_item(end, first);
        }
    }
}
