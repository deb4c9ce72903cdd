//! Shortens an expression for as long as it shows the same disagreement.

use crate::token::Terminal;

/// Drops a run of tokens or makes it one operand, the longest run first, until none can go.
pub(super) fn shrink(
    mut terminals: Vec<Terminal>,
    still_shows: impl Fn(&[Terminal]) -> bool,
) -> Vec<Terminal> {
    loop {
        let Some(shorter) = shorter_ones(&terminals).find(|shorter| still_shows(shorter)) else {
            return terminals;
        };
        terminals = shorter;
    }
}

fn shorter_ones(terminals: &[Terminal]) -> impl Iterator<Item = Vec<Terminal>> {
    let tokens = terminals.len() - 1;
    let runs = (1..=tokens).rev().flat_map(move |n| (0..=tokens - n).map(move |at| at..at + n));
    runs.flat_map(move |run| {
        let (before, after) = (&terminals[..run.start], &terminals[run.end..]);
        let alone = [&terminals[run], &[Terminal::End]].concat();
        [[before, after].concat(), [before, &[Terminal::Operand], after].concat(), alone]
    })
    .filter(|candidate| candidate.len() < terminals.len())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::keywords::Keyword;

    #[test]
    fn only_what_shows_the_disagreement_is_left() {
        let [open, minus, close] = [0, 1, 2].map(|index| Terminal::Keyword(Keyword(index)));
        let (a, end) = (Terminal::Operand, Terminal::End);
        let shows = |text: &[Terminal]| {
            let count = |bracket| text.iter().filter(|&&terminal| terminal == bracket).count();
            count(open) == count(close) && text.windows(2).any(|two| two == [minus, minus])
        };
        let text = vec![a, minus, open, a, minus, minus, open, a, close, close, end];
        assert_eq!(shrink(text, shows), [minus, minus, end]);
    }
}
