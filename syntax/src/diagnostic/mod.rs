//! Errors as data.

mod code;
mod render;

pub use code::Code;
pub use render::Renderer;

use crate::Span;

/// One syntax error. Its texts are for people and may change; match on [`code`](Self::code).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The kind of error.
    pub code: Code,
    /// Where it stands.
    pub span: Span,
    /// One line that says what is wrong. It has no control characters.
    pub message: String,
    /// Other places that have to do with it.
    pub labels: Vec<Label>,
    /// What to do about it.
    pub help: Option<String>,
}

/// A remark on a place in the source.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Label {
    /// The place.
    pub span: Span,
    /// The remark.
    pub message: String,
}

impl Diagnostic {
    /// A diagnostic with no labels and no help.
    pub fn new(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self { code, span, message: message.into(), labels: Vec::new(), help: None }
    }

    pub(crate) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.set_help(help);
        self
    }

    pub(crate) fn set_help(&mut self, help: impl Into<String>) {
        self.help = Some(help.into());
    }

    pub(crate) fn with_label(mut self, span: Span, message: impl Into<String>) -> Self {
        self.add_label(span, message);
        self
    }

    pub(crate) fn add_label(&mut self, span: Span, message: impl Into<String>) {
        self.labels.push(Label { span, message: message.into() });
    }

    pub(crate) fn shift(&mut self, distance: u32) {
        self.span.shift(distance);
        self.labels.iter_mut().for_each(|label| label.span.shift(distance));
    }
}
