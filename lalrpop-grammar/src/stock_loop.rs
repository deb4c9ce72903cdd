//! The same tables and actions in LALRPOP's own loop, to test and time ours against. This is no
//! part of the public interface.

use carbon_syntax::parsing::{Faults, Fragment, Fragments, check_side_rules};
use carbon_syntax::{Edition, TokenId, Tokens, Tree};
use lalrpop_util::ParseError;

use crate::machine::{Terminal, Word};
use crate::{y2025, y2026};

/// The tree of a valid source. LALRPOP's loop has no recovery here, so it gives up at the first error.
// Inline, so that only the programs which call it compile a second loop.
#[inline]
pub fn parse_tokens(tokens: &Tokens) -> Option<Tree> {
    type Parse =
        fn(&mut Fragments, &Tokens) -> Result<Fragment, ParseError<(), Word, &'static str>>;
    let by_edition: [Parse; Edition::ALL.len()] = [
        |tree, tokens| y2025::FileParser::new().parse(tree, words(tokens)),
        |tree, tokens| y2026::FileParser::new().parse(tree, words(tokens)),
    ];
    let (mut tree, mut faults) = (Fragments::new(tokens.kinds().len()), Faults::default());
    let file = by_edition[tokens.edition() as usize](&mut tree, tokens).ok()?;
    let nodes = tree.flatten(file);
    check_side_rules(tokens, &nodes, &mut faults);
    (faults.iter().len() == 0 && tokens.diagnostics().is_empty()).then(|| Tree::new(nodes))
}

#[inline]
fn words(tokens: &Tokens) -> impl Iterator<Item = Word> {
    let kinds = tokens.kinds().iter().enumerate();
    kinds.map(|(index, &kind)| Word(Terminal::Token(kind), TokenId::new(index).into()))
}
