//! Cuts text into tokens and skipped stretches.

use std::ops::Range;

use crate::c::{self, Exit, Failure, Match, State};
use crate::file::Condition;
use crate::scanner::{Head, RuleId, Scanner};

/// Matches in a row that may get no further, beside one for each byte so far.
const MAX_STALLED: usize = 100;

/// Actions that may fail in one text. Each may have read to its end before it did.
const MAX_FAILURES: usize = 64;

/// A token, or a stretch of text that is none.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Piece {
    /// What it is.
    pub kind: PieceKind,
    /// Its bytes. For a string that several rules gather, that is all of it.
    pub range: Range<usize>,
    /// The last rule that matched in it, if any did.
    pub rule: Option<RuleId>,
    /// An action in it reports an error on a condition that is not known. It is taken not to.
    pub may_refuse: bool,
}

/// What a piece of text is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PieceKind {
    /// A token, with the code that `yylex` returns.
    Token(u32),
    /// White space, a comment, or anything else that gives no token.
    Skipped,
    /// Its action reports an error.
    Refused,
    /// No rule matches, and there is no default rule.
    Unmatched,
    /// Its action is not understood, for this reason. The pieces after it may be wrong.
    Unread(Box<str>),
    /// The rest of the text, after an action returned the end of the input.
    Unscanned,
}

/// The matches since the last piece.
#[derive(Clone, Copy)]
struct Stretch {
    start: usize,
    condition: Condition,
    /// Where its last match ends that is not white space.
    content_end: Option<usize>,
    may_refuse: bool,
}

/// A scanner between two matches.
#[derive(Clone)]
pub(crate) struct Cursor {
    pub state: State,
    pub position: usize,
    /// The first rule that matched in the piece that is being read, or that was just given.
    pub first_rule: Option<RuleId>,
    stretch: Option<Stretch>,
    /// Where `yytext` starts, after `yymore`.
    text_start: Option<usize>,
    runs_entry: bool,
    furthest: usize,
    stalled: usize,
    failures: usize,
    pub has_ended: bool,
}

impl Cursor {
    pub fn new(state: State) -> Self {
        Self {
            state,
            position: 0,
            first_rule: None,
            stretch: None,
            text_start: None,
            runs_entry: true,
            furthest: 0,
            stalled: 0,
            failures: 0,
            has_ended: false,
        }
    }
}

/// The pieces of a text, in order. They go on after an error, until many actions have failed.
pub struct Scan<'a> {
    scanner: &'a Scanner,
    text: &'a [u8],
    cursor: Cursor,
}

impl Iterator for Scan<'_> {
    type Item = Piece;

    fn next(&mut self) -> Option<Piece> {
        self.scanner.next_piece(&mut self.cursor, self.text)
    }
}

impl Scanner {
    /// The tokens of `text`, and what lies between them.
    pub fn scan<'a>(&'a self, text: &'a [u8]) -> Scan<'a> {
        Scan { scanner: self, text, cursor: self.cursor() }
    }

    pub(crate) fn cursor(&self) -> Cursor {
        Cursor::new(self.actions.initial.clone())
    }

    pub(crate) fn next_piece(&self, cursor: &mut Cursor, text: &[u8]) -> Option<Piece> {
        while !cursor.has_ended {
            if let Some(piece) = self.step(cursor, text) {
                return Some(piece);
            }
        }
        None
    }

    /// The rule that matches next, and where its text ends.
    fn next_match(&self, cursor: &Cursor, text: &[u8]) -> (Option<RuleId>, usize) {
        let (table, rest) =
            (&self.tables[cursor.state.condition.index()], &text[cursor.position..]);
        if rest.is_empty() {
            return (table.at_end, cursor.position);
        }
        let start =
            if cursor.state.at_line_start { table.at_line_start } else { table.within_line };
        let Some((rule, length)) = self.automaton.longest(start, rest) else {
            return (None, cursor.position + 1);
        };
        let length = match self.heads[rule] {
            Head::Length(head) => head,
            Head::AllBut(tail) => length - tail,
            Head::Longest(head) => {
                self.automaton.longest(head, &rest[..length]).map_or(0, |found| found.1)
            }
        };
        (Some(RuleId(rule)), cursor.position + length)
    }

