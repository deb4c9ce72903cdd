//! Diagnostics as text for a terminal.

use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Origin, Snippet};

use crate::source::content_start;
use crate::{Diagnostic, Span, Tokens, printable};

/// The bytes of a long line that are shown before and after the start of a mark.
const WINDOW_REACH: usize = 64;
const ELLIPSIS: &str = "...";

/// Renders a file's diagnostics, each with the lines that it is about.
#[derive(Clone, Copy, Debug)]
pub struct Renderer {
    colour: bool,
    limit: usize,
}

impl Default for Renderer {
    /// No colour, and 20 diagnostics a file.
    fn default() -> Self {
        Self { colour: false, limit: 20 }
    }
}

/// A mark on the source: the error's own, which has no text, or a label.
struct Mark<'a> {
    span: Span,
    label: Option<&'a str>,
}

impl Renderer {
    /// Turns ANSI colours on or off.
    pub fn colour(self, colour: bool) -> Self {
        Self { colour, ..self }
    }

    /// Sets how many diagnostics are shown. The rest are counted.
    pub fn limit(self, limit: usize) -> Self {
        Self { limit, ..self }
    }

    /// The text, in which no control character of the source or its name is left raw.
    pub fn render(&self, file_name: &str, tokens: &Tokens, diagnostics: &[Diagnostic]) -> String {
        let renderer = match self.colour {
            true => annotate_snippets::Renderer::styled(),
            false => annotate_snippets::Renderer::plain(),
        };
        // Lines are cut to windows here, where the cost does not grow with their length.
        let renderer = renderer.term_width(16 * WINDOW_REACH);
        let file_name = printable(file_name).replace('\n', " ");
        let mut out = String::new();
        for diagnostic in diagnostics.iter().take(self.limit) {
            let text = renderer.render(&[group(&file_name, tokens, diagnostic)]);
            let mut lines: Vec<&str> =
                text.lines().filter(|line| !is_empty_file_header(line)).collect();
            lines.dedup();
            out += &(lines.join("\n") + "\n\n");
        }
        match diagnostics.len().saturating_sub(self.limit) {
            0 => out,
            1 => out + &format!("... and 1 more error in {file_name}\n"),
            rest => out + &format!("... and {rest} more errors in {file_name}\n"),
        }
    }
}

/// The library heads each snippet with `:::` and its file. Ours have none, since it would work out
/// the column from the window instead of the line.
fn is_empty_file_header(line: &str) -> bool {
    line.contains(":::") && line.chars().all(|c| c.is_ascii_digit() || " :\x1b[m".contains(c))
}

fn group<'a>(file_name: &'a str, tokens: &Tokens, diagnostic: &'a Diagnostic) -> Group<'a> {
    let position = tokens.position(diagnostic.span.start());
    let title = Level::ERROR.primary_title(&diagnostic.message).id(diagnostic.code.name());
    let origin = Origin::path(file_name).line(position.line).char_column(position.column);
    let mut group = Group::with_title(title).element(origin);

    let labels = diagnostic.labels.iter().map(|l| Mark { span: l.span, label: Some(&l.message) });
    let mut marks: Vec<Mark> =
        labels.chain([Mark { span: diagnostic.span, label: None }]).collect();
    marks.sort_by_key(|mark| mark.span.start);
    let mut marks = marks.as_slice();
    while let Some(first) = marks.first() {
        let window = Window::around(tokens.source(), first.span.start());
        let inside = marks.partition_point(|mark| mark.span.start() <= window.bytes.end).max(1);
        let annotations = marks[..inside].iter().map(|mark| window.annotation(mark));
        let line = tokens.position(first.span.start()).line;
        let snippet = Snippet::source(window.text()).line_start(line).fold(false);
        group = group.element(snippet.annotations(annotations));
        marks = &marks[inside..];
    }
    group.elements(diagnostic.help.iter().map(|help| Level::HELP.message(help)))
}

/// The part of one line that is shown.
struct Window<'source> {
    source: &'source [u8],
    bytes: Range<usize>,
    before: &'static str,
    after: &'static str,
}

impl<'source> Window<'source> {
    fn around(source: &'source [u8], offset: usize) -> Self {
        let offset = offset.min(source.len());
        let is_line_end = |&byte: &u8| byte == b'\n' || byte == b'\r';
        let is_char_start = |&at: &usize| source.get(at).is_none_or(|byte| byte & 0xC0 != 0x80);
        let to_char_start = |at: usize| (at..at + 4).find(is_char_start).unwrap_or(at);

        let first = content_start(source).min(offset);
        let earliest = offset.saturating_sub(WINDOW_REACH).max(first);
        let (start, before) = match source[earliest..offset].iter().rposition(is_line_end) {
            Some(newline) => (earliest + newline + 1, ""),
            None if earliest == first || is_line_end(&source[earliest - 1]) => (earliest, ""),
            None => (to_char_start(earliest), ELLIPSIS),
        };
        let latest = source.len().min(start + 2 * WINDOW_REACH);
        let (end, after) = match source[offset..latest].iter().position(is_line_end) {
            Some(length) => (offset + length, ""),
            None if latest == source.len() => (latest, ""),
            None => (to_char_start(latest), ELLIPSIS),
        };
        // The line of a UTF-16 or binary file would only be noise.
        let end = source[start..end].iter().position(|&byte| byte == 0).map_or(end, |_| offset);
        Self { source, bytes: start..end, before, after }
    }

    fn text(&self) -> String {
        format!("{}{}{}", self.before, printable(&self.source[self.bytes.clone()]), self.after)
    }

    fn annotation<'a>(&self, mark: &Mark<'a>) -> Annotation<'a> {
        let text = self.text();
        let shown = |offset: usize| {
            let offset = offset.clamp(self.bytes.start, self.bytes.end);
            let length = printable(&self.source[self.bytes.start..offset]).len();
            text.floor_char_boundary(self.before.len() + length)
        };
        let range = shown(mark.span.start())..shown(mark.span.end());
        match mark.label {
            Some(label) => AnnotationKind::Context.span(range).label(label),
            None => AnnotationKind::Primary.span(range),
        }
    }
}
