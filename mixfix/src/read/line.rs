//! Parses one line of a syntax file.

use super::advice;
use super::priority::{BadDecimal, Decimal, Priority};
use super::words::{self, Word, WordKind};
use crate::diagnostic::quote;
use crate::rule::Associativity;
use crate::source::{Source, Span};
use crate::{Code, Diagnostic, limits};

pub(super) enum Line {
    Blank,
    Rule(RuleLine),
    Order(OrderLine),
    /// The places of the names.
    Trailing(Vec<Span>),
}

pub(super) struct RuleLine {
    pub name: String,
    pub name_span: Span,
    pub associativity: Associativity,
    pub priority: Mention,
    pub parts: Vec<WrittenPart>,
}

impl RuleLine {
    /// The keywords, with `None` for each value.
    pub fn shape(&self) -> Vec<Option<&str>> {
        self.parts.iter().map(WrittenPart::keyword).collect()
    }

    pub fn is_atom(&self) -> bool {
        matches!(self.shape()[..], [Some(_)] | [Some(_), .., Some(_)])
    }

    pub fn is_prefix(&self) -> bool {
        matches!(self.shape()[..], [Some(_), .., None])
    }

    pub fn value_priorities(&self) -> impl Iterator<Item = &Mention> {
        self.parts.iter().filter_map(|part| match part {
            WrittenPart::Keyword(_) => None,
            WrittenPart::Value { priority, .. } => priority.as_ref(),
        })
    }
}

pub(super) enum WrittenPart {
    Keyword(String),
    Value { name: String, priority: Option<Mention> },
}

impl WrittenPart {
    pub fn keyword(&self) -> Option<&str> {
        match self {
            Self::Keyword(keyword) => Some(keyword),
            Self::Value { .. } => None,
        }
    }
}

/// Each priority in a group binds tighter than all in the next group.
pub(super) struct OrderLine {
    pub groups: Vec<Vec<Mention>>,
}

/// A priority at one place in the file.
pub(super) struct Mention {
    pub priority: Priority,
    pub span: Span,
}

const LINE_STARTS: &str = "`syntax`, `order`, `trailing` or a `#` comment";

pub(super) fn parse(source: &Source, line: Span) -> Result<Line, Diagnostic> {
    let text = source.text()[line.clone()].trim();
    if let Some(advice) = advice::for_line(text) {
        let start = line.end - source.text()[line].trim_start().len();
        let message = format!("expected {LINE_STARTS}: {advice}");
        return Err(source.error(Code::MalformedLine, start..start + text.len(), message));
    }
    let words = words::split(source, line)?;
    let Some(last) = words.last() else { return Ok(Line::Blank) };
    let mut parser = LineParser { source, words: &words, end: last.span.end };
    match parser.bare() {
        Some("syntax") => parser.rule().map(Line::Rule),
        Some("order") => parser.order().map(Line::Order),
        Some("trailing") => parser.trailing().map(Line::Trailing),
        _ => Err(parser.expected(LINE_STARTS)),
    }
}

struct LineParser<'a> {
    source: &'a Source,
    /// The words that are still to be read.
    words: &'a [Word],
    end: usize,
}

impl<'a> LineParser<'a> {
    /// `syntax NAME ASSOCIATIVITY PRIORITY = PART...`
    fn rule(&mut self) -> Result<RuleLine, Diagnostic> {
        self.advance();
        let name =
            self.name().ok_or_else(|| self.expected("the rule's name, without quotes"))?.to_owned();
        let name_span = self.advance();
        let Some(&WordKind::Arrow(associativity)) = self.kind() else {
            return Err(self.expected("an associativity (`<-`, `->` or `--`)"));
        };
        self.advance();
        let priority = self.priority()?;
        self.expect(WordKind::Equals, "`=`")?;

        let parts_span = self.span().start..self.end;
        let mut parts = vec![self.part()?];
        while !self.words.is_empty() {
            parts.push(self.part()?);
        }
        if matches!(parts[..], [WrittenPart::Value { .. }]) {
            let message = "a rule needs a keyword or a second value";
            return Err(self.source.error(Code::MalformedLine, parts_span, message));
        }
        if parts.len() > limits::PARTS {
            let message = format!("this rule has more parts than the limit of {}", limits::PARTS);
            return Err(self.source.error(Code::Limit, name_span, message));
        }
        Ok(RuleLine { name, name_span, associativity, priority, parts })
    }

