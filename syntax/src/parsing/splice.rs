//! Replaces some lines of a parsed file with others that were lexed and parsed alone.

use std::ops::Range;
use std::sync::OnceLock;

use crate::lexer::range_directive;
use crate::{Code, Diagnostic, Node, ParsedFile, Span, TokenId, TokenKind, Tokens};

/// Whole top-level declarations of a file, from the start of a line to the start of another.
/// The ranges of tokens and nodes leave out the file's first and last.
#[derive(Clone, Debug)]
pub struct Region {
    /// Its bytes.
    pub bytes: Range<usize>,
    /// The indexes of its tokens.
    pub tokens: Range<usize>,
    /// The indexes of its nodes.
    pub nodes: Range<usize>,
}

/// Whether lexing `lines` in the place of `region` would give the tokens that they have alone, and
/// leave those of the rest of `file` as they are.
pub fn lexes_in_place(file: &ParsedFile, region: &Region, lines: &Tokens) -> bool {
    let old = file.tokens();
    let opens_comment = |token: TokenId| {
        lines.kind(token) == TokenKind::Slash
            && lines.source[lines.span(token).start()..].starts_with(b"/*")
    };
    // Only a broken file can have a `/*` that is waiting for its end.
    let closes_comment = !file.is_valid() && memchr::memmem::find(&lines.source, b"*/").is_some();
    let old_comments = &old.comments[within(&old.comments, &region.bytes, |comment| *comment)];
    !has_far_reaching_error(old)
        && !has_far_reaching_error(lines)
        && !closes_comment
        && !lines.ids().any(opens_comment)
        && directives(old, old_comments).eq(directives(lines, &lines.comments))
}

/// Whether the lexer met an error whose report or repair depends on distant text.
fn has_far_reaching_error(tokens: &Tokens) -> bool {
    use Code::{InvalidLineEnding, NestingTooDeep, SourceTooLarge, UnpairedDirective};
    let reaches_far = |found: &Diagnostic| {
        matches!(
            found.code,
            SourceTooLarge | NestingTooDeep | InvalidLineEnding | UnpairedDirective
        )
    };
    // A block string that runs on takes the place of every later error.
    let may_run_on = |found: &Diagnostic| {
        let literal = || tokens.span(tokens.at_or_after(found.span.start()));
        matches!(found.code, Code::InvalidBlockString | Code::UnterminatedLiteral)
            && tokens.source[literal().range()].starts_with(b"'''")
    };
    !tokens.repairs.is_empty()
        || tokens.diagnostics.iter().any(|found| reaches_far(found) || may_run_on(found))
}

fn directives<'a>(tokens: &'a Tokens, comments: &'a [Span]) -> impl Iterator<Item = &'a [u8]> {
    comments.iter().filter_map(|&comment| range_directive(&tokens.source, comment))
}

/// Puts `lines` in the place of `region`. The caller vouches that a full parse would give the same.
pub fn splice(file: &mut ParsedFile, region: &Region, lines: ParsedFile) {
    let ((old, old_parse), (new, parse)) = (file.parts_mut(), lines.into_parts());
    let inner = 1..new.kinds.len() - 1;
    let bytes = Shift::new(region.bytes.start, &region.bytes, new.source.len());
    let tokens = Shift::new(region.tokens.start - 1, &region.tokens, inner.len());
    // An error at the very end of the file belongs to the last lines.
    let is_last = region.bytes.end == old.source.len();
    let owned = region.bytes.start..region.bytes.end + usize::from(is_last);

    // The tokens at the file's two ends move with the lines that reach them.
    let widen = |tokens: &Range<usize>| {
        tokens.start - usize::from(region.bytes.start == 0)..tokens.end + usize::from(is_last)
    };
    let mut spans: Vec<Span> = widen(&inner).map(|index| new.spans.get(index)).collect();
    spans.iter_mut().for_each(|span| span.shift(bytes.new));
    old.spans.splice(widen(&region.tokens), &spans, bytes.later.cast_signed() as isize);
    old.source.splice(region.bytes.clone(), new.source);
    old.kinds.splice(region.tokens.clone(), new.kinds[inner].iter().copied());
    let stale = within(&old.comments, &owned, |span| *span);
    bytes.replace(&mut old.comments, stale, &new.comments, Span::shift);
    for (old, new) in
        [(&mut old.diagnostics, new.diagnostics), (&mut old_parse.diagnostics, parse.diagnostics)]
    {
        let stale = within(old, &owned, |diagnostic| diagnostic.span);
        bytes.replace(old, stale, &new, Diagnostic::shift);
    }
    let nodes = &parse.tree.nodes()[1..parse.tree.nodes().len() - 1];
    tokens.replace(old_parse.tree.nodes_mut(), region.nodes.clone(), nodes, Node::shift);
    (old.layout, old.lines) = (OnceLock::new(), OnceLock::new());
}

/// The indexes of those sorted `items` that start in `bytes`.
fn within<T>(items: &[T], bytes: &Range<usize>, span: impl Fn(&T) -> Span) -> Range<usize> {
    let before = |offset| items.partition_point(|item| span(item).start() < offset);
    before(bytes.start)..before(bytes.end)
}

/// How far the new items move into place, and how far those after them move along.
struct Shift {
    new: u32,
    later: u32,
}

impl Shift {
    fn new(origin: usize, old: &Range<usize>, new_length: usize) -> Self {
        Self { new: origin as u32, later: (new_length as u32).wrapping_sub(old.len() as u32) }
    }

    fn replace<T: Clone>(
        &self,
        items: &mut Vec<T>,
        stale: Range<usize>,
        new: &[T],
        shift: impl Fn(&mut T, u32),
    ) {
        if self.later != 0 {
            items[stale.end..].iter_mut().for_each(|item| shift(item, self.later));
        }
        let placed = stale.start..stale.start + new.len();
        items.splice(stale, new.iter().cloned());
        items[placed].iter_mut().for_each(|item| shift(item, self.new));
    }
}
