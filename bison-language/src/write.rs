//! From terminals to text.

use bison_grammar::Terminal;
use flex_scanner::{Item, Wanted, Written};
use seeded_dice::Dice;

use crate::load::BisonLanguage;

impl BisonLanguage {
    /// The ways to write a token, the plainest first. With none, it cannot be written.
    pub fn spellings(&self, terminal: Terminal) -> impl Iterator<Item = &str> {
        let is_special = [Terminal::END, Terminal::ERROR, Terminal::UNDEFINED].contains(&terminal);
        self.scanner.spellings(self.code(terminal)).filter(move |_| !is_special)
    }

    /// Whether a token has spellings that differ in more than case.
    pub(crate) fn varies(&self, terminal: Terminal) -> bool {
        let mut spellings = self.spellings(terminal);
        spellings
            .next()
            .is_some_and(|plain| spellings.any(|other| !other.eq_ignore_ascii_case(plain)))
    }

    fn plainly(&self, terminals: &[Terminal]) -> Vec<Wanted<'_>> {
        let wanted = terminals.iter().enumerate().map(|(index, &terminal)| Wanted {
            token: self.code(terminal),
            gap: if index == 0 { "" } else { " " },
            spelling: self.spellings(terminal).next().unwrap_or_else(|| self.name(terminal)),
        });
        wanted.collect()
    }

    /// The plainest text for `terminals`, with one space between them wherever that is allowed.
    pub fn write_plain(&self, terminals: &[Terminal]) -> Written {
        self.scanner.write(&self.plainly(terminals))
    }

    /// A text for `terminals` with some of its spellings and gaps drawn from the patterns.
    pub fn write_varied(&self, terminals: &[Terminal], dice: &mut Dice) -> Written {
        // Each text has its own share of each, so that some are tight and some are noisy.
        let (spelling_odds, gap_odds, is_tight) =
            (1 + dice.below(4), 1 + dice.below(12), dice.one_in(3));
        let mut draw = |item: Item, odds| {
            if !dice.one_in(odds) {
                return None;
            } else if dice.one_in(2) {
                return self.scanner.random_spelling(item, dice);
            }
            let mut listed = self.scanner.spellings(item);
            listed.nth(dice.below(listed.len())).map(String::from)
        };
        let drawn: Vec<_> = (terminals.iter())
            .map(|&terminal| {
                (draw(Item::Gap, gap_odds), draw(self.code(terminal).into(), spelling_odds))
            })
            .collect();
        let mut wanted = self.plainly(terminals);
        for (wanted, (gap, spelling)) in wanted.iter_mut().zip(&drawn) {
            wanted.gap = gap.as_deref().unwrap_or(if is_tight { "" } else { wanted.gap });
            wanted.spelling = spelling.as_deref().unwrap_or(wanted.spelling);
        }
        let written = self.scanner.write(&wanted);
        if written.is_exact { written } else { self.write_plain(terminals) }
    }
}