    /// Makes one match and runs its action. Gives the piece that this completes.
    pub(crate) fn step(&self, cursor: &mut Cursor, text: &[u8]) -> Option<Piece> {
        let from = cursor.position;
        let is_entry = std::mem::take(&mut cursor.runs_entry) && !self.actions.entry.is_nothing();
        let (rule, end) =
            if is_entry { (Some(self.entry()), from) } else { self.next_match(cursor, text) };
        let mut matched = Match::new(cursor.text_start.take().unwrap_or(from), end);
        if matched.end > matched.start {
            cursor.state.at_line_start = text[end - 1] == b'\n';
        }
        let mut stretch = cursor.stretch.take().unwrap_or_else(|| {
            cursor.first_rule = rule;
            Stretch {
                start: from,
                condition: cursor.state.condition,
                content_end: None,
                may_refuse: false,
            }
        });
        let action = rule.map_or(&self.actions.before_each, |rule| &self.rules[rule.0].action);
        let is_at_end = from == text.len() && !is_entry;
        matched.is_end = is_at_end;
        let outcome = match rule {
            None if is_at_end => Ok(Exit::Return(0)),
            None if !self.file.has_default_rule => Err(PieceKind::Unmatched),
            _ => match c::run(&self.actions.program, action, text, &mut cursor.state, &mut matched)
            {
                Ok(outcome) => {
                    stretch.may_refuse |= outcome.may_refuse;
                    Ok(outcome.exit)
                }
                Err(Failure::Refused) => Err(PieceKind::Refused),
                Err(Failure::Unread(reason)) => Err(PieceKind::Unread(reason.into())),
            },
        };
        cursor.position = matched.next;
        cursor.text_start = matched.continues.then_some(matched.start);
        cursor.stalled = if cursor.position > cursor.furthest { 0 } else { cursor.stalled + 1 };
        cursor.furthest = cursor.furthest.max(cursor.position);
        if text
            .get(from..cursor.position)
            .is_some_and(|bytes| !bytes.iter().all(u8::is_ascii_whitespace))
        {
            stretch.content_end = Some(cursor.position);
        }

        let mut range = stretch.start.min(cursor.position)..cursor.position;
        let kind = match outcome {
            _ if cursor.stalled > MAX_STALLED + cursor.furthest => {
                cursor.has_ended = true;
                range.end = text.len();
                PieceKind::Unread("the scanner gets no further".into())
            }
            Err(fault) => {
                cursor.failures += usize::from(fault != PieceKind::Unmatched);
                cursor.has_ended = is_at_end || is_entry || cursor.failures > MAX_FAILURES;
                if cursor.has_ended {
                    range.end = text.len();
                }
                fault
            }
            Ok(Exit::Return(..=0)) => {
                cursor.has_ended = true;
                range.end = text.len();
                if range.is_empty() {
                    return None;
                }
                if is_at_end { PieceKind::Skipped } else { PieceKind::Unscanned }
            }
            Ok(Exit::Return(code)) => {
                cursor.runs_entry = true;
                // White space that only showed where the token ends is no part of it.
                range.end =
                    stretch.content_end.map_or(range.end, |end| end.clamp(range.start, range.end));
                let code = u32::try_from(code).unwrap_or(u32::MAX);
                let is_replaced = self.replaced.contains(&code)
                    && rule.is_some_and(|rule| self.rules[rule.0].line.is_some());
                if is_replaced { PieceKind::Unmatched } else { PieceKind::Token(code) }
            }
            Ok(Exit::Skip) => {
                let is_complete = stretch.content_end.is_none()
                    || [stretch.condition, self.actions.initial.condition]
                        .contains(&cursor.state.condition);
                if !is_complete || matched.continues {
                    cursor.stretch = Some(stretch);
                    return None;
                } else if range.is_empty() {
                    return None;
                }
                PieceKind::Skipped
            }
        };
        Some(Piece { kind, range, rule, may_refuse: stretch.may_refuse })
    }
}
