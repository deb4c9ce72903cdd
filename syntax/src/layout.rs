//! Lines, indentation and bracket partners by token. Only broken code needs them, so they are
//! computed on first use.

use crate::source::content_start;
use crate::{TokenId, TokenKind, Tokens};

/// Keeps the time for one guess constant.
const MAX_STEPS_TO_ITEM_START: usize = 64;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Placement {
    pub(crate) starts_line: bool,
    /// The indentation of the token's line, in bytes.
    pub(crate) indent: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct Layout {
    placements: Vec<Placement>,
    partners: Vec<TokenId>,
}

pub(crate) fn placements(tokens: &Tokens) -> Vec<Placement> {
    let mut gap_start = content_start(&tokens.source);
    let mut indent = 0;
    let place = |token: TokenId| {
        if token.index() == 0 || token == tokens.end() {
            return Placement { starts_line: true, indent: 0 };
        }
        let span = tokens.span(token);
        let gap = &tokens.source[gap_start..span.start()];
        gap_start = span.end();
        let line_start = gap.iter().rposition(|&byte| byte == b'\n').map(|newline| newline + 1);
        let line_start = line_start.or((token.index() == 1).then_some(0));
        if let Some(line_start) = line_start {
            indent = (gap.len() - line_start) as u32;
        }
        Placement { starts_line: line_start.is_some(), indent }
    };
    tokens.ids().map(place).collect()
}

fn partners(tokens: &Tokens) -> Vec<TokenId> {
    let mut partners: Vec<TokenId> = tokens.ids().collect();
    let mut open = Vec::new();
    for (index, kind) in tokens.kinds.iter().enumerate() {
        if kind.is_opener() {
            open.push(index);
        } else if kind.is_closer()
            && let Some(opener) = open.pop()
        {
            partners.swap(opener, index);
        }
    }
    partners
}

impl Tokens {
    fn layout(&self) -> &Layout {
        self.layout
            .get_or_init(|| Layout { placements: placements(self), partners: partners(self) })
    }

    /// The bracket that pairs with `token`, or `token` itself if it is no bracket.
    pub fn partner(&self, token: TokenId) -> TokenId {
        self.layout().partners[token.index()]
    }

    /// The token after `token`, or after the whole bracket group that it opens.
    pub fn after_group(&self, token: TokenId) -> TokenId {
        self.partner(token).max(token).next()
    }

    /// Whether `token` is the first on its line.
    pub fn starts_line(&self, token: TokenId) -> bool {
        self.layout().placements[token.index()].starts_line
    }

    /// Whether `token` starts a later line that is indented no deeper than the line of `earlier`.
    pub fn outdents(&self, token: TokenId, earlier: TokenId) -> bool {
        let indent = |token: TokenId| self.layout().placements[token.index()].indent;
        token > earlier && self.starts_line(token) && indent(token) <= indent(earlier)
    }

    /// Whether `token` probably lies past the declaration or statement that starts at `first`: it
    /// is a closing bracket or the end of the file, it outdents, or it is a keyword like `fn`.
    pub fn is_past_item(&self, token: TokenId, first: TokenId) -> bool {
        let kind = self.kind(token);
        let starts_another =
            kind.suggests_new_item() && self.kind(token.next()) != TokenKind::Colon;
        kind.is_closer()
            || kind == TokenKind::FileEnd
            || starts_another
            || self.outdents(token, first)
    }

    /// The token that probably starts the declaration or statement which `token` would continue.
    /// For parsers that do not keep that on their stack.
    pub fn item_start_before(&self, token: TokenId) -> TokenId {
        use TokenKind::{CloseBrace, FileStart, OpenBrace, Semi, Var};
        let mut first = token.previous();
        for _ in 0..MAX_STEPS_TO_ITEM_START {
            first = first.min(self.partner(first));
            let (before, kind) = (self.kind(first.previous()), self.kind(first));
            let is_keyword = kind.suggests_new_item() || kind == Var;
            if is_keyword || matches!(before, FileStart | Semi | OpenBrace | CloseBrace) {
                break;
            }
            first = first.previous();
        }
        first
    }
}
