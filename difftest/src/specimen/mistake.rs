//! An error in a source, described in ever more detail.

use std::ops::Range;

use carbon_syntax::operators::{Operator, operators_in};
use carbon_syntax::{Code, NodeKind, TokenId, TokenKind};

use super::{Feature, Specimen};
use crate::opinion::Complaint;
use crate::shape::shown;

const QUOTED_BYTES: usize = 12;

pub(crate) struct Mistake {
    pub(crate) range: Range<usize>,
    /// What is wrong, wherever and with whatever tokens.
    pub(crate) gist: String,
    /// The kinds of the token before it, and of its own.
    pub(crate) tokens: [TokenKind; 2],
    /// From "any error" to one that hardly another source has.
    pub(crate) descriptions: Vec<Feature>,
}

impl Mistake {
    /// The detail of the two descriptions that name nothing but its token, and the one before too.
    pub(crate) const BY_TOKENS: u8 = 3;
    /// Descriptions of this detail and more say so much that they need no second example.
    pub(crate) const SPECIFIC: u8 = 5;
    pub(crate) const MOST_DESCRIPTIONS: usize = 11;

    pub(super) fn new(specimen: &Specimen, error: &Complaint) -> Self {
        let (tokens, code) = (&specimen.tokens, &error.code);
        let range = error.span.clone().unwrap_or_default();
        let range = range.start.min(specimen.source.len())
            ..range.end.max(range.start).min(specimen.source.len());
        let token = tokens.at_or_after(range.start);
        let [before, found, after] =
            [token.previous(), token, token.next()].map(|token| tokens.kind(token));
        let gist = match error.message.split_once(", found ") {
            Some((expected, _)) => expected.to_owned(),
            None => without_particulars(&error.message),
        };
        let mut texts =
            vec![(0, "any error".to_owned()), (1, format!("any error[{code}]")), (2, gist.clone())];
        if let Some(body) = outermost_body(specimen, token) {
            texts.insert(1, (1, format!("any error in the braces of {}", body.name())));
        }
        let is_lexical = tokens
            .diagnostics()
            .iter()
            .any(|lexical| lexical.span.start() == range.start && lexical.code.name() == code);
        let clashing = error.label.filter(|_| code == Code::MixedOperators.name());
        let clash = clashing.and_then(|label| {
            operator_at(specimen, tokens.at_or_after(label)).zip(operator_at(specimen, token))
        });
        if let Some((first, second)) = clash {
            let levels = [first, second].map(|operator| operator.level.name());
            let [low, high] = [levels[0].min(levels[1]), levels[0].max(levels[1])];
            texts.extend([
                (4, format!("{low} and {high} without parentheses")),
                (5, format!("{} before {} without parentheses", levels[0], levels[1])),
                (
                    6,
                    format!(
                        "{} before {} without parentheses",
                        first.node.name(),
                        second.node.name()
                    ),
                ),
            ]);
        } else if is_lexical {
            let quoted =
                shown(&specimen.source[range.start..range.end.min(range.start + QUOTED_BYTES)]);
            texts.extend([
                (4, format!("{gist}, in {found}")),
                (5, format!("{}, in {found}", error.message)),
                (5, format!("{}, at `{quoted}`", error.message)),
                (6, format!("{}, in {found}, at `{quoted}`", error.message)),
            ]);
        } else {
            let place = enclosing(specimen, token).map_or("the file", NodeKind::name);
            texts.extend([
                (Self::BY_TOKENS, format!("an error at {found}")),
                (Self::BY_TOKENS, format!("an error at {found} after {before}")),
                (4, format!("{gist}, in {place}")),
                (5, format!("{gist}, at {found}")),
                (6, format!("{gist}, at {found}, in {place}")),
                (7, format!("{gist}, at {found} after {before}, in {place}")),
                (8, format!("{gist}, at {found} between {before} and {after}, in {place}")),
            ]);
        }
        let descriptions =
            texts.into_iter().map(|(detail, text)| Feature::Mistake { detail, text }).collect();
        Self { range, gist, tokens: [before, found], descriptions }
    }
}

/// The message without what it quotes or counts.
fn without_particulars(message: &str) -> String {
    let parts =
        message.split('`').enumerate().map(|(index, part)| if index % 2 == 0 { part } else { "_" });
    let text = parts.collect::<Vec<_>>().join("`");
    let is_number =
        |word: &str| word.contains(|c: char| c.is_ascii_digit()) || word.starts_with("U+");
    text.split(' ')
        .map(|word| if is_number(word) { "_" } else { word })
        .collect::<Vec<_>>()
        .join(" ")
}

fn operator_at(specimen: &Specimen, token: TokenId) -> Option<&'static Operator> {
    let (operators, tokens) = (operators_in(specimen.edition()), &specimen.tokens);
    let (before, kind) = (tokens.kind(token.previous()), tokens.kind(token));
    let follows_operand = before.is_closer()
        || before.spelling().is_none()
        || before == TokenKind::UnaryStar && !tokens.has_space_before(token.previous());
    let (prefix, other) = (operators.before_operand(kind), operators.after_operand(kind));
    if follows_operand { other.or(prefix) } else { prefix.or(other) }
}

/// The innermost bracketing construct that was still open at `token`.
fn enclosing(specimen: &Specimen, token: TokenId) -> Option<NodeKind> {
    let is_open = |&id: &_| {
        let node = specimen.tree.node(id);
        node.kind().shape().first_child.is_some() && (node.has_error() || node.token() >= token)
    };
    let open = specimen.lineage(specimen.owner(token.previous())?).find(is_open)?;
    // Which node closes a broken construct is a guess, but not which one opens it.
    specimen.kind(open).shape().first_child
}

/// The node that opens the outermost braces round `token`. Some parsers skip all that is in those.
fn outermost_body(specimen: &Specimen, token: TokenId) -> Option<NodeKind> {
    let tokens = &specimen.tokens;
    let is_round_it = |&opener: &TokenId| {
        tokens.kind(opener) == TokenKind::OpenBrace && tokens.partner(opener) >= token
    };
    let opener = tokens.ids().take(token.index()).find(is_round_it)?;
    Some(specimen.kind(specimen.owner(opener)?))
}
