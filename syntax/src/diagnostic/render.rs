//! Diagnostics as text for a terminal.

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Patch, Snippet};

use super::window::{REACH, Window, shown};
use crate::{Diagnostic, Edit, Lint, Severity, Span, Tokens, printable};

/// A suggestion that spreads over more of the source is not shown. JSON has it all the same.
const MAX_SUGGESTION_BYTES: usize = 12 * REACH;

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
        self.render_as(file_name, tokens, diagnostics, "error", |code| Lint::error(code.name()))
    }

    /// The same for the findings of a tool.
    pub fn render_lints(
        &self,
        file_name: &str,
        tokens: &Tokens,
        findings: &[Diagnostic<Lint>],
    ) -> String {
        self.render_as(file_name, tokens, findings, "finding", |&lint| lint)
    }

    fn render_as<C>(
        &self,
        file_name: &str,
        tokens: &Tokens,
        diagnostics: &[Diagnostic<C>],
        noun: &str,
        kind: impl Fn(&C) -> Lint,
    ) -> String {
        let renderer = match self.colour {
            true => annotate_snippets::Renderer::styled(),
            false => annotate_snippets::Renderer::plain(),
        };
        // Lines are cut to windows here, where the cost does not grow with their length.
        let renderer = renderer.term_width(16 * REACH);
        let file_name = printable(file_name).replace('\n', " ");
        let mut out = String::new();
        for diagnostic in diagnostics.iter().take(self.limit) {
            let problem = problem(&file_name, tokens, diagnostic, kind(&diagnostic.code));
            let help = diagnostic.help.as_deref().map(printable);
            let edits = diagnostic.suggestion.as_deref().unwrap_or_default();
            let text = match patched(tokens, edits) {
                Some(snippet) => {
                    let title = Level::HELP.secondary_title(help.unwrap_or("try this".into()));
                    renderer.render(&[problem, title.element(snippet)])
                }
                None => {
                    renderer.render(&[problem.elements(help.map(|it| Level::HELP.message(it)))])
                }
            };
            let mut lines: Vec<&str> =
                text.lines().filter(|line| !is_empty_file_header(line)).collect();
            lines.dedup();
            out += &(lines.join("\n") + "\n\n");
        }
        match diagnostics.len().saturating_sub(self.limit) {
            0 => out,
            1 => out + &format!("... and 1 more {noun} in {file_name}\n"),
            rest => out + &format!("... and {rest} more {noun}s in {file_name}\n"),
        }
    }
}

/// The library heads each snippet with `:::` and its file. Ours have none, since it would work out
/// the column from the window instead of the line.
fn is_empty_file_header(line: &str) -> bool {
    line.contains(":::") && line.chars().all(|c| c.is_ascii_digit() || " :\x1b[m".contains(c))
}

/// The message, and the lines that it is about.
fn problem<'a, C>(
    file_name: &'a str,
    tokens: &Tokens,
    diagnostic: &'a Diagnostic<C>,
    kind: Lint,
) -> Group<'a> {
    let level = match kind.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
    };
    let position = tokens.position(diagnostic.span.start());
    let title = level.primary_title(printable(&diagnostic.message)).id(kind.name);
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
        let annotations = marks[..inside].iter().map(|mark| match mark.label {
            Some(label) => {
                AnnotationKind::Context.span(window.range(mark.span)).label(printable(label))
            }
            None => AnnotationKind::Primary.span(window.range(mark.span)),
        });
        let line = tokens.position(first.span.start()).line;
        let snippet = Snippet::source(window.text()).line_start(line).fold(false);
        group = group.element(snippet.annotations(annotations));
        marks = &marks[inside..];
    }
    group
}

/// The lines that `edits` change, if there are any and they are few enough to show.
fn patched(tokens: &Tokens, edits: &[Edit]) -> Option<Snippet<'static, Patch<'static>>> {
    let whole = edits.iter().map(|edit| edit.span).reduce(Span::cover)?;
    let is_orderly = edits.is_sorted_by(|earlier, later| earlier.span.end() <= later.span.start());
    if !is_orderly || whole.range().len() > MAX_SUGGESTION_BYTES {
        return None;
    }
    let window = Window::over(tokens.source(), whole);
    let patch = |edit: &Edit| Patch::new(window.range(edit.span), shown(edit.text.as_bytes()));
    let line = tokens.position(whole.start()).line;
    Some(Snippet::source(window.text()).line_start(line).patches(edits.iter().map(patch)))
}
