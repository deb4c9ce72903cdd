//! Incremental reparsing.
//!
//! An edit is answered by parsing a window of whole top-level declarations around it alone. If the
//! result could differ from a full parse's in any way, the window grows, in the end to the file.

use std::fmt;
use std::ops::Range;

use carbon_syntax::parsing::{
    MAX_ADVISED_ERRORS, Reading, Region, lexes_in_place, parse_keeping, splice,
};
use carbon_syntax::{Edition, MAX_SOURCE_BYTES, ParsedFile, TokenId, TokenKind, Tokens, lex_in};

use crate::declarations::starts_declaration;
use crate::packaging::FileOrder;
use crate::parser::Parser;
use crate::state::{Scope, State};

/// A place between two top-level declarations, with all that the parser knows there.
#[derive(Clone, Copy, Debug)]
struct Boundary {
    token: u32,
    node: u32,
    file_order: FileOrder,
}

/// Also notes a boundary before each top-level declaration, and before the end of the file.
fn read(tokens: &Tokens, file_order: FileOrder) -> (Reading, Vec<Boundary>) {
    let (mut parser, mut boundaries) = (Parser::new(tokens), Vec::new());
    parser.file_order = file_order;
    let reading = parser.run(Some(&mut |parser| {
        if let [State::Items { scope: Scope::File, .. }] = parser.stack.as_slice() {
            let (token, node) = (parser.position.index() as u32, parser.nodes.len() as u32);
            boundaries.push(Boundary { token, node, file_order: parser.file_order });
        }
    }));
    (reading, boundaries)
}

/// How many declarations a window takes in on each side when it grows, in turn.
const REACHES: [usize; 3] = [0, 1, 16];

/// A source whose parse is kept up to date as it is edited.
///
/// ```
/// use handwritten_parser::{Document, parse};
///
/// let mut document = Document::new("fn A() {}\nfn B() { return 1; }\nfn C() {}\n");
/// let reparsed = document.edit(26..27, "2 + 3")?;
/// assert_eq!(reparsed, 10..35);
/// assert_eq!(document.file(), &parse("fn A() {}\nfn B() { return 2 + 3; }\nfn C() {}\n"));
/// # Ok::<(), handwritten_parser::EditError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Document {
    file: ParsedFile,
    boundaries: Vec<Boundary>,
}

/// Why an edit was refused. The document is left as it was.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EditError {
    /// The range runs backwards or past the end of the text.
    OutsideText {
        /// The range given.
        range: Range<usize>,
        /// The length of the text.
        length: usize,
    },
    /// The text would grow past [`MAX_SOURCE_BYTES`].
    TooLarge,
}

impl fmt::Display for EditError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OutsideText { range, length } => {
                write!(f, "bytes {range:?} are not within a text of {length} bytes")
            }
            Self::TooLarge => {
                write!(f, "the text would be larger than {} MiB", MAX_SOURCE_BYTES >> 20)
            }
        }
    }
}

impl std::error::Error for EditError {}

impl Document {
    /// Parses a source in full.
    pub fn new(source: impl Into<Vec<u8>>) -> Self {
        Self::new_in(source, Edition::default())
    }

    /// [`new`](Self::new), for a source of `edition`. Edits keep the edition.
    pub fn new_in(source: impl Into<Vec<u8>>, edition: Edition) -> Self {
        Self::parse(lex_in(source, edition), FileOrder::default())
    }

    fn parse(tokens: Tokens, file_order: FileOrder) -> Self {
        let (parse, boundaries) = parse_keeping(&tokens, |tokens| read(tokens, file_order));
        Self { file: ParsedFile::new(tokens, parse), boundaries }
    }

    /// The same as [`parse_in`](crate::parse_in) gives for the current text.
    pub fn file(&self) -> &ParsedFile {
        &self.file
    }

