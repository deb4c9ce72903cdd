//! Tries a habit's edits on an excerpt.
//!
//! Habits come in company: `std::vector<int> v;` has three. So where the edits lead only to the next
//! error in the same statement, that is mended too, and the suggestion is the sum.

use super::draft::Draft;
use super::{Reader, errors_of, first_success};
use crate::parsing::cascade::is_about_comment;
use crate::parsing::habits::{Habit, Match, Outline, Scope, Site};
use crate::{Diagnostic, Edit, Span, TokenId, TokenKind as T, Tokens, apply_edits, lex_in};

/// How often the parser may be run for one error.
const MAX_RUNS: usize = 32;
/// A habit's pattern may cover a body of any size. No more of it than this is mended along.
const MAX_MATCHED_TOKENS: usize = 512;

/// Edits that are known to remove an error.
pub(super) struct Mended {
    pub(super) edits: Vec<Edit>,
    /// With them made, nothing is wrong from the error up to this offset.
    pub(super) sound_until: usize,
    /// Whether that is the end of the item, and not another error.
    pub(super) is_whole: bool,
    /// Whether they mend other habits than the one that was named.
    pub(super) has_other_habits: bool,
}

/// The attempts to mend one error.
pub(super) struct Trials<'a> {
    site: &'a Site<'a>,
    read: Reader<'a>,
    runs_left: usize,
}

/// How far an attempt has come.
#[derive(Clone, Copy)]
struct Progress {
    habit: Habit,
    has_other_habits: bool,
    /// The offset in the source up to which the habit's pattern reached.
    matched_end: usize,
    /// How many bytes of the draft follow the last edit. An edit before it leaves that the same.
    untouched: usize,
}

impl<'a> Trials<'a> {
    pub(super) fn new(site: &'a Site<'a>, read: Reader<'a>) -> Self {
        Self { site, read, runs_left: MAX_RUNS }
    }

    pub(super) fn run(&mut self, found: &Match) -> Option<Mended> {
        let (site, tokens) = (self.site, self.site.tokens);
        let edits = found.edits(site)?;
        if found.changes_no_token() {
            return try_lexing(site, edits);
        }
        let edited = tokens.at_or_after(edits.last()?.span.end().saturating_sub(1));
        let matched =
            found.end.previous().min(TokenId::new(site.token.index() + MAX_MATCHED_TOKENS));
        let original = Draft::new(site, edited.max(matched).max(site.token))?;
        let progress = Progress {
            habit: found.habit(),
            has_other_habits: false,
            matched_end: tokens.span(matched).end(),
            untouched: original.text.len(),
        };
        let mended = self.continue_with(&original, &original.localize(edits)?, progress)?;
        // The item and its scope were guesses. They were right if the excerpt has the error too.
        let (_, error) = self.first_error(&original)?;
        let place = original.origin_from(error?.span.start());
        (place == site.error.span.start()).then_some(mended)
    }

    /// Makes `edits`, then mends what is still wrong nearby.
    fn continue_with(
        &mut self,
        draft: &Draft,
        edits: &[Edit],
        mut progress: Progress,
    ) -> Option<Mended> {
        progress.untouched = progress.untouched.min(draft.text.len() - edits.last()?.span.end());
        let draft = draft.edited(edits)?;
        let finish = |sound_until, is_whole| {
            let has_other_habits = progress.has_other_habits;
            Some(Mended { edits: draft.edits()?, sound_until, is_whole, has_other_habits })
        };
        let (tokens, error) = self.first_error(&draft)?;
        let Some(error) = error else { return finish(draft.next, !draft.is_cut) };
        let origin = draft.origin_from(error.span.start());
        let outline = Outline::new(&tokens);
        let site = Site::new(&outline, &error, 0);
        let edits_end = draft.text.len() - progress.untouched;
        let distance = match origin <= self.site.error.span.start() {
            true => Distance::Near,
            false => distance(&site, edits_end, draft.place_after(progress.matched_end)),
        };
        if distance == Distance::Apart {
            return finish(origin, false);
        }
        let further = first_success(&site, |found| {
            let is_same = found.habit() == progress.habit;
            // A slip in another element of a list has an error of its own.
            if distance == Distance::LaterElement && found.habit().code.is_none() && !is_same {
                return None;
            }
            // Nor may a slip be a step to some other rewrite of the same text.
            let edits = found.edits(&site)?;
            let rewrites_slip =
                progress.habit.code.is_none() && edits.first()?.span.start() < edits_end;
            if rewrites_slip && found.habit().code.is_some() && !found.is_sure() {
                return None;
            }
            let has_other_habits = progress.has_other_habits || !is_same;
            self.continue_with(&draft, &edits, Progress { has_other_habits, ..progress })
        });
        further
            .and_then(|(_, mended)| mended)
            .or_else(|| finish(origin, false).filter(|_| distance != Distance::Near))
    }

    /// The draft's tokens, and its first error that is not known to be another's. It is `None` if no
    /// run is left.
    fn first_error(&mut self, draft: &Draft) -> Option<(Tokens, Option<Diagnostic>)> {
        self.runs_left = self.runs_left.checked_sub(1)?;
        let tokens = lex_in(draft.text.as_slice(), self.site.tokens.edition());
        let counts = |error: &Diagnostic| match draft.origin(error.span.start()) {
            Some(origin) => origin >= self.site.floor && !is_about_comment(error),
            None => !draft.is_cut || error.span.start() < draft.body.end,
        };
        let first = errors_of(&tokens, self.read).into_iter().find(counts);
        Some((tokens, first))
    }
}

/// How far an error lies after the edits. Only a near one must be mended with them.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Distance {
    Near,
    /// In another element of a list.
    LaterElement,
    /// In a body that the habit's pattern took in, or in a later branch of the same `if`.
    LaterPart,
    Apart,
}

fn distance(site: &Site, edits_end: usize, matched_end: usize) -> Distance {
    let (tokens, item) = (site.tokens, site.item);
    let edited = tokens.at_or_after(edits_end.saturating_sub(1));
    let is_matched = site.error.span.start() < matched_end;
    if item.first <= edited {
        let between = tokens.kinds().get(edited.index()..site.token.index()).unwrap_or_default();
        if between.contains(&T::Comma) { Distance::LaterElement } else { Distance::Near }
    } else if is_matched && item.scope == Some(Scope::Arms) {
        Distance::Near
    } else if is_matched || site.outline.is_else(item.first) {
        Distance::LaterPart
    } else {
        Distance::Apart
    }
}

/// Gaps are the lexer's alone: their lines must have fewer errors with the edits than without.
fn try_lexing(site: &Site, edits: Vec<Edit>) -> Option<Mended> {
    let lines = site.line(edits.first()?.span.start())?.cover(site.line(edits.last()?.span.end())?);
    let old = &site.tokens.source()[lines.range()];
    let local = |edit: &Edit| {
        Edit::new(
            Span::new(edit.span.start() - lines.start(), edit.span.end() - lines.start()),
            &edit.text,
        )
    };
    let new = apply_edits(old, &edits.iter().map(local).collect::<Vec<_>>())?;
    let errors = |text: &[u8]| lex_in(text, site.tokens.edition()).diagnostics().len();
    (errors(&new) < errors(old)).then_some(Mended {
        edits,
        sound_until: 0,
        is_whole: false,
        has_other_habits: false,
    })
}
