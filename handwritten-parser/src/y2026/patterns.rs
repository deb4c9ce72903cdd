//! Patterns: tuples, structs, bindings and expressions, with default values.

use carbon_syntax::operators::{Level, Slot};
use carbon_syntax::parsing::{Expected, Fault};
use carbon_syntax::{NodeKind as N, TokenKind as T};

use super::bindings::{Role, binding};
use crate::lists::List;
use crate::parser::Parser;
use crate::state::{Binds, Place, State};

pub(super) fn top_pattern(parser: &mut Parser, binds: Binds) {
    pattern(parser, binds.into(), Slot::Above(Level::Relational));
}

pub(super) fn element(parser: &mut Parser, place: Place) {
    parser.push(State::DefaultValue);
    pattern(parser, place, Slot::EXPRESSION);
}

/// `slot` is for an expression that stands as the pattern.
fn pattern(parser: &mut Parser, place: Place, slot: Slot) {
    let place = prefixes(parser, place);
    let is_binding = match parser.kind {
        T::Ident => starts_type(parser.peek(), place),
        T::SelfValue | T::Underscore | T::Ref | T::Template | T::Generic | T::Runtime => true,
        T::OpenParen => return tuple(parser, place),
        T::OpenBrace => return parser.list(List::StructPattern(place)),
        _ => false,
    };
    if is_binding {
        binding(parser, place.binds, Role::Pattern);
    } else if parser.starts_expression() {
        parser.expression_in(parser.operators.levels(slot));
    } else {
        parser.missing(Expected::Pattern);
    }
}

/// Whether a name before `kind` is that of a binding.
fn starts_type(kind: T, place: Place) -> bool {
    kind == T::Colon || kind == T::ColonQuestion && place.binds != Binds::Variables
}

/// Takes any `unused` and `var`, and returns the place below them.
fn prefixes(parser: &mut Parser, mut place: Place) -> Place {
    loop {
        if parser.kind == T::Unused {
            let keyword = parser.defer(N::UnusedPattern);
            if std::mem::replace(&mut place.is_unused, true) {
                parser.faults.add(keyword, Fault::NestedUnused);
            }
        } else if parser.kind == T::Var && place.binds != Binds::Variables {
            parser.defer(N::VariablePattern);
            place.binds = Binds::Variables;
        } else {
            return place;
        }
    }
}

fn tuple(parser: &mut Parser, place: Place) {
    if parser.open_list(List::TuplePattern(place)) {
        parser.push(State::ParenOrTuplePattern(place));
        parser.push(State::PatternElement(place));
    }
}

impl Parser<'_> {
    pub(crate) fn paren_or_tuple_pattern(&mut self, place: Place) {
        if self.kind == T::CloseParen {
            self.take(N::ParenPattern);
        } else {
            self.push(State::AfterElement(List::TuplePattern(place)));
        }
    }

    pub(crate) fn default_value(&mut self) {
        if self.kind == T::Equal {
            let equal = self.defer(N::DefaultValuePattern);
            self.add(N::DefaultValueExprStart, equal);
            match self.kind {
                T::Underscore => _ = self.take(N::DefaultValueUnspecified),
                _ => self.expression(),
            }
        }
    }

    /// `.name = pattern`, a binding that stands for both, or a last `_`.
    pub(crate) fn pattern_field(&mut self, place: Place) {
        match self.kind {
            T::Period => {
                self.field_name();
                if self.kind == T::Equal {
                    self.defer(N::StructPatternDesignatedField);
                    pattern(self, place, Slot::EXPRESSION);
                } else {
                    self.missing([T::Equal]);
                    self.add_missing(N::StructPatternDesignatedField);
                }
            }
            T::Underscore if !starts_type(self.peek(), place) => {
                self.take(N::PatternListUnderscoreField);
                if self.kind == T::Comma && self.peek() != T::CloseBrace {
                    self.faults.expected(self.position.next(), [T::CloseBrace]);
                }
            }
            _ => {
                self.push(State::DefaultValue);
                let place = prefixes(self, place);
                binding(self, place.binds, Role::Field);
            }
        }
    }
}
