//! From a rule's template to edits that touch as little of the user's text as they can.

use super::holes::Capture;
use super::site::Site;
use crate::{Edit, Span};

/// The most that is copied or replaced.
const MAX_BYTES: usize = 4096;

pub(super) struct Template {
    parts: Vec<Part>,
    /// Whether a `~` asks for white space before it and after it.
    wants_space: [bool; 2],
}

enum Part {
    Text(&'static str),
    Hole(&'static str),
}

impl Template {
    pub(super) fn new(text: &'static str) -> Self {
        let wants_space = [text.starts_with('~'), text.ends_with('~')];
        let mut pieces = text.trim_matches('~').split('$');
        let mut parts = Vec::from_iter(pieces.next().map(Part::Text));
        for piece in pieces {
            let length = piece.find(|c: char| !c.is_alphanumeric()).unwrap_or(piece.len());
            parts.extend([Part::Hole(&piece[..length]), Part::Text(&piece[length..])]);
        }
        Self { parts, wants_space }
    }

    /// The edits that put the template in the place of `replaced`. Holes that keep their order stay
    /// where they are. It is `None` if a comment would be lost.
    pub(super) fn edits(
        &self,
        site: &Site,
        replaced: Span,
        captures: &[Capture],
    ) -> Option<Vec<Edit>> {
        let source = site.tokens.source();
        let needs_space = |byte: Option<&u8>, unless: &[u8]| {
            byte.is_some_and(|byte| !byte.is_ascii_whitespace() && !unless.contains(byte))
        };
        let (mut edits, mut done, mut text) = (Vec::new(), replaced.start(), String::new());
        if self.wants_space[0] && needs_space(source[..replaced.start()].last(), b"([") {
            text.push(' ');
        }
        for part in &self.parts {
            match part {
                Part::Text(piece) if piece.contains("\\n") => {
                    let line_break = site.line_break(site.tokens.span(site.item.first).start());
                    text += &piece.replace("\\n", &line_break);
                }
                Part::Text(piece) => text += piece,
                Part::Hole(name) => {
                    let Capture { span, translation, .. } =
                        captures.iter().find(|it| it.name == *name)?;
                    if let Some(translation) = translation {
                        text += translation;
                    } else if done <= span.start() && span.end() <= replaced.end() {
                        edits.push(Edit::new(
                            Span::new(done, span.start()),
                            std::mem::take(&mut text),
                        ));
                        done = span.end();
                    } else {
                        text += str::from_utf8(
                            Some(site.bytes(*span)).filter(|it| it.len() <= MAX_BYTES)?,
                        )
                        .ok()?;
                    }
                }
            }
        }
        if self.wants_space[1] && needs_space(source.get(replaced.end()), b")],;") {
            text.push(' ');
        }
        let is_removal = edits.is_empty() && text.is_empty();
        let last =
            if is_removal { with_padding(site, replaced) } else { Span::new(done, replaced.end()) };
        edits.push(Edit::new(last, text));

        let comments = site.tokens.comments();
        let is_safe = |edit: &Edit| {
            let next = comments.partition_point(|comment| comment.start() < edit.span.start());
            edit.span.range().len() <= MAX_BYTES
                && comments.get(next).is_none_or(|it| it.start() >= edit.span.end())
        };
        edits
            .iter()
            .all(is_safe)
            .then(|| edits.into_iter().filter_map(|edit| trimmed(source, edit)).collect())
    }
}

/// `span` with the blanks on one side, so that removing it leaves no double space.
fn with_padding(site: &Site, span: Span) -> Span {
    let source = site.tokens.source();
    let is_blank = |byte: &&u8| matches!(byte, b' ' | b'\t');
    let before = source[..span.start()].iter().rev().take(MAX_BYTES).take_while(is_blank).count();
    let after = source[span.end()..].iter().take(MAX_BYTES).take_while(is_blank).count();
    let next = site.tokens.span(site.tokens.at_or_after(span.end())).start();
    let starts_line = site.tokens.starts_line(site.tokens.at_or_after(span.start()));
    if after > 0 && (before > 0 || starts_line || source[..span.start()].ends_with(b"(")) {
        Span::new(span.start(), span.end() + after)
    } else if starts_line
        || next == span.end() && source.get(next).is_some_and(|it| !b"),;".contains(it))
    {
        span
    } else {
        Span::new(span.start() - before, span.end())
    }
}

/// `edit` without the whole words and symbols at its ends that it leaves as they are.
fn trimmed(source: &[u8], edit: Edit) -> Option<Edit> {
    let (old, new) = (&source[edit.span.range()], edit.text.as_bytes());
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || !byte.is_ascii() || *byte == b'_';
    let splits_word = |text: &[u8], at: usize| {
        text[..at].last().is_some_and(is_word) && text.get(at).is_some_and(is_word)
    };
    let same = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let head = (0..=same).rfind(|&at| !splits_word(old, at) && !splits_word(new, at))?;
    let same =
        old[head..].iter().rev().zip(new[head..].iter().rev()).take_while(|(a, b)| a == b).count();
    let tail = (0..=same)
        .rfind(|&it| !splits_word(old, old.len() - it) && !splits_word(new, new.len() - it))?;
    let span = Span::new(edit.span.start() + head, edit.span.end() - tail);
    (old != new).then(|| Edit::new(span, &edit.text[head..new.len() - tail]))
}
