//! Shrinks a source while it keeps showing the same discrepancy.

mod cuts;

use std::collections::HashSet;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use anyhow::Result;
use carbon_syntax::{Tokens, Tree, lex};
use cuts::{Cut, PASSES};

use crate::judge::{Discrepancy, Subject, judge};
use crate::panel::{Opinion, Panel, Question, Wait};

/// The work allowed, in bytes parsed; a small candidate counts as `BYTES_PER_PROBE`. It is not a
/// time limit, so that the result is the same on any machine.
const BUDGET: usize = 64 << 20;
const BYTES_PER_PROBE: usize = 8 << 10;

/// The smallest source so far.
struct Specimen {
    tokens: Tokens,
    /// From any parser, recovered or not.
    tree: Option<Tree>,
}

struct Shrinker<'a, 'roster> {
    target: &'a Discrepancy,
    panel: &'a mut Panel<'roster>,
    hurry: &'a AtomicBool,
    tried: HashSet<Vec<u8>>,
    budget: usize,
}

/// Fewer tokens, then fewer bytes, then plainer ones: every step falls, so shrinking ends.
fn size(tokens: &Tokens) -> impl Ord {
    let source = tokens.source();
    (
        tokens.kinds().len(),
        source.len(),
        source.iter().filter(|byte| !b" a".contains(byte)).count(),
        source,
    )
}

/// Returns `None` if `source` does not show the discrepancy without its test file's expectations.
pub(crate) fn shrink(
    source: &[u8],
    target: &Discrepancy,
    panel: &mut Panel,
    hurry: &AtomicBool,
) -> Result<Option<Vec<u8>>> {
    let mut shrinker = Shrinker { target, panel, hurry, tried: HashSet::new(), budget: BUDGET };
    let Some(mut best) = shrinker.probe(lex(source))? else { return Ok(None) };
    let mut has_improved = true;
    while std::mem::take(&mut has_improved) {
        for pass in PASSES {
            // After a success the cuts are listed anew, but those before it are not tried again.
            let mut next = 0;
            while let Some((index, smaller)) =
                shrinker.first_success(&best, &pass(&best.tokens, best.tree.as_ref()), next)?
            {
                (best, next, has_improved) = (smaller, index, true);
            }
        }
    }
    Ok(Some(best.tokens.source().to_vec()))
}

impl Shrinker<'_, '_> {
    fn first_success(
        &mut self,
        best: &Specimen,
        cuts: &[Cut],
        from: usize,
    ) -> Result<Option<(usize, Specimen)>> {
        for (index, cut) in cuts.iter().enumerate().skip(from) {
            if self.budget == 0 || self.hurry.load(Relaxed) {
                break;
            }
            let candidate = lex(cut.apply(best.tokens.source()));
            self.budget = self.budget.saturating_sub(candidate.source().len());
            if size(&candidate) < size(&best.tokens)
                && self.tried.insert(candidate.source().to_vec())
            {
                self.budget = self.budget.saturating_sub(BYTES_PER_PROBE);
                if let Some(smaller) = self.probe(candidate)? {
                    return Ok(Some((index, smaller)));
                }
            }
        }
        Ok(None)
    }

    fn probe(&mut self, tokens: Tokens) -> Result<Option<Specimen>> {
        let subject = Subject::new(tokens.source());
        let question = Question::about(subject.source, self.target.kind);
        let opinions = self.panel.ask_one(question, Wait::Adaptive)?;
        // A vote would blame the wrong side if the culprits are not a minority.
        let needs_grammar = 2 * self.target.culprits.len() >= opinions.len();
        let expectation = needs_grammar.then(|| subject.ask_grammar()).flatten();
        let shows_it =
            judge(&subject, &opinions, expectation.as_ref()).discrepancies.contains(self.target);
        let accepted = opinions.iter().filter(|opinion| opinion.verdict() == Some(true));
        let tree = accepted.chain(&opinions).find_map(Opinion::tree).cloned();
        Ok(shows_it.then_some(Specimen { tokens, tree }))
    }
}
