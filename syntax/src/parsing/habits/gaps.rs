//! Rewrites of what stands between tokens.

use super::site::Site;
use crate::{Code, Edit, Edition, Span};

const MAX_COMMENT_BYTES: usize = 4096;

/// The invisible character at the error as a space, or as nothing if it has no width.
pub(super) fn blank(site: &Site) -> Option<Vec<Edit>> {
    let found = str::from_utf8(site.bytes(site.error.span)).ok()?;
    let is_space = found.chars().all(char::is_whitespace);
    site.is_in_gap().then(|| vec![Edit::new(site.error.span, if is_space { " " } else { "" })])
}

/// The comment at the error as one that Carbon accepts.
pub(super) fn comment(site: &Site) -> Option<Vec<Edit>> {
    let (source, start) = (site.tokens.source(), site.error.span.start());
    let line = site.line(start)?;
    if site.error.code == Code::CommentWithoutSpace {
        let is_doc_mark =
            matches!(source[start..line.end()], [b'/' | b'!'] | [b'/' | b'!', b' ', ..]);
        let mark = Span::new(start, start + 1);
        return Some(vec![if is_doc_mark {
            Edit::new(mark, "")
        } else {
            Edit::insert(start, " ")
        }]);
    }
    let comment = match site.error.code {
        Code::BlockComment => site.error.span,
        _ => Span::new(start, line.end()),
    };
    let line_break = site.line_break(start);
    let text = lines(site.bytes(comment))?.join(&line_break);
    let before = site.bytes(Span::new(line.start(), start));
    let after = site.bytes(Span::new(comment.end(), site.line(comment.end())?.end()));
    let may_trail = site.tokens.edition() != Edition::Y2025;
    if after.trim_ascii().is_empty() && (may_trail || before.trim_ascii().is_empty()) {
        return Some(vec![Edit::new(comment, text)]);
    }

    // It moves above its line, unless that line starts inside a block string.
    let first = line.start() + before.len() - before.trim_ascii_start().len();
    if site.tokens.span(site.tokens.at_or_after(line.start())).start() < line.start() {
        return None;
    }
    let blanks_before = before.len() - before.trim_ascii_end().len();
    let blanks_after = after.len() - after.trim_ascii_start().len();
    if first == start {
        return Some(vec![Edit::new(
            Span::new(start, comment.end() + blanks_after),
            text + &line_break,
        )]);
    }
    let removal = match after.first() {
        None | Some(b' ' | b'\t' | b')' | b',' | b';') => {
            Edit::new(Span::new(start - blanks_before, comment.end()), "")
        }
        _ if blanks_before > 0 || before.ends_with(b"(") => Edit::new(comment, ""),
        _ => Edit::new(comment, " "),
    };
    // Putting it before the indentation keeps it clear of an edit to the line's first token.
    let (line_end, indent) = line_break.split_at(line_break.find('\n')? + 1);
    Some(vec![Edit::insert(line.start(), [indent, &text, line_end].concat()), removal])
}

/// The lines of a `#`, `//` or `/* */` comment, each after `// `.
fn lines(comment: &[u8]) -> Option<Vec<String>> {
    // What a directive means depends on where it stands.
    let comment = str::from_utf8(comment)
        .ok()
        .filter(|it| it.len() <= MAX_COMMENT_BYTES && !it.starts_with("//@"))?;
    let inside = match comment.strip_prefix("/*") {
        Some(block) => block.strip_suffix("*/")?.trim_start_matches(['*', '!']).trim(),
        None => comment.trim_start_matches(['#', '/']).trim(),
    };
    let line = |text: &str| {
        let text = text.trim();
        let text = if text == "*" { "" } else { text.strip_prefix("* ").unwrap_or(text) };
        format!("// {text}").trim_end().to_owned()
    };
    Some(inside.split('\n').map(line).collect())
}
