//! The plainest way to write a source, so that cases with one cause end up alike.

use carbon_grammar::{plain_gap, plain_spelling};
use carbon_syntax::TokenId;
use carbon_syntax::operators::Fixity;

use crate::specimen::Specimen;

/// The plainest gap before `token`.
pub(super) fn gap(specimen: &Specimen, token: TokenId) -> &'static str {
    let fixity = |token| match specimen.kind(specimen.owner(token)?).name() {
        name if name.starts_with("PrefixOperator") => Some(Fixity::Prefix),
        name if name.starts_with("PostfixOperator") => Some(Fixity::Postfix),
        _ => None,
    };
    let [before, after] =
        [token.previous(), token].map(|token| (specimen.tokens.kind(token), fixity(token)));
    plain_gap(before, after)
}

/// The plainest text of `token`.
pub(super) fn spelling(specimen: &Specimen, token: TokenId) -> Option<&'static str> {
    plain_spelling(specimen.tokens.kind(token)).filter(|_| !specimen.tokens.is_made_up(token))
}

fn text(specimen: &Specimen, token: TokenId) -> &[u8] {
    &specimen.source[specimen.tokens.span(token).range()]
}

pub(super) fn write(specimen: &Specimen, tokens_too: bool) -> Vec<u8> {
    let parts = specimen.tokens.ids().skip(1).flat_map(|token| {
        let plain = spelling(specimen, token).filter(|_| tokens_too);
        [gap(specimen, token).as_bytes(), plain.map_or(text(specimen, token), str::as_bytes)]
    });
    parts.flatten().copied().collect()
}

/// How many gaps and tokens are not written in the plainest way.
pub(crate) fn oddness(specimen: &Specimen) -> usize {
    let odd_parts = |token| {
        usize::from(specimen.source[specimen.gap(token)] != *gap(specimen, token).as_bytes())
            + usize::from(
                spelling(specimen, token)
                    .is_some_and(|plain| plain.as_bytes() != text(specimen, token)),
            )
    };
    specimen.tokens.ids().skip(1).map(odd_parts).sum()
}