    /// Replaces the bytes in `range`, and returns the range of the new text that was parsed again.
    ///
    /// That is the edited declaration, from the first column of one line to the first column of
    /// another, and its neighbours if it no longer ends cleanly. It is the whole text when the edit
    /// can reach that far, as it can while brackets are unbalanced.
    pub fn edit(
        &mut self,
        range: Range<usize>,
        replacement: impl AsRef<[u8]>,
    ) -> Result<Range<usize>, EditError> {
        let (replacement, length) = (replacement.as_ref(), self.file.tokens().source().len());
        if range.start > range.end || range.end > length {
            return Err(EditError::OutsideText { range, length });
        }
        let new_length = length - range.len() + replacement.len();
        if new_length > MAX_SOURCE_BYTES {
            return Err(EditError::TooLarge);
        }
        let edited = |document: &Self, bytes: &Range<usize>| {
            let source = document.file.tokens().source();
            [&source[bytes.start..range.start], replacement, &source[range.end..bytes.end]].concat()
        };
        let edition = self.file.tokens().edition();
        for reach in REACHES {
            let window = self.window(&range, reach);
            let region = self.region(&window);
            if region.bytes == (0..length) {
                break;
            }
            let tokens = lex_in(edited(self, &region.bytes), edition);
            if !lexes_in_place(&self.file, &region, &tokens) {
                continue;
            }
            let lines = Self::parse(tokens, self.boundaries[window.start].file_order);
            if self.parses_in_place(&window, &lines) {
                let reparsed =
                    region.bytes.start..region.bytes.start + lines.file.tokens().source().len();
                self.replace(window, &region, lines);
                return Ok(reparsed);
            }
        }
        *self = Self::new_in(edited(self, &(0..length)), edition);
        Ok(0..new_length)
    }

    /// The index of the boundary at the end of the file.
    fn last(&self) -> usize {
        self.boundaries.len() - 1
    }

    fn offset(&self, boundary: Boundary) -> usize {
        self.file.tokens().span(TokenId::new(boundary.token as usize)).start()
    }

    /// The indexes of the nearest firm boundaries around `edit`, at least `reach` declarations away.
    fn window(&self, edit: &Range<usize>, reach: usize) -> Range<usize> {
        let up_to =
            |offset| self.boundaries.partition_point(|&boundary| self.offset(boundary) <= offset);
        let start = up_to(edit.start).saturating_sub(1 + reach).min(self.last().saturating_sub(1));
        let end = up_to(edit.end) + reach;
        let is_firm = |&index: &usize| self.ends_cleanly(index) && self.starts_cleanly(index);
        (1..=start).rfind(is_firm).unwrap_or(0)
            ..(end..self.last()).find(is_firm).unwrap_or(self.last())
    }

    fn region(&self, window: &Range<usize>) -> Region {
        let (start, end) = (self.boundaries[window.start], self.boundaries[window.end]);
        let first_byte = if window.start == 0 { 0 } else { self.offset(start) };
        let last_byte = if window.end == self.last() {
            self.file.tokens().source().len()
        } else {
            self.offset(end)
        };
        Region {
            bytes: first_byte..last_byte,
            tokens: start.token as usize..end.token as usize,
            nodes: start.node as usize..end.node as usize,
        }
    }

    /// Whether the declaration before the boundary ended on its own `;` or `}`, and so was not
    /// affected by what follows.
    fn ends_cleanly(&self, index: usize) -> bool {
        index > 0 && !self.file.tree().nodes()[self.boundaries[index].node as usize - 1].has_error()
    }

    /// Whether a declaration's keyword follows in the first column, where neither recovery nor any
    /// message looks further back. `base` can be read as part of an expression.
    fn starts_cleanly(&self, index: usize) -> bool {
        let (tokens, boundary) = (self.file.tokens(), self.boundaries[index]);
        let kind = tokens.kind(TokenId::new(boundary.token as usize));
        let before = tokens.source()[..self.offset(boundary)].last();
        matches!(before, None | Some(b'\n')) && starts_declaration(kind) && kind != TokenKind::Base
    }

    fn parses_in_place(&self, window: &Range<usize>, lines: &Self) -> bool {
        let joins_start = window.start == 0 || lines.starts_cleanly(0);
        let same_order =
            lines.boundaries[lines.last()].file_order == self.boundaries[window.end].file_order;
        // Past the limit, what is said about an error depends on how many come before it.
        let errors = self.file.diagnostics().len() + lines.file.diagnostics().len();
        errors < MAX_ADVISED_ERRORS
            && joins_start
            && (window.end == self.last() || lines.ends_cleanly(lines.last()) && same_order)
    }

    fn replace(&mut self, window: Range<usize>, region: &Region, lines: Self) {
        let (start, old_end) = (self.boundaries[window.start], self.boundaries[window.end]);
        let placed = lines.boundaries.iter().map(|&boundary| Boundary {
            token: boundary.token - 1 + start.token,
            node: boundary.node - 1 + start.node,
            ..boundary
        });
        let new_end = placed.clone().next_back().unwrap_or(start);
        for later in &mut self.boundaries[window.end + 1..] {
            later.token = later.token - old_end.token + new_end.token;
            later.node = later.node - old_end.node + new_end.node;
        }
        self.boundaries.splice(window.start..=window.end, placed);
        splice(&mut self.file, region, lines.file);
    }
}