    /// `"KEYWORD" | NAME | NAME:PRIORITY`
    fn part(&mut self) -> Result<WrittenPart, Diagnostic> {
        if let Some(WordKind::Quoted(keyword)) = self.kind() {
            self.advance();
            return Ok(WrittenPart::Keyword(keyword.clone()));
        }
        let missing = || self.expected("a quoted keyword or the name of a value");
        let name = self.name().ok_or_else(missing)?.to_owned();
        self.advance();
        let mut priority = None;
        if self.kind() == Some(&WordKind::Colon) {
            self.advance();
            priority = Some(self.priority()?);
        }
        Ok(WrittenPart::Value { name, priority })
    }

    /// `trailing NAME...`
    fn trailing(&mut self) -> Result<Vec<Span>, Diagnostic> {
        self.advance();
        let mut names = Vec::new();
        while names.is_empty() || !self.words.is_empty() {
            self.name().ok_or_else(|| self.expected("the name of a prefix rule"))?;
            names.push(self.advance());
        }
        Ok(names)
    }

    /// `order PRIORITY... (> PRIORITY...)+`
    fn order(&mut self) -> Result<OrderLine, Diagnostic> {
        self.advance();
        let mut groups = vec![self.group()?];
        while groups.len() < 2 || !self.words.is_empty() {
            self.expect(WordKind::Greater, "`>`")?;
            groups.push(self.group()?);
        }
        Ok(OrderLine { groups })
    }

    fn group(&mut self) -> Result<Vec<Mention>, Diagnostic> {
        let mut group = vec![self.priority()?];
        while self.bare().is_some() {
            group.push(self.priority()?);
        }
        Ok(group)
    }

    /// `NUMBER | NAME`
    fn priority(&mut self) -> Result<Mention, Diagnostic> {
        let priority = match (self.name(), self.bare().map(Decimal::parse)) {
            (Some(name), _) => Priority::Named(name.to_owned()),
            (_, Some(Ok(number))) => Priority::Number(number),
            (_, Some(Err(BadDecimal::TooLong))) => {
                let limit = limits::PRIORITY_DIGITS;
                let message = format!("this priority has more digits than the limit of {limit}");
                return Err(self.source.error(Code::Limit, self.span(), message));
            }
            _ => return Err(self.expected("a priority (a number or the name of a level)")),
        };
        Ok(Mention { priority, span: self.advance() })
    }

    fn kind(&self) -> Option<&'a WordKind> {
        self.words.first().map(|word| &word.kind)
    }

    fn span(&self) -> Span {
        self.words.first().map_or(self.end..self.end, |word| word.span.clone())
    }

    fn bare(&self) -> Option<&'a str> {
        (self.kind() == Some(&WordKind::Bare)).then(|| &self.source.text()[self.span()])
    }

    fn name(&self) -> Option<&'a str> {
        self.bare().filter(|word| word.starts_with(|c: char| c.is_alphabetic() || c == '_'))
    }

    /// Steps over a word and returns its place.
    fn advance(&mut self) -> Span {
        let span = self.span();
        self.words = &self.words[1..];
        span
    }

    fn expect(&mut self, kind: WordKind, description: &str) -> Result<Span, Diagnostic> {
        if self.kind() == Some(&kind) {
            Ok(self.advance())
        } else {
            Err(self.expected(description))
        }
    }

    fn expected(&self, description: &str) -> Diagnostic {
        let found = match &self.source.text()[self.span()] {
            "" => "the end of the line".to_owned(),
            word => match advice::for_rest(word) {
                Some(advice) => format!("{}: {advice}", quote(word)),
                None => quote(word),
            },
        };
        let message = format!("expected {description}, found {found}");
        self.source.error(Code::MalformedLine, self.span(), message)
    }
}
