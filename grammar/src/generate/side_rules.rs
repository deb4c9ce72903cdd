//! The side rules, as the generator keeps them. It shares no code with any parser's checks.
//! Spacing is kept when the tokens are written out.

use carbon_syntax::NodeKind as N;
use carbon_syntax::TokenKind as T;

use super::derive::Word;
use crate::model::{Production, Rule};

#[derive(Clone, Copy, Debug)]
pub(super) struct SideRules {
    /// How many tokens the file's opening run of packaging declarations, imports and `;` has.
    prelude: usize,
    is_api: bool,
}

impl Default for SideRules {
    fn default() -> Self {
        Self { prelude: 1, is_api: false }
    }
}

impl SideRules {
    /// Whether the production that has just derived `words[start..]` may stay.
    pub(super) fn admit(
        &mut self,
        rule: &Rule,
        production: &Production,
        words: &[Word],
        start: usize,
    ) -> bool {
        let own = &words[start..];
        if rule.name == "Statement" {
            return !matches!(own[0].kind, T::Extern | T::ExternBeforeLibrary | T::Require);
        }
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
            Some(N::ChoiceIntroducer) => {
                !has_pair(&[T::Base, T::Export, T::Extend, T::Impl], T::Choice)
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
