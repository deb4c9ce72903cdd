//! What depends on a token's neighbours: brackets, spacing, and the kinds that share a spelling.

use carbon_syntax::Edition;

use crate::rules::DEEPEST_NESTING;
use crate::{Kind, Spacing, Token};

/// Gives the tokens their spacing and final kinds, or the offset of a bracket that does not nest.
pub(crate) fn settle(tokens: &mut [Token], source: &[u8], edition: Edition) -> Result<(), usize> {
    // A raw name keeps its `r#` here, so that no name has the text of a keyword.
    let texts: Vec<&[u8]> = tokens.iter().map(|token| &source[token.span.clone()]).collect();
    let closers = closers(&texts).map_err(|index| tokens[index].span.start)?;
    for index in 0..tokens.len() {
        tokens[index].spacing = spacing(tokens, &texts, index, source);
    }
    let has_lambdas = edition >= Edition::Y2026;
    for index in 0..tokens.len() {
        let is_named = tokens.get(index + 1).is_some_and(|next| next.kind == Kind::Ident);
        tokens[index].kind = match texts[index..] {
            [b"*", ..] if !tokens[index].spacing.as_infix => Kind::UnaryStar,
            [b"package", b".", ..] => Kind::PackageBeforePeriod,
            [b"extern", b"library", ..] => Kind::ExternBeforeLibrary,
            [b"fn", ..] if has_lambdas && !is_named => Kind::LambdaFn,
            [b"fn" | b"class" | b"interface" | b"constraint" | b"choice" | b"alias", ..]
            | [b"namespace" | b"export", ..]
                if has_lambdas =>
            {
                mark_qualifiers(tokens, &texts, &closers, index + 1);
                continue;
            }
            _ => continue,
        };
    }
    Ok(())
}

/// For each opener the index of its closer; or the index of a bracket that does not nest.
fn closers(texts: &[&[u8]]) -> Result<Vec<usize>, usize> {
    let (mut closers, mut open) = (vec![0; texts.len()], Vec::new());
    for (index, &text) in texts.iter().enumerate() {
        match text {
            b"(" | b"[" | b"{" if open.len() == DEEPEST_NESTING => return Err(index),
            b"(" | b"[" | b"{" => open.push(index),
            b")" | b"]" | b"}" => {
                let opener = open.pop().ok_or(index)?;
                if !matches!((texts[opener], text), (b"(", b")") | (b"[", b"]") | (b"{", b"}")) {
                    return Err(index);
                }
                closers[opener] = index;
            }
            _ => {}
        }
    }
    open.pop().map_or(Ok(closers), Err)
}

/// Side rule 1. It looks at the bytes beside the token, where the fast lexer compares offsets.
fn spacing(tokens: &[Token], texts: &[&[u8]], index: usize, source: &[u8]) -> Spacing {
    let span = &tokens[index].span;
    let before = index == 0 || matches!(source[span.start - 1], b' ' | b'\t' | b'\n');
    let after =
        matches!(source[span.end..], [] | [b' ' | b'\t' | b'\r' | b'\n', ..] | [b'/', b'/', ..]);
    let is_atom = |index: usize| {
        matches!(tokens[index].kind, Kind::Ident | Kind::Int | Kind::Real | Kind::String)
    };
    let as_infix = before == after
        && (before
            || (is_atom(index - 1) || matches!(texts[index - 1], b")" | b"]" | b"}"))
                && (is_atom(index + 1) || matches!(texts[index + 1], b"(")));
    Spacing { before, after, as_infix }
}

/// Steps over each `Ident [...]? (...)? .` from `at` on, and marks its `(`.
fn mark_qualifiers(tokens: &mut [Token], texts: &[&[u8]], closers: &[usize], mut at: usize) {
    let is = |at: usize, text: &str| texts.get(at) == Some(&text.as_bytes());
    let after_group = |at: usize, opener| if is(at, opener) { closers[at] + 1 } else { at };
    while tokens.get(at).is_some_and(|token| token.kind == Kind::Ident) {
        let paren = after_group(at + 1, "[");
        let period = after_group(paren, "(");
        if !is(period, ".") {
            return;
        }
        if paren < period {
            tokens[paren].kind = Kind::QualifierParen;
        }
        at = period + 1;
    }
}
