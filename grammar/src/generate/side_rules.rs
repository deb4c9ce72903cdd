//! The side rules and the two restrictions, as the generator keeps them. It shares no code with any parser's checks.
//! Spacing is kept when the tokens are written out.

use carbon_syntax::operators::Slot;
use carbon_syntax::{Node, NodeKind as N, TokenKind as T};

use super::site::Pairing;
use super::word::Word;
use crate::model::{Grammar, Item, Production};

const NO_STATEMENT_START: &[T] =
    &[T::Extern, T::ExternBeforeLibrary, T::Require, T::Friend, T::Inline, T::LambdaFn];

#[derive(Clone, Copy, Debug)]
pub(super) struct SideRules {
    /// How many tokens the file's opening run of packaging declarations, imports and `;` has.
    prelude: usize,
    is_api: bool,
    /// How many tokens there were when the last trailing form ended.
    trailing_end: usize,
}

impl Default for SideRules {
    fn default() -> Self {
        Self { prelude: 1, is_api: false, trailing_end: 0 }
    }
}

impl SideRules {
    /// Whether a token of this kind may follow `words`.
    pub(super) fn admit_next(self, grammar: &Grammar, words: &[Word], kind: T) -> bool {
        self.trailing_end != words.len() || !grammar.carriers.contains(&kind)
    }

    /// Whether the production that has just derived `words[start..]` and `nodes` may stay.
    pub(super) fn admit(
        &mut self,
        grammar: &Grammar,
        production: &Production,
        words: &[Word],
        start: usize,
        nodes: &[Node],
    ) -> bool {
        let (name, own) = (&grammar.rule(production.rule).name, &words[start..]);
        if grammar.trailing.contains(&production.rule) {
            self.trailing_end = words.len();
        }
        match production.items[0] {
            _ if name == "Statement" => !NO_STATEMENT_START.contains(&own[0].kind),
            Item::Slot { as_pattern: true, .. } => !grammar.pattern_start.contains(&own[0].kind),
            Item::Token(token) if token.kind == T::Unused => unused_outside_lambdas(nodes) == 1,
            _ if name.starts_with("Shorthand") || name == "VarShorthand" => {
                nodes[0].kind() != N::UnderscoreName
            }
            _ => self.admit_declaration(production, words, start),
        }
    }

    fn admit_declaration(&mut self, production: &Production, words: &[Word], start: usize) -> bool {
        let own = &words[start..];
        let has = |kind| own.iter().any(|word| word.kind == kind);
        let has_pair = |first: &[T], second| {
            own.array_windows().any(|[a, b]| first.contains(&a.kind) && b.kind == second)
        };
        match production.introducer() {
            Some(N::PackageIntroducer | N::LibraryIntroducer) => {
                self.is_api = !has(T::Impl);
                // The lexer would make one modifier of `extern library`.
                start == 1
                    && !has_pair(&[T::Extern], T::Library)
                    && self.extend_prelude(start, words)
            }
            Some(N::ImportIntroducer) => {
                let may_export = self.is_api && has_pair(&[T::Import], T::Library);
                (may_export || !has(T::Export)) && self.extend_prelude(start, words)
            }
            Some(N::ExportIntroducer) => self.is_api,
            Some(N::ImplIntroducer) => !has_pair(&[T::Impl], T::LambdaFn),
            Some(
                N::ChoiceIntroducer
                | N::FriendIntroducer
                | N::MatchFirstIntroducer
                | N::ObserveIntroducer
                | N::WhereAssignmentIntroducer,
            ) => {
                let keyword = production.tokens().next().map(|token| token.kind);
                let last_modifier = own.iter().take_while(|word| Some(word.kind) != keyword).last();
                last_modifier.is_none_or(|word| {
                    !matches!(word.kind, T::Base | T::Export | T::Extend | T::Impl)
                })
            }
            _ => {
                if let [Word { kind: T::Semi, .. }] = own {
                    self.extend_prelude(start, words);
                }
                true
            }
        }
    }

    fn extend_prelude(&mut self, start: usize, words: &[Word]) -> bool {
        let adjoins = start == self.prelude;
        if adjoins {
            self.prelude = words.len();
        }
        adjoins
    }
}

fn unused_outside_lambdas(nodes: &[Node]) -> usize {
    let (mut count, mut depth) = (0, 0);
    for node in nodes {
        match node.kind() {
            N::LambdaIntroducer => depth += 1,
            N::Lambda | N::LambdaTerseDefinition => depth -= 1,
            N::UnusedPattern if depth == 0 => count += 1,
            _ => {}
        }
    }
    count
}

/// Whether any valid program has this child at this site.
pub(super) fn allow(grammar: &Grammar, Pairing { site, child }: Pairing) -> bool {
    let (parent, child) = (grammar.production(site.production), grammar.production(child));
    let starts_with = |production: &Production, kinds: &[T]| matches!(production.items[0], Item::Token(token) if kinds.contains(&token.kind));
    let next = parent.items.get(site.item + 1).filter(|next| next.is_required());
    if grammar.trailing.contains(&child.rule) && next.is_some_and(|&next| grammar.carries_on(next))
    {
        return false;
    }
    match parent.items[site.item] {
        Item::Slot { as_pattern: true, .. } => !starts_with(child, &grammar.pattern_start),
        Item::Slot { slot: Slot::Statement, .. } if site.item == 0 => {
            !starts_with(child, NO_STATEMENT_START)
        }
        _ => !(starts_with(parent, &[T::Unused]) && starts_with(child, &[T::Unused])),
    }
}
