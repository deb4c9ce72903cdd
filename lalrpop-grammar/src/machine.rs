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
