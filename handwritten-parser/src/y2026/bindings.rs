//! Bindings. The place gives a default phase, which keywords before the name can change.

use carbon_syntax::parsing::{Expected, Fault};
use carbon_syntax::{NodeKind as N, TokenId, TokenKind as T};

use crate::parser::Parser;
use crate::state::Binds;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Pattern,
    /// In a struct pattern, where it also names the field.
    Field,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Binding {
    RunTime,
    CompileTime,
    Form,
    /// `self` with no type.
    Untyped,
}

/// The keywords in the order that they must have. A set of them has bit `i` for the `i`th.
const KEYWORDS: [T; 4] = [T::Template, T::Generic, T::Runtime, T::Ref];
type Keywords = u8;
const PLAIN: Keywords = 0;
const TEMPLATE: Keywords = 1;
const GENERIC: Keywords = 2;
const RUNTIME: Keywords = 4;
const REF: Keywords = 8;

/// All that decides what a binding is, but for the token after its name.
#[derive(Clone, Copy)]
struct Head {
    binds: Binds,
    keywords: Keywords,
    is_self: bool,
}

impl Head {
    fn before(self, next: T) -> Option<Binding> {
        use Binds::{Constants, Values, Variables};
        let Self { binds, keywords, is_self } = self;
        let only = |allowed: Keywords| keywords & !allowed == 0;
        let (plain_or_ref, all_but_ref) = (only(REF), keywords & !REF);
        Some(match (next, binds) {
            (T::Colon, Values) if plain_or_ref || is_self && all_but_ref == GENERIC => {
                Binding::RunTime
            }
            (T::Colon, Values) if !is_self && only(TEMPLATE | GENERIC) => Binding::CompileTime,
            (T::Colon, Constants) if is_self && plain_or_ref || all_but_ref == RUNTIME => {
                Binding::RunTime
            }
            (T::Colon, Constants) if !is_self && only(TEMPLATE | RUNTIME) => Binding::CompileTime,
            (T::Colon, Variables) if keywords == PLAIN || is_self && only(GENERIC) => {
                Binding::RunTime
            }
            (T::ColonQuestion, Values | Constants) if only(GENERIC | RUNTIME) => Binding::Form,
            (_, Values | Constants) if is_self && plain_or_ref => Binding::Untyped,
            (_, Variables) if is_self && keywords == PLAIN => Binding::Untyped,
            _ => return None,
        })
    }

    fn can_go_on(self) -> bool {
        self.before(T::Colon).or(self.before(T::ColonQuestion)).is_some()
    }

    /// Whether a name, or later keywords and a name, can follow these keywords.
    fn can_be_named(self) -> bool {
        let first_later = (self.keywords + 1).next_power_of_two();
        (0..1 << KEYWORDS.len()).step_by(first_later.into()).any(|later| {
            let keywords = self.keywords | later;
            [false, true].into_iter().any(|is_self| Self { keywords, is_self, ..self }.can_go_on())
        })
    }
}

pub(super) fn binding(parser: &mut Parser, binds: Binds, role: Role) {
    let (start, plain) = (parser.position, Head { binds, keywords: PLAIN, is_self: false });
    let head = if parser.kind == T::Ident { plain } else { keywords(parser, plain) };
    let (name, is_self) = match parser.kind {
        T::Ident => (N::IdentifierNameNotBeforeSignature, false),
        T::SelfValue => (N::SelfValueName, true),
        T::Underscore => (N::UnderscoreName, false),
        _ => return missing_name(parser, head),
    };
    let head = Head { is_self, ..head };
    let binding = head.before(parser.peek());
    if binding.is_none() && !head.can_go_on() {
        return missing_name(parser, head);
    }
    let token = parser.take(name);
    if name == N::UnderscoreName
        && role == Role::Field
        && matches!(parser.kind, T::Colon | T::ColonQuestion)
    {
        parser.faults.add(token, Fault::UnnamedField);
    }
    if head.keywords != PLAIN {
        keyword_nodes(parser, start, token, binding);
    }
    let (colon, node) = match (binding, role, binds == Binds::Variables) {
        (None, ..) => return missing_type(parser, head),
        (Some(Binding::Untyped), ..) => return parser.add(N::SelfBindingPattern, token),
        (Some(Binding::CompileTime), ..) => {
            (N::CompileTimeBindingPatternTypeStart, N::CompileTimeBindingPattern2026)
        }
        (Some(Binding::Form), ..) => (N::BindingPatternTypeStart, N::FormBindingPattern),
        (_, Role::Pattern, false) => (N::BindingPatternTypeStart, N::LetBindingPattern2026),
        (_, Role::Pattern, true) => (N::BindingPatternTypeStart, N::VarBindingPattern2026),
        (_, Role::Field, false) => {
            (N::BindingPatternTypeStart, N::StructPatternFieldLetBindingPattern)
        }
        (_, Role::Field, true) => {
            (N::BindingPatternTypeStart, N::StructPatternFieldVarBindingPattern)
        }
    };
    parser.add(colon, parser.position);
    parser.parent_of_expression(node);
}

/// Steps over keywords for as long as some binding starts with them.
fn keywords(parser: &mut Parser, mut head: Head) -> Head {
    for (index, keyword) in KEYWORDS.into_iter().enumerate() {
        let longer = Head { keywords: head.keywords | 1 << index, ..head };
        if parser.kind == keyword && longer.can_be_named() {
            parser.advance();
            head = longer;
        }
    }
    head
}

/// Wraps the name in the keywords before it that say something about this binding.
fn keyword_nodes(parser: &mut Parser, start: TokenId, name: TokenId, binding: Option<Binding>) {
    for token in (start.index()..name.index()).rev().map(TokenId::new) {
        match parser.tokens.kind(token) {
            T::Ref => parser.add(N::RefBindingName, token),
            T::Template => parser.add(N::TemplateBindingName, token),
            T::Runtime if binding == Some(Binding::RunTime) => {
                parser.add(N::RuntimeBindingName, token)
            }
            _ => {}
        }
    }
}

#[cold]
fn missing_name(parser: &mut Parser, head: Head) {
    parser.missing(match head.keywords {
        PLAIN => Expected::Pattern,
        _ if (Head { is_self: false, ..head }).can_go_on() => [T::Ident].into(),
        _ => [T::SelfValue].into(),
    });
}

#[cold]
fn missing_type(parser: &mut Parser, head: Head) {
    parser.expected([if head.before(T::Colon).is_some() { T::Colon } else { T::ColonQuestion }]);
    for node in [N::BindingPatternTypeStart, N::InvalidParse, N::LetBindingPattern2026] {
        parser.add_missing(node);
    }
}
