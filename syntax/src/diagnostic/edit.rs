//! Changes to a source.

use crate::Span;

/// Bytes of a source, and what replaces them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edit {
    /// What is replaced. It is empty for an insertion.
    pub span: Span,
    /// What replaces it. It is empty for a deletion.
    pub text: String,
}

impl Edit {
    /// Replaces `span` with `text`.
    pub fn new(span: Span, text: impl Into<String>) -> Self {
        Self { span, text: text.into() }
    }

    /// Puts `text` before the byte at `offset`.
    pub fn insert(offset: usize, text: impl Into<String>) -> Self {
        Self::new(Span::new(offset, offset), text)
    }
}

/// `source` with `edits` made, which may come in any order and from several suggestions. It is
/// `None` if two of them overlap or one lies outside the source.
///
/// ```
/// use carbon_syntax::{Edit, Span, apply_edits};
///
/// let edits = [Edit::insert(9, ";"), Edit::new(Span::new(0, 3), "var")];
/// assert_eq!(apply_edits(b"let n: i8", &edits).unwrap(), b"var n: i8;");
/// assert_eq!(apply_edits(b"let", &edits), None);
/// ```
pub fn apply_edits<'a>(
    source: &[u8],
    edits: impl IntoIterator<Item = &'a Edit>,
) -> Option<Vec<u8>> {
    let mut edits: Vec<&Edit> = edits.into_iter().collect();
    edits.sort_by_key(|edit| edit.span);
    let (mut edited, mut done) = (Vec::with_capacity(source.len()), 0);
    for edit in edits {
        edited.extend(source.get(done..edit.span.start())?);
        edited.extend(edit.text.as_bytes());
        done = edit.span.end();
    }
    edited.extend(source.get(done..)?);
    Some(edited)
}
