//! Finds the rules whose pattern lies over an error.

use super::cursor::Cursor;
use super::holes::Capture;
use super::index::{candidates, set_bits};
use super::site::Site;
use super::table::{Condition, Element, FirstLiteral, Habit, KEYS, Rewrite, Rule, key};
use crate::{Edit, Span, TokenId};

/// How many tokens before an error a match may begin, and how many after it its first literals may be.
const MAX_TOKENS_BEFORE: usize = 48;
const MAX_TOKENS_AFTER: usize = u64::BITS as usize - MAX_TOKENS_BEFORE;

/// A rule whose pattern fits.
pub(in crate::parsing) struct Match {
    rule: &'static Rule,
    captures: Vec<Capture>,
    /// The bytes between `<[` and `]>`.
    replaced: Span,
    /// The token after all that the pattern took.
    pub(in crate::parsing) end: TokenId,
    /// Where the error belongs: at `@mark`, or else where it is, up to the end of a literal there.
    pub(in crate::parsing) place: Span,
}

impl Match {
    pub(in crate::parsing) fn habit(&self) -> Habit {
        self.rule.habit
    }

    pub(in crate::parsing) fn is_sure(&self) -> bool {
        self.rule.is_sure
    }

    /// Whether its edits change only comments and white space.
    pub(in crate::parsing) fn changes_no_token(&self) -> bool {
        matches!(self.rule.rewrite, Some(Rewrite::Gap(_)))
    }

    /// The edits that may mend the error, in order. Nobody has tried them yet.
    pub(in crate::parsing) fn edits(&self, site: &Site) -> Option<Vec<Edit>> {
        let edits = match self.rule.rewrite.as_ref()? {
            Rewrite::Template(template) => template.edits(site, self.replaced, &self.captures)?,
            Rewrite::Procedure(rewrite) | Rewrite::Gap(rewrite) => rewrite(site)?,
        };
        (edits.first()?.span.start() >= site.floor).then_some(edits)
    }

    /// A message or help with its holes filled in.
    pub(in crate::parsing) fn fill(&self, site: &Site, text: &str) -> String {
        self.captures.iter().fold(text.to_owned(), |text, capture| {
            let source = site.bytes(capture.span);
            let quoted = crate::printable(
                &source[..source.len().min(crate::parsing::explain::MAX_QUOTED_BYTES)],
            );
            text.replace(&format!("${}", capture.name), &quoted)
        })
    }
}

/// The matches at `site`, in the table's order.
pub(in crate::parsing) fn matches<'a>(site: &'a Site) -> impl Iterator<Item = Match> + 'a {
    let (tokens, first, error) = (site.tokens, site.item.first.index(), site.token.index());
    let earliest = first.max(error.saturating_sub(MAX_TOKENS_BEFORE));
    let nearby = (earliest..tokens.kinds().len().min(error + MAX_TOKENS_AFTER)).map(TokenId::new);
    let keys: Vec<usize> = nearby.map(|token| key(site.bytes(tokens.span(token)))).collect();
    // For each key, a bit for each nearby token that has it.
    let mut places = vec![0u64; KEYS];
    keys.iter().enumerate().for_each(|(index, &key)| places[key] |= 1 << index);
    let (is_in_gap, last_start) = (site.is_in_gap(), after_modifiers(site).index().min(error));
    candidates(&keys).filter_map(move |rule| {
        // The token after a gap has nothing to do with an error in it.
        let is_for_gaps = || rule.conditions.iter().any(|it| matches!(it, Condition::Code(_)));
        if !rule.conditions.iter().all(|it| holds(it, site)) || is_in_gap && !is_for_gaps() {
            return None;
        }
        let match_from = |start| match_at(rule, site, TokenId::new(start));
        if let Some(Element::AtStart) = rule.pattern.first() {
            return (first..=last_start).find_map(match_from);
        }
        let mut starts = (2 << (error - earliest)) - 1;
        starts &= u64::MAX << (error - earliest).saturating_sub(rule.reach);
        if let Some(FirstLiteral { tokens_before, keys }) = &rule.first_literal {
            starts &= keys.iter().fold(0, |found, &key| found | places[key]) >> tokens_before;
        }
        set_bits(starts).find_map(|index| match_from(earliest + index))
    })
}

fn holds(condition: &Condition, site: &Site) -> bool {
    match condition {
        Condition::Edition(edition) => site.tokens.edition() == *edition,
        Condition::Code(code) => site.error.code == *code,
        Condition::Scopes(scopes) => site.item.scope.is_some_and(|scope| scopes.contains(&scope)),
    }
}

fn after_modifiers(site: &Site) -> TokenId {
    use crate::TokenKind::*;
    let is_modifier = |token: &TokenId| {
        matches!(
            site.kind(*token),
            Private | Protected | Virtual | Abstract | Override | Final | Static | Extern
        )
    };
    let tokens = std::iter::successors(Some(site.item.first), |token| Some(token.next()));
    tokens.take(MAX_TOKENS_AFTER).find(|token| !is_modifier(token)).unwrap_or(site.item.first)
}

/// No hole backtracks, so this takes time in proportion to what the pattern covers.
fn match_at(rule: &'static Rule, site: &Site, start: TokenId) -> Option<Match> {
    let (mut at, mut open, mut close, mut place) = (start, start, None, site.error.span);
    let mut captures: Vec<Capture> = Vec::new();
    for (index, element) in rule.pattern.iter().enumerate() {
        match element {
            Element::Literal(texts) => {
                let end = texts.iter().find_map(|text| site.after(at, text))?;
                if (at..end).contains(&site.token) && place == site.tokens.span(site.token) {
                    place = site.span(site.token, end);
                }
                at = end;
            }
            Element::Hole(name, hole) => {
                let takes_tokens =
                    |it: &&Element| matches!(it, Element::Literal(_) | Element::Hole(..));
                let stops = match rule.pattern[index + 1..].iter().find(takes_tokens) {
                    Some(Element::Literal(texts)) => texts.as_slice(),
                    _ => &[],
                };
                let capture = hole.capture(name, Cursor { site, at, stops, leads: at == start })?;
                let earlier = captures.iter().find(|earlier| earlier.name == *name);
                if earlier
                    .is_some_and(|earlier| site.bytes(earlier.span) != site.bytes(capture.span))
                {
                    return None;
                }
                at = capture.end;
                captures.push(capture);
            }
            Element::Check(check) => check(site, at).then_some(())?,
            Element::AtStart => {}
            Element::AtError => (at == site.token).then_some(())?,
            Element::Open => open = at,
            Element::Close => close = Some(at),
            Element::Mark if at.next() == site.token => place = site.tokens.span(at),
            Element::Mark => (at <= site.token).then_some(())?,
        }
    }
    let replaced = match close.unwrap_or(at) {
        // What is inserted belongs to the token before it.
        close if close == open => {
            let end = site.tokens.span(open.previous()).end();
            Span::new(end, end)
        }
        close => site.span(open, close),
    };
    let is_over_error = site.token <= at && site.tokens.span(start).start() + 1 >= site.floor;
    is_over_error.then_some(Match { rule, captures, replaced, end: at, place })
}
