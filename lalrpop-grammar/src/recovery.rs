//! Error recovery by completion, after Röhrich.
//!
//! At an error the parser is given the terminals that would most quickly finish what it has begun,
//! until the real token fits. Where they would end a list, a statement or a heading, the source is
//! skipped to its own such end. The stack is never popped, so all that was read stays in the tree.

use carbon_syntax::operators::operators_in;
use carbon_syntax::parsing::{Anchor, Expected, Fault, Faults};
use carbon_syntax::{TokenId, TokenKind as T, Tokens};

use crate::machine::{Gap, Machine, Tables, Terminal, Word};

/// Of the terminals that can come next, the first one here leads soonest to the end of the file.
const GAPS: [Gap; 4] = [Gap::Item, Gap::Arm, Gap::Pattern, Gap::Expression];
#[rustfmt::skip]
const DELIMITERS: [T; 15] = [
    T::Ident, T::Semi, T::CloseParen, T::CloseSquare, T::CloseBrace, T::Comma, T::Then, T::Else, T::In,
    T::Impls, T::EqualGreater, T::OpenBrace, T::As, T::Equal, T::Colon,
];
/// These come after all others, since an operand can be followed by any number of them.
const SUFFIXES: [T; 4] = [T::OpenParen, T::OpenSquare, T::Period, T::MinusGreater];

/// Tokens that a message names together, where all of them can come.
const CHOICES: &[&[T]] = &[
    &[T::Semi, T::OpenBrace],
    &[T::Equal, T::Semi],
    &[T::Comma, T::CloseParen],
    &[T::Comma, T::CloseSquare],
    &[T::Comma, T::CloseBrace],
    &[T::Equal, T::Colon],
    &[T::Colon, T::ColonExclaim],
    &[T::Impls, T::EqualEqual],
    &[T::OpenBrace, T::EqualGreater],
    &[T::Ident, T::Library],
    &[T::String, T::Default],
    &[T::Ref, T::Var, T::Val],
];

pub(crate) struct Recovery<'a, Generated: Tables> {
    pub(crate) machine: &'a mut Machine<Generated>,
    pub(crate) tokens: &'a Tokens,
    /// The first token that is neither shifted nor skipped.
    pub(crate) next: TokenId,
}

