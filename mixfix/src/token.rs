//! Splits an expression into tokens, by the keywords of a syntax file.

use crate::Syntax;
use crate::diagnostic::quote;
use crate::keywords::{Keyword, Keywords, is_word_char};
use crate::literal::{QUOTES, number_length, string_length};
use crate::rule::Part;
use crate::source::Span;

/// All that a strategy knows of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Terminal {
    Keyword(Keyword),
    /// A name, a number or a string.
    Operand,
    /// A stray character or a malformed literal. No rule takes it, and an earlier error still comes first.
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
    pub fn new(text: &'text str, syntax: &Syntax) -> Self {
        let (mut terminals, mut spans) = (Vec::new(), Vec::new());
        let mut rest = text.trim_start();
        while !rest.is_empty() {
            let (terminal, length) = first_token(rest, terminals.last().copied(), syntax);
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

/// The longest token at the start of `text`, and its length. A keyword wins a tie, and it wins
/// over a string. The point in `a.5` is a keyword too, but not that in `a * .5`.
fn first_token(text: &str, previous: Option<Terminal>, syntax: &Syntax) -> (Terminal, usize) {
    let keywords = &syntax.keywords;
    let keyword = keywords.longest_at_start_of(text);
    let length = |keyword| keywords.spelling(keyword).len();
    let as_token = |keyword| (Terminal::Keyword(keyword), length(keyword));
    if text.starts_with(QUOTES) {
        let string = || string_length(text).map(|length| (Terminal::Operand, length));
        let unclosed = || (Terminal::Unknown, text.find('\n').unwrap_or(text.len()));
        return keyword.map(as_token).or_else(string).unwrap_or_else(unclosed);
    }
    let other = name_or_number(text, keywords);
    let wins = |&keyword: &Keyword| {
        length(keyword) >= other.1 || text.starts_with('.') && can_follow(previous, keyword, syntax)
    };
    keyword.filter(wins).map_or(other, as_token)
}

/// Whether `keyword` starts a rule, or some rule has it after a part that `previous` can end.
fn can_follow(previous: Option<Terminal>, keyword: Keyword, syntax: &Syntax) -> bool {
    let ends = |part: Part| match (previous.map(Terminal::keyword), part) {
        (Some(None), Part::Value(_)) => true,
        (Some(Some(last)), Part::Keyword(other)) => last == other,
        (Some(Some(last)), Part::Value(slot)) => syntax.rules.iter().any(|rule| {
            rule.parts.last() == Some(&Part::Keyword(last)) && syntax.admits(slot, rule.tier)
        }),
        _ => false,
    };
    syntax.rules.iter().any(|rule| {
        let mut places =
            (0..rule.parts.len()).filter(|&at| rule.parts[at] == Part::Keyword(keyword));
        places.any(|at| at == 0 || ends(rule.parts[at - 1]))
    })
}

fn name_or_number(text: &str, keywords: &Keywords) -> (Terminal, usize) {
    let number = number_length(text, keywords);
    let rest = &text[number.unwrap_or(0)..];
    let word = rest.find(|c| !is_word_char(c)).unwrap_or(rest.len());
    match number {
        None if word == 0 => (Terminal::Unknown, text.ceil_char_boundary(1)),
        None => (Terminal::Operand, word),
        Some(length) if word == 0 || keywords.longest_at_start_of(rest).is_some() => {
            (Terminal::Operand, length)
        }
        Some(length) => (Terminal::Unknown, length + word),
    }
}

/// What is wrong with the `text` of a [`Terminal::Unknown`], to follow it in a sentence.
pub(crate) fn flaw(text: &str, keywords: &Keywords) -> String {
    match number_length(text, keywords) {
        Some(length) => {
            let [number, rest] = [&text[..length], &text[length..]].map(quote);
            format!("is not a number: {number} runs into {rest}, which is not a keyword")
        }
        None if text.starts_with(QUOTES) => "is a string with no closing quote on its line".into(),
        None => "is not a keyword, a name or a number".into(),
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
