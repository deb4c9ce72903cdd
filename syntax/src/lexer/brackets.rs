//! Whether brackets nest, and which of them the language blames when they do not.

use super::repair::repair;
use crate::{Code, Diagnostic, Span, TokenId, TokenKind, Tokens};

/// The deepest that brackets may nest.
pub const MAX_NESTING: usize = 10_000;

/// The check that runs while lexing. Its stack is one word, with two bits for each open bracket:
/// the top bits of its ASCII code, which it shares with its partner and with no other bracket.
#[derive(Clone, Copy, Default)]
pub(super) struct Nesting {
    open: u64,
    /// Not zero after a mismatch, or after the stack has overflowed.
    doubt: u64,
}

impl Nesting {
    #[inline(always)]
    pub(super) fn open(&mut self, opener: u8) {
        self.doubt |= self.open >> 62;
        self.open = self.open << 2 | u64::from(opener >> 5);
    }

    #[inline(always)]
    pub(super) fn close(&mut self, closer: u8) {
        self.doubt |= (self.open & 0b11) ^ u64::from(closer >> 5);
        self.open >>= 2;
    }

    /// Whether the brackets are known to nest. If not, [`restore_balance`] has to look.
    pub(super) fn is_sound(&self) -> bool {
        self.doubt == 0 && self.open == 0
    }
}

/// One value for each of `()`, `[]` and `{}`, indexed by either bracket of the pair.
#[derive(Default)]
pub(super) struct PerBracket<T>([T; 3]);

fn family(bracket: TokenKind) -> usize {
    match bracket.plain() {
        TokenKind::OpenParen | TokenKind::CloseParen => 0,
        TokenKind::OpenSquare | TokenKind::CloseSquare => 1,
        _ => 2,
    }
}

impl<T> std::ops::Index<TokenKind> for PerBracket<T> {
    type Output = T;

    fn index(&self, bracket: TokenKind) -> &T {
        &self.0[family(bracket)]
    }
}

impl<T> std::ops::IndexMut<TokenKind> for PerBracket<T> {
    fn index_mut(&mut self, bracket: TokenKind) -> &mut T {
        &mut self.0[family(bracket)]
    }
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
    tokens.kinds.splice(kept..tokens.kinds.len() - 1, [TokenKind::Invalid]);
    tokens.spans.splice(kept..tokens.spans.len() - 1, [rest]);
    // What is kept may still have stray closers or skipped openers.
    if let Ok(unmatched) = unmatched(tokens) {
        repair(tokens, &unmatched);
        tokens.diagnostics.truncate(1);
    }
}
