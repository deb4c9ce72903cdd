//! The shift-reduce loop, over the tables and actions that LALRPOP generates.
//!
//! LALRPOP's own loop copies the stack once for every terminal at each error, and then drops tokens
//! with no regard for brackets. This one just stops, and lets `recovery.rs` ask what could come next.

use carbon_syntax::parsing::{Anchor, Fragment};
use carbon_syntax::{TokenId, TokenKind};
use lalrpop_util::state_machine::{ParserDefinition, SimulatedReduce, SymbolTriple};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Terminal {
    Token(TokenKind),
    Gap(Gap),
}

/// A terminal that stands for a construct which is not there. Only recovery gives these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gap {
    /// A declaration or statement.
    Item,
    /// A declaration, after its modifiers.
    Declaration,
    Arm,
    Pattern,
    Expression,
}

/// A terminal, and the token that its nodes get.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Word(pub(crate) Terminal, pub(crate) Anchor);

/// A positive action shifts, a negative one reduces, and zero refuses.
pub(crate) trait Tables:
    ParserDefinition<
        Location = (),
        Token = Word,
        TokenIndex = usize,
        Success = Fragment,
        StateIndex = i16,
        Action = i16,
        ReduceIndex = i16,
    >
{
}

pub(crate) struct Machine<Generated: Tables> {
    tables: Generated,
    states: Vec<i16>,
    symbols: Vec<SymbolTriple<Generated>>,
}

impl<Generated: Tables> Machine<Generated> {
    pub(crate) fn new(tables: Generated) -> Self {
        let mut states = Vec::with_capacity(64);
        states.push(tables.start_state());
        Self { tables, states, symbols: Vec::with_capacity(64) }
    }

    /// Shifts `word`, and then `kinds` from `next` on. Fails with the first token that is refused,
    /// where `word` counts as the one before `next`.
    #[inline(never)]
    pub(crate) fn run(
        &mut self,
        mut word: Word,
        kinds: &[TokenKind],
        mut next: TokenId,
    ) -> Result<(), TokenId> {
        loop {
            let column = self.column(word);
            let target = loop {
                match self.tables.action(self.states[self.states.len() - 1], column) {
                    0 => return Err(next.previous()),
                    shift @ 1.. => break shift - 1,
                    reduce => _ = self.reduce(reduce),
                }
            };
            self.states.push(target);
            self.symbols.push(((), self.tables.token_to_symbol(column, word), ()));
            let Some(&kind) = kinds.get(next.index()) else { return Ok(()) };
            (word, next) = (Word(Terminal::Token(kind), next.into()), next.next());
        }
    }

    /// Whether `terminal` could be shifted. The reductions before that are only tried.
    pub(crate) fn accepts(&self, terminal: Terminal) -> bool {
        let column = self.column(Word(terminal, TokenId::default().into()));
        // Reductions uncover states of the real stack, and put new ones on top of those.
        let (mut kept, mut added) = (self.states.len(), Vec::new());
        let mut top = self.states[kept - 1];
        kept -= 1;
        loop {
            let action = self.tables.action(top, column);
            let SimulatedReduce::Reduce { states_to_pop, nonterminal_produced } = (match action {
                0.. => return action > 0,
                _ => self.tables.simulate_reduce(!action),
            }) else {
                return false;
            };
            if let Some(below_top) = states_to_pop.checked_sub(1) {
                kept -= below_top.saturating_sub(added.len());
                added.truncate(added.len().saturating_sub(below_top));
            } else {
                added.push(top);
            }
            top = self.tables.goto(
                *added.last().unwrap_or_else(|| &self.states[kept - 1]),
                nonterminal_produced,
            );
        }
    }

    /// The file, once its last token is shifted.
    pub(crate) fn finish(mut self) -> Fragment {
        loop {
            let reduce = self.tables.eof_action(self.states[self.states.len() - 1]);
            assert!(reduce < 0, "the grammar ends with `FileEnd`");
            if let Some(file) = self.reduce(reduce) {
                return file;
            }
        }
    }

    /// Gives the file when that is what it completes.
    #[inline(always)]
    fn reduce(&mut self, action: i16) -> Option<Fragment> {
        self.tables.reduce(!action, None, &mut self.states, &mut self.symbols)?.ok()
    }

    #[inline(always)]
    fn column(&self, word: Word) -> usize {
        self.tables.token_to_index(&word).expect("terminals.lalrpop is stale")
    }
}

/// `lalrpop_util::state_machine` is hidden, so any release may change it. These tests say what
/// this file relies on.
#[cfg(test)]
mod assumptions {
    use carbon_syntax::parsing::Fragments;
    use carbon_syntax::{Edition, lex_in};
    use lalrpop_util::state_machine::ParserAction;

    use super::*;
    use crate::{stock_loop, y2025};

    const CHANGED: &str = "LALRPOP has changed, and machine.rs must follow";

    #[test]
    fn an_action_is_a_state_plus_one_or_the_complement_of_a_reduction() {
        fn check<D: Tables>(_: D) {
            let (shift, reduction) = (ParserAction::<D>::as_shift, ParserAction::<D>::as_reduce);
            assert_eq!(shift(5i16), Some(4), "{CHANGED}: a shift is no longer a state plus one");
            assert_eq!(reduction(-5i16), Some(!-5), "{CHANGED}: reductions are numbered otherwise");
            assert!(ParserAction::<D>::is_error(0i16), "{CHANGED}: zero no longer refuses");
        }
        check(y2025::tables(&mut Fragments::new(0)));
    }

    #[test]
    fn our_loop_and_the_stock_one_give_the_same_verdict_and_tree() {
        let sources = [
            ("class C { fn F(a: i32, b: T*) -> i32 { return -a * 2 + b->c[0]; } }", true),
            ("fn F() { if (a) { match (b) { default => {} } } else { for (x: T in y) {} } }", true),
            ("let x: i32 = a + b % c;", false),
            ("fn F(a: i32 b: i32);", false),
        ];
        for &edition in Edition::ALL {
            for (source, is_valid) in sources {
                let tokens = lex_in(source, edition);
                let (ours, stock) =
                    (crate::parse_tokens(&tokens), stock_loop::parse_tokens(&tokens));
                assert_eq!(stock.is_some(), is_valid, "{source}");
                let ours = ours.is_valid().then_some(ours.tree);
                assert!(ours == stock, "{CHANGED}: its loop and ours differ on `{source}`");
            }
        }
    }

    #[test]
    fn simulated_reductions_predict_the_real_ones() {
        let tokens = lex_in("fn F(a: i32) { return (a + 1) * 2; }", Edition::Y2025);
        for end in 1..tokens.kinds().len() {
            for &kind in TokenKind::ALL {
                let mut tree = Fragments::new(end);
                let mut machine = Machine::new(y2025::tables(&mut tree));
                let word = |kind| Word(Terminal::Token(kind), TokenId::new(0).into());
                let start = word(TokenKind::FileStart);
                machine.run(start, &tokens.kinds()[..end], TokenId::new(1)).unwrap();
                let predicted = machine.accepts(Terminal::Token(kind));
                let is_shifted = machine.run(word(kind), &[], TokenId::new(end)).is_ok();
                assert_eq!(predicted, is_shifted, "{CHANGED}: {kind:?} after {end} tokens");
            }
        }
    }
}
