//! Splits an expression into tokens, by the keywords of a syntax file.

use crate::keywords::{Keyword, Keywords, is_word_char};
use crate::source::Span;

/// All that a strategy knows of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Terminal {
    Keyword(Keyword),
    /// A name or a number.
    Operand,
    /// A character that starts no token. No rule takes it, and an earlier error still comes first.
    Unknown,
    /// Follows the last token.
    End,
}

impl Terminal {
    pub fn keyword(self) -> Option<Keyword> {
        match self {
            Self::Keyword(keyword) => Some(keyword),
            _ => None,
        }
    }
}

/// An expression as parallel lists. The last terminal, and only that one, is [`Terminal::End`].
pub(crate) struct Tokens<'text> {
    text: &'text str,
    pub terminals: Vec<Terminal>,
    pub spans: Vec<Span>,
}

impl<'text> Tokens<'text> {
    pub fn new(text: &'text str, keywords: &Keywords) -> Self {
        let (mut terminals, mut spans) = (Vec::new(), Vec::new());
        let mut rest = text.trim_start();
        while !rest.is_empty() {
            let (terminal, length) = first_token(rest, keywords);
            let start = text.len() - rest.len();
            terminals.push(terminal);
            spans.push(start..start + length);
            rest = rest[length..].trim_start();
        }
        let end = text.trim_end().len();
        terminals.push(Terminal::End);
        spans.push(end..end);
        Self { text, terminals, spans }
    }

    pub fn text_of(&self, token: usize) -> &'text str {
        &self.text[self.spans[token].clone()]
    }
}

/// The longest token at the start of `text`, and its length. A keyword wins a tie.
fn first_token(text: &str, keywords: &Keywords) -> (Terminal, usize) {
    let operand = operand_length(text);
    match keywords.longest_at_start_of(text) {
        Some(keyword) if keywords.spelling(keyword).len() >= operand => {
            (Terminal::Keyword(keyword), keywords.spelling(keyword).len())
        }
        _ if operand > 0 => (Terminal::Operand, operand),
        _ => (Terminal::Unknown, text.ceil_char_boundary(1)),
    }
}

/// A word, and after a word that starts with a digit, perhaps a fraction.
fn operand_length(text: &str) -> usize {
    let word_length = |text: &str| text.find(|c| !is_word_char(c)).unwrap_or(text.len());
    let is_number = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
    let whole = word_length(text);
    match text[whole..].strip_prefix('.') {
        Some(fraction) if is_number(text) && is_number(fraction) => {
            whole + 1 + word_length(fraction)
        }
        _ => whole,
    }
}

/// Text that gives `terminals` again, with operands named `a`, `b` and so on. One word a terminal.
pub(crate) fn spell(terminals: &[Terminal], keywords: &Keywords) -> Vec<String> {
    let names = (0..).flat_map(|round: usize| {
        let suffix = if round == 0 { String::new() } else { round.to_string() };
        ('a'..='z').map(move |letter| format!("{letter}{suffix}"))
    });
    let mut names = names.filter(|name| keywords.longest_at_start_of(name).is_none());
    let word = |terminal: &Terminal| match *terminal {
        Terminal::Keyword(keyword) => Some(keywords.spelling(keyword).to_owned()),
        Terminal::Operand => names.next(),
        Terminal::Unknown | Terminal::End => None,
    };
    terminals.iter().filter_map(word).collect()
}
