//! Errors as data, and their rendering for a terminal.

use std::fmt;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use user_text::{is_control, printable};

use crate::source::{Source, Span, UNDECODED};

/// The kind of a [`Diagnostic`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Code {
    /// The file is larger than [`limits::FILE_BYTES`](crate::limits::FILE_BYTES).
    FileTooLarge,
    /// Another of the [`limits`](crate::limits) is exceeded.
    Limit,
    /// The file's encoding or line ending cannot be read.
    Encoding,
    /// A line is not a well-formed rule, order or list of trailing rules.
    MalformedLine,
    /// A rule has the name or the shape of an earlier one.
    DuplicateRule,
    /// An order or a value names a level that no rule has.
    UnknownLevel,
    /// The orders make a level bind tighter than itself.
    Cycle,
    /// The derived productions are not LR(1).
    Conflict,
    /// An expression does not follow the rules.
    SyntaxError,
    /// A `trailing` line names something other than a prefix rule of the file.
    NotPrefixRule,
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::FileTooLarge => "file-too-large",
            Self::Limit => "limit",
            Self::Encoding => "encoding",
            Self::MalformedLine => "malformed-line",
            Self::DuplicateRule => "duplicate-rule",
            Self::UnknownLevel => "unknown-level",
            Self::Cycle => "cycle",
            Self::Conflict => "conflict",
            Self::SyntaxError => "syntax-error",
            Self::NotPrefixRule => "not-prefix-rule",
        })
    }
}

/// Whether rendered text has ANSI colour codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Color {
    /// Text alone.
    Plain,
    /// Colour for a terminal.
    Ansi,
}

/// An error at a place in a syntax file or an expression. It displays as `LINE:COLUMN: MESSAGE`.
#[derive(Clone, PartialEq, Eq)]
pub struct Diagnostic {
    source: Source,
    code: Code,
    span: Span,
    message: String,
    notes: Box<[String]>,
    help: Option<Box<str>>,
}

impl Diagnostic {
    pub(crate) fn new(source: Source, code: Code, span: Span, message: &str) -> Self {
        Self { source, code, span, message: one_line(message), notes: Box::default(), help: None }
    }

    pub(crate) fn with_notes(self, notes: impl IntoIterator<Item = String>) -> Self {
        Self { notes: notes.into_iter().map(|note| one_line(&note)).collect(), ..self }
    }

    pub(crate) fn with_help(self, help: Option<String>) -> Self {
        Self { help: help.map(|help| one_line(&help).into()), ..self }
    }

    /// The kind of error.
    pub fn code(&self) -> Code {
        self.code
    }

    /// What is wrong, on one line and without control characters.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Further facts, one line each. For a conflict they are its two readings.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// For a conflict, a change to the file that was found to cure it.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// The line, counted from 1.
    pub fn line(&self) -> usize {
        self.source.line_number(self.span.start)
    }

    /// The column in bytes, counted from 1.
    pub fn column(&self) -> usize {
        self.span.start - self.source.line(self.line()).start + 1
    }

    /// The message above the marked line, ending in a line break. `origin` names the text.
    pub fn render(&self, origin: &str, color: Color) -> String {
        let line = self.source.line(self.line());
        let shown_up_to = |end: usize| one_line(&self.source.text()[line.start..end.min(line.end)]);
        let mark = shown_up_to(self.span.start).len()..shown_up_to(self.span.end).len();
        let snippet = Snippet::source(shown_up_to(line.end))
            .path(one_line(origin))
            .line_start(self.line())
            .annotation(AnnotationKind::Primary.span(mark));
        let title = Level::ERROR.primary_title(&self.message).id(self.code.to_string());
        let renderer = match color {
            Color::Plain => Renderer::plain(),
            Color::Ansi => Renderer::styled(),
        };
        let notes = self.notes.iter().map(|note| Level::NOTE.message(note));
        let help = self.help().map(|help| Level::HELP.message(help));
        renderer.render(&[title.element(snippet).elements(notes.chain(help))]) + "\n"
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: {}", self.line(), self.column(), self.message)
    }
}

/// Leaves out the source, which can be large.
impl fmt::Debug for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} at {self}", self.code)
    }
}

impl std::error::Error for Diagnostic {}

/// One or more errors in a syntax file, in the order of their places. It displays as one a line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostics(Vec<Diagnostic>);

impl Diagnostics {
    pub(crate) const MOST_RENDERED: usize = 20;

    pub(crate) fn new(mut errors: Vec<Diagnostic>) -> Self {
        errors.sort_by_key(|error| error.span.start);
        Self(errors)
    }

    /// All the errors.
    pub fn as_slice(&self) -> &[Diagnostic] {
        &self.0
    }

    /// The first 20 errors as [`Diagnostic::render`] shows them, and a count of the rest.
    pub fn render(&self, origin: &str, color: Color) -> String {
        let shown = self.0.iter().take(Self::MOST_RENDERED);
        let mut blocks: Vec<String> = shown.map(|error| error.render(origin, color)).collect();
        if self.0.len() > blocks.len() {
            blocks.push(format!("... and {} more\n", self.0.len() - blocks.len()));
        }
        blocks.join("\n")
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.0.iter().map(Diagnostic::to_string).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for Diagnostics {}

fn one_line(text: &str) -> String {
    printable(text.replace(['\t', '\n'], " ").replace(UNDECODED, "\u{fffd}"))
}

/// Part of the user's text for a message: in backquotes, and cut short if it is long.
pub(crate) fn quote(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((cut, _)) => format!("`{}...`", &text[..cut]),
        None if text.chars().any(is_control) => format!("`{}`", text.escape_debug()),
        None => format!("`{text}`"),
    }
}

/// The first few of `items`, with `conjunction` before the last.
pub(crate) fn enumerate(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    const MOST: usize = 5;
    let mut items: Vec<String> = items.into_iter().collect();
    if items.len() > MOST + 1 {
        let others = items.drain(MOST..).count();
        items.push(format!("{others} others"));
    }
    match items.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}