impl<Generated: Tables> Recovery<'_, Generated> {
    /// Reports the next token, and mends the parse. Returns the token to go on from.
    #[cold]
    pub(crate) fn run(mut self, faults: &mut Faults) -> TokenId {
        let mut missing = self.missing();
        faults.add(self.next, self.fault(missing));
        while !self.supply(missing) && !self.accepts(self.kind()) {
            missing = self.missing();
        }
        self.next
    }

    fn kind(&self) -> T {
        self.tokens.kind(self.next)
    }

    fn accepts(&self, kind: T) -> bool {
        self.machine.accepts(Terminal::Token(kind))
    }

    fn missing(&self) -> Terminal {
        let operators = operators_in(self.tokens.edition());
        let is_other =
            |kind: &T| operators.after_operand(*kind).is_none() && !SUFFIXES.contains(kind);
        let others = T::ALL.iter().copied().filter(is_other).chain(SUFFIXES);
        let usual = GAPS.map(Terminal::Gap).into_iter().chain(DELIMITERS.map(Terminal::Token));
        let mut all =
            usual.chain([Terminal::Gap(Gap::Declaration)]).chain(others.map(Terminal::Token));
        all.find(|&terminal| self.machine.accepts(terminal)).expect("an LR stack can always go on")
    }

    fn fault(&self, missing: Terminal) -> Fault {
        let is_prefix = operators_in(self.tokens.edition()).before_operand(self.kind()).is_some();
        // Where a pattern starts, `ref` is no operator.
        let starts_binding = self.kind() == T::Ref && missing == Terminal::Gap(Gap::Pattern);
        if is_prefix && !starts_binding && self.accepts(T::Real) {
            return Fault::Precedence;
        }
        Fault::Unexpected(match missing {
            Terminal::Gap(Gap::Item) if self.accepts(T::While) => Expected::Statement,
            Terminal::Gap(Gap::Item | Gap::Declaration) => Expected::Declaration,
            Terminal::Gap(Gap::Arm) => [T::Case, T::Default].into(),
            Terminal::Gap(Gap::Pattern) => Expected::Pattern,
            Terminal::Gap(Gap::Expression) if self.accepts(T::Semi) => [T::Semi].into(),
            Terminal::Gap(Gap::Expression) => Expected::Expression,
            Terminal::Token(kind) => self.choices_with(kind),
        })
    }

    /// Of the many tokens that can come, those worth naming beside `kind`.
    fn choices_with(&self, kind: T) -> Expected {
        let fits = |choices: &&[T]| {
            choices.contains(&kind) && choices.iter().all(|&choice| self.accepts(choice))
        };
        match kind {
            // Beside `+=`, `=` is only one more operator; and beside `fn`, `library` one more declaration.
            T::Semi if self.accepts(T::PlusEqual) => [kind].into(),
            T::Ident if self.accepts(T::Fn) => [kind].into(),
            T::CloseBrace if !self.accepts(T::Comma) && self.accepts(T::Period) => {
                [T::Period].into()
            }
            _ => CHOICES.iter().copied().find(fits).unwrap_or(&[kind]).into(),
        }
    }

    /// Makes up `missing`, or skips to it. Returns whether that ends the recovery.
    fn supply(&mut self, missing: Terminal) -> bool {
        match missing {
            Terminal::Gap(Gap::Item) => {
                let first = self.next;
                self.shift(missing, first);
                if self.kind() != T::Semi {
                    self.skip_until(|token| token > first);
                }
                self.end_item(first);
            }
            Terminal::Gap(Gap::Declaration) => {
                self.make_up(missing);
                self.end_item(self.tokens.item_start_before(self.next));
            }
            Terminal::Token(T::Semi) => self.end_item(self.tokens.item_start_before(self.next)),
            Terminal::Gap(Gap::Arm) => {
                let tokens = self.tokens;
                self.skip_until(|token| matches!(tokens.kind(token), T::Case | T::Default));
                self.make_up(missing);
            }
            Terminal::Token(kind) if kind.is_closer() => self.end_element(),
            Terminal::Token(kind) if kind.is_opener() => return self.group(kind),
            _ => {
                self.make_up(missing);
                return false;
            }
        }
        true
    }

    /// Skips to the end of the item that starts at `first`, or of its heading.
    fn end_item(&mut self, first: TokenId) {
        let stops: &[T] =
            if self.accepts(T::OpenBrace) { &[T::Semi, T::OpenBrace] } else { &[T::Semi] };
        self.skip_within_item(stops, first);
        if stops.contains(&self.kind()) {
            self.shift_after_junk();
        } else {
            self.make_up(Terminal::Token(T::Semi));
        }
    }

    /// Skips to the next element of a list, or to the closing bracket.
    fn end_element(&mut self) {
        let ends_element = self.accepts(T::Comma);
        let starts_element = !ends_element
            && matches!(self.tokens.kind(self.next.previous()), T::Comma | T::OpenBrace);
        let tokens = self.tokens;
        self.skip_until(|token| tokens.kind(token) == T::Comma && (ends_element || starts_element));
        if starts_element && self.kind() == T::Comma {
            self.next = self.next.next();
        } else {
            self.shift_after_junk();
        }
    }

    /// Skips to a body that must come. Failing that, makes up a whole group, so that the source's
    /// own brackets still pair with each other.
    fn group(&mut self, opener: T) -> bool {
        let first = self.tokens.item_start_before(self.next);
        if opener == T::OpenBrace {
            self.skip_within_item(&[T::OpenBrace, T::Semi, T::Else, T::Case, T::Default], first);
            if self.kind() == T::OpenBrace {
                self.shift_after_junk();
                return true;
            }
        } else {
            self.skip_within_item(&[T::OpenBrace, T::EqualGreater, T::Semi], first);
        }
        self.make_up(Terminal::Token(opener));
        let closer = opener.closer().unwrap_or(opener);
        while !self.accepts(closer) {
            self.make_up(self.missing());
        }
        self.make_up(Terminal::Token(closer));
        // One statement without braces, as in C, has been skipped up to its `;`.
        if opener == T::OpenBrace
            && self.kind() == T::Semi
            && self.machine.accepts(Terminal::Gap(Gap::Item))
        {
            self.next = self.next.next();
        }
        false
    }

    fn skip_within_item(&mut self, stops: &[T], first: TokenId) {
        let tokens = self.tokens;
        self.skip_until(|token| {
            stops.contains(&tokens.kind(token)) || tokens.is_past_item(token, first)
        });
    }

    /// Skips tokens and whole groups, but never out of the enclosing brackets.
    fn skip_until(&mut self, stops: impl Fn(TokenId) -> bool) {
        while !(self.kind().is_closer() || self.kind() == T::FileEnd || stops(self.next)) {
            self.next = self.tokens.after_group(self.next);
        }
    }

    /// The next token's node is marked as wrong, on behalf of what was skipped before it.
    fn shift_after_junk(&mut self) {
        self.shift(Terminal::Token(self.kind()), self.next);
        self.next = self.next.next();
    }

    fn make_up(&mut self, terminal: Terminal) {
        self.shift(terminal, self.next.previous());
    }

    fn shift(&mut self, terminal: Terminal, token: TokenId) {
        let shifted = self.machine.run(Word(terminal, Anchor::missing(token)), &[], token);
        assert!(shifted.is_ok(), "recovery gave {terminal:?}, which the parser cannot take");
    }
}
