//! Comments and the directives among them.

use super::{Lexer, is_blank, line_end, line_end_length, skip_while};
use crate::source::content_start;
use crate::{Code, Edition, Span};

const INCLUDE_IN_DUMPS: &[u8] = b"//@include-in-dumps";
const RANGE_BEGIN: &[u8] = b"//@dump-sem-ir-begin";
const RANGE_END: &[u8] = b"//@dump-sem-ir-end";

/// The text of `comment`, if it begins or ends a range. One that follows code does neither.
pub(crate) fn range_directive(text: &[u8], comment: Span) -> Option<&[u8]> {
    let directive = &text[comment.range()];
    (matches!(directive, RANGE_BEGIN | RANGE_END) && starts_line(text, comment.start()))
        .then_some(directive)
}

fn is_text(comment: &[u8]) -> bool {
    matches!(comment, [_, _] | [_, _, b' ' | b'\t', ..])
}

fn starts_line(text: &[u8], at: usize) -> bool {
    let before = text[content_start(text)..at].iter().rfind(|&&byte| !is_blank(byte));
    // A bare CR has an error of its own.
    matches!(before, None | Some(b'\n' | b'\r'))
}

#[derive(Default)]
pub(super) struct State {
    open_range: Option<Span>,
    /// Set once a search for `*/` has failed, so that the rest is not searched again.
    no_block_end_ahead: bool,
}

impl Lexer<'_> {
    /// Reads a comment, and any on the lines directly after it.
    #[inline(never)]
    pub(super) fn comments(&mut self, mut start: usize) -> usize {
        let text = self.text;
        let mut is_alone = starts_line(text, start);
        loop {
            let span = Span::new(start, line_end(text, start));
            self.comments.push(span);
            if !(is_alone && is_text(&text[span.range()])) {
                self.check_comment(span, is_alone);
            }
            let next_line = span.end() + line_end_length(&text[span.end()..]).unwrap_or(0);
            (start, is_alone) = (skip_while(text, next_line, is_blank), true);
            if !text[start..].starts_with(b"//") {
                return start;
            }
        }
    }

    #[inline(never)]
    fn check_comment(&mut self, span: Span, starts_line: bool) {
        match &self.text[span.range()] {
            _ if !starts_line && self.edition == Edition::Y2025 => self
                .error(Code::TrailingComment, span, "a comment cannot follow code on its line")
                .set_help("move the comment to a line of its own"),
            comment if is_text(comment) => {}
            INCLUDE_IN_DUMPS | RANGE_BEGIN | RANGE_END if !starts_line => self
                .error(Code::TrailingComment, span, "a directive cannot follow code on its line")
                .set_help("move the directive to a line of its own"),
            INCLUDE_IN_DUMPS => {}
            RANGE_BEGIN => {
                self.finish_directives();
                self.comment_state.open_range = Some(span);
            }
            RANGE_END => {
                if self.comment_state.open_range.take().is_none() {
                    let message = "this directive ends a range that was never begun";
                    self.error(Code::UnpairedDirective, span, message);
                }
            }
            _ => {
                let after_slashes = Span::new(span.start() + 2, span.start() + 3);
                self.error(Code::CommentWithoutSpace, after_slashes, "`//` needs a space after it");
            }
        }
    }

    pub(super) fn finish_directives(&mut self) {
        if let Some(begin) = self.comment_state.open_range.take() {
            let message = "this directive begins a range that does not end";
            self.error(Code::UnpairedDirective, begin, message)
                .set_help("add `//@dump-sem-ir-end` before the next range or the end of the file");
        }
    }

    /// Skips a C comment. No valid program has `/*`: that `/` is not spaced as infix.
    #[cold]
    pub(super) fn block_comment(&mut self, start: usize) -> Option<usize> {
        if self.comment_state.no_block_end_ahead {
            return None;
        }
        let length = memchr::memmem::find(&self.text[start + 2..], b"*/");
        self.comment_state.no_block_end_ahead = length.is_none();
        let end = start + length? + 4;
        self.error(Code::BlockComment, Span::new(start, end), "Carbon has no `/* */` comments")
            .set_help("start each line of the comment with `// `");
        Some(end)
    }
}
