//! Whether brackets nest, and which of them the language blames when they do not.

use super::per_bracket::{PerBracket, family};
use super::repair::repair;
use super::search::for_each_of;
use crate::{Code, Diagnostic, Span, TokenId, TokenKind, Tokens};

/// The deepest that brackets may nest.
pub const MAX_NESTING: usize = 10_000;

/// Whether the brackets nest, if they are at most 31 deep. The stack is one word with two bits for
/// each open bracket, and every bracket turns it and flips some bits, so that there is no branch.
#[inline(always)]
pub(super) fn surely_nest(tokens: &mut Tokens) -> bool {
    /// The place above the stack, which an overflow or a closer of another family leaves set.
    const SPILL: u8 = 62;
    const KINDS: usize = TokenKind::ALL.len();
    static TURNS: [u8; KINDS] =
        table!(KINDS, |index| if TokenKind::ALL[index].is_opener() { 2 } else { SPILL });
    static FLIPS: [u64; KINDS] = table!(KINDS, |index| {
        let kind = TokenKind::ALL[index];
        (family(kind) as u64 + 1) << if kind.is_opener() { 0 } else { SPILL }
    });
    use TokenKind::{CloseBrace, CloseParen, CloseSquare, OpenBrace, OpenParen, OpenSquare};
    let brackets = [OpenParen, CloseParen, OpenSquare, CloseSquare, OpenBrace, CloseBrace];
    let (mut stack, mut seen) = (0u64, 0);
    for_each_of(tokens, brackets, |_, _, kind| {
        stack = stack.rotate_left(TURNS[kind as usize].into()) ^ FLIPS[kind as usize];
        seen |= stack;
    });
    stack == 0 && seen >> SPILL == 0
}

struct TooDeep {
    outermost: TokenId,
    first_past_limit: TokenId,
}

/// Reports the brackets that do not nest, and leaves tokens whose brackets do.
pub(super) fn restore_balance(tokens: &mut Tokens) {
    match unmatched(tokens) {
        Ok(unmatched) if unmatched.is_empty() => {}
        Ok(unmatched) => repair(tokens, &unmatched),
        Err(too_deep) => cut_off(tokens, &too_deep),
    }
}

/// The brackets left over when each closer takes the nearest open bracket of its kind, in order.
fn unmatched(tokens: &Tokens) -> Result<Vec<TokenId>, TooDeep> {
    let (mut unmatched, mut open) = (Vec::new(), Vec::new());
    let mut open_count = PerBracket::<usize>::default();
    for token in tokens.ids() {
        let kind = tokens.kind(token);
        if kind.is_opener() {
            if open.len() == MAX_NESTING {
                return Err(TooDeep { outermost: open[0], first_past_limit: token });
            }
            open.push(token);
            open_count[kind] += 1;
        } else if kind.is_closer() && open_count[kind] == 0 {
            unmatched.push(token);
        } else if kind.is_closer() {
            while let Some(opener) = open.pop() {
                open_count[tokens.kind(opener)] -= 1;
                if tokens.kind(opener).closer() == Some(kind) {
                    break;
                }
                unmatched.push(opener);
            }
        }
    }
    unmatched.append(&mut open);
    unmatched.sort();
    Ok(unmatched)
}

/// Makes one invalid token of everything from the outermost open bracket on.
fn cut_off(tokens: &mut Tokens, too_deep: &TooDeep) {
    let message = format!("brackets are nested deeper than the limit of {MAX_NESTING}");
    let culprit = tokens.span(too_deep.first_past_limit);
    tokens.diagnostics = vec![Diagnostic::new(Code::NestingTooDeep, culprit, message)];

    let rest = Span::new(tokens.span(too_deep.outermost).start(), tokens.source.len());
    let kept = too_deep.outermost.index();
    let spans = (0..kept).map(|index| tokens.spans.get(index));
    tokens.spans = spans.chain([rest, tokens.span(tokens.end())]).collect();
    tokens.kinds.splice(kept..tokens.kinds.len() - 1, [TokenKind::Invalid]);
    // What is kept may still have stray closers or skipped openers.
    if let Ok(unmatched) = unmatched(tokens) {
        repair(tokens, &unmatched);
        tokens.diagnostics.truncate(1);
    }
}
