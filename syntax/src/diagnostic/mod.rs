//! Errors as data.

mod code;
mod edit;
mod lint;
mod render;
mod window;

pub use code::Code;
pub use edit::{Edit, apply_edits};
pub use lint::{Lint, Severity};
pub use render::Renderer;

use crate::Span;

/// One syntax error, or with a [`Lint`] for its code, one finding of a tool. Its texts are for
/// people and may change; match on [`code`](Self::code).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic<C = Code> {
    /// The kind of error.
    pub code: C,
    /// Where it stands.
    pub span: Span,
    /// One line that says what is wrong. It has no control characters.
    pub message: String,
    /// Other places that have to do with it.
    pub labels: Vec<Label>,
    /// What to do about it.
    pub help: Option<String>,
    /// Edits that together mend it, in the order of the source and not overlapping. A parser offers
    /// them only after it has read the mended text and found the error gone.
    pub suggestion: Option<Vec<Edit>>,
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

impl<C> Diagnostic<C> {
    /// A diagnostic with no labels, help or suggestion.
    pub fn new(code: C, span: Span, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { code, span, message, labels: Vec::new(), help: None, suggestion: None }
    }

    /// Says what to do about it. That is also the heading of its suggestion.
    pub fn with_help(mut self, help: impl Into<String>) -> Self {
        self.set_help(help);
        self
    }

    /// Adds a remark on another place.
    pub fn with_label(mut self, span: Span, message: impl Into<String>) -> Self {
        self.add_label(span, message);
        self
    }

    /// Gives the edits that mend it, in any order.
    pub fn with_suggestion(mut self, edits: impl IntoIterator<Item = Edit>) -> Self {
        self.suggestion.insert(Vec::from_iter(edits)).sort_by_key(|edit| edit.span);
        self
    }

    pub(crate) fn set_help(&mut self, help: impl Into<String>) {
        self.help = Some(help.into());
    }

    pub(crate) fn add_label(&mut self, span: Span, message: impl Into<String>) {
        self.labels.push(Label { span, message: message.into() });
    }

    pub(crate) fn shift(&mut self, distance: u32) {
        self.span.shift(distance);
        self.labels.iter_mut().for_each(|label| label.span.shift(distance));
        self.suggestion.iter_mut().flatten().for_each(|edit| edit.span.shift(distance));
    }
}
