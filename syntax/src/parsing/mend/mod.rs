//! Names the habit behind each error, and finds edits that mend it.
//!
//! A habit only proposes edits. The parser that found the error reads an excerpt with them made, and
//! they become a suggestion if the error is gone. The work for one error is bounded, and depends only
//! on the declaration that it is in, so an incremental parse can give the same advice as a full one.

mod draft;
mod runaway;
mod trial;

use super::cascade::is_about_comment;
use super::habits::{Match, Outline, Site, matches};
use super::{Fault, Faults, cascade};
use crate::{Code, Diagnostic, TokenId, Tokens};
use trial::{Mended, Trials};

/// The errors after this many keep the parser's words, so that a file full of them stays cheap.
pub const MAX_ADVISED_ERRORS: usize = 50;
/// An item with more errors than this is past mending one at a time.
const MAX_ERRORS_IN_ITEM: usize = 4;

/// A parser, run for its faults.
pub(super) type Reader<'a> = &'a dyn Fn(&Tokens) -> Faults;

/// `errors` with habits named, suggestions added, and those dropped that the same habit caused.
pub(super) fn advise(
    tokens: &Tokens,
    mut errors: Vec<Diagnostic>,
    read: Option<Reader>,
) -> Vec<Diagnostic> {
    if matches!(errors[0].code, Code::NestingTooDeep | Code::SourceTooLarge) {
        return errors;
    }
    let last = runaway::take(tokens, &mut errors, read);
    let outline = Outline::new(tokens);
    let mut advised: Vec<Diagnostic> = Vec::with_capacity(errors.len());
    let mut settled = Settled::default();
    for mut error in errors {
        if settled.covers(&error) {
            continue;
        }
        if advised.len() >= MAX_ADVISED_ERRORS {
            advised.push(error);
            continue;
        }
        let mut site = Site::new(&outline, &error, settled.floor);
        if site.is_in_gap() {
            site.floor = 0;
        }
        let is_hopeless = !site.is_in_gap() && settled.count(&site) > MAX_ERRORS_IN_ITEM;
        if let Some((found, mended)) = (!is_hopeless).then(|| recognize(&site, read)).flatten() {
            settled.extend(&site, &found, mended.as_ref());
            error = reworded(&site, &found, mended);
        }
        advised.push(error);
    }
    advised.extend(last);
    advised
}

/// How much of the source the errors so far account for.
#[derive(Default)]
struct Settled {
    /// What lies before this offset belongs to them.
    floor: usize,
    /// With their suggestions taken, nothing but a comment is wrong before this offset.
    sound_until: usize,
    /// The start of the token after the last habit, where a parser may notice that it lost its way.
    after_habit: Option<usize>,
    /// The first token of the last error's item, and how many errors that has.
    item: (TokenId, usize),
}

impl Settled {
    fn covers(&self, error: &Diagnostic) -> bool {
        let offset = error.span.start();
        let continues_item = matches!(error.code, Code::ExpectedToken | Code::MissingSemicolon);
        offset < self.floor
            || offset < self.sound_until && !is_about_comment(error)
            || continues_item && Some(offset) == self.after_habit
    }

    /// Counts the error at `site`, and gives the number in its item.
    fn count(&mut self, site: &Site) -> usize {
        let earlier = if self.item.0 == site.item.first { self.item.1 } else { 0 };
        self.item = (site.item.first, earlier + 1);
        self.floor = site.error.span.start() + 1;
        self.item.1
    }

    fn extend(&mut self, site: &Site, found: &Match, mended: Option<&Mended>) {
        let tokens = site.tokens;
        // A comment does not make a parser lose its way.
        if found.is_sure() && !site.is_in_gap() {
            self.floor = self.floor.max(tokens.span(found.end.previous()).end());
            self.after_habit = Some(tokens.span(found.end).start());
        }
        if let Some(mended) = mended {
            self.floor = self.floor.max(mended.edits.last().map_or(0, |edit| edit.span.end()));
            self.sound_until = self.sound_until.max(mended.sound_until);
            self.after_habit = mended.is_whole.then_some(mended.sound_until).or(self.after_habit);
        }
    }
}

/// The first match that mends the error, or else the first that is sure.
fn recognize(site: &Site, read: Option<Reader>) -> Option<(Match, Option<Mended>)> {
    let mut trials = read.map(|read| Trials::new(site, read));
    first_success(site, |found| trials.as_mut()?.run(found))
}

/// Tries the matches in turn. Once one is sure, only the other rules of its habit get a try.
fn first_success<T>(
    site: &Site,
    mut attempt: impl FnMut(&Match) -> Option<T>,
) -> Option<(Match, Option<T>)> {
    let mut sure: Option<Match> = None;
    for found in matches(site) {
        if sure.as_ref().is_some_and(|sure| sure.habit().message != found.habit().message) {
            break;
        }
        if let Some(success) = attempt(&found) {
            return Some((found, Some(success)));
        }
        sure = sure.or(found.is_sure().then_some(found));
    }
    sure.map(|found| (found, None))
}

fn reworded(site: &Site, found: &Match, mended: Option<Mended>) -> Diagnostic {
    let (mut error, habit) = (site.error.clone(), found.habit());
    error.code = habit.code.unwrap_or(error.code);
    error.span = found.place;
    if let Some(message) = habit.message {
        error.message = found.fill(site, message);
        error.labels.clear();
    }
    error.help = habit.help.map(|help| found.fill(site, help)).or(error.help);
    if let Some(mended) = mended {
        if mended.has_other_habits {
            error.set_help("in Carbon, this is written");
        }
        // A label that says what is missing where is now said better.
        error.labels.retain(|label| !label.span.is_empty());
        error.suggestion = Some(mended.edits);
    }
    error
}

/// The errors of a mended text. The order of declarations is no concern of an excerpt.
fn errors_of(tokens: &Tokens, read: Reader) -> Vec<Diagnostic> {
    use Fault::{ExportOutsideApi, ImportTooLate, PackagingNotFirst};
    let mut faults = read(tokens);
    faults.0.retain(|(_, fault)| {
        !matches!(fault, PackagingNotFirst | ImportTooLate | ExportOutsideApi)
    });
    cascade::diagnostics(tokens, faults)
}
