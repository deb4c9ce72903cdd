//! Parses one line of a syntax file.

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
}

pub(super) struct RuleLine {
    pub name: String,
    pub name_span: Span,
    pub associativity: Associativity,
    pub priority: Mention,
    pub parts: Vec<WrittenPart>,
}

impl RuleLine {
    pub fn is_atom(&self) -> bool {
        [self.parts.first(), self.parts.last()].iter().all(|end| *end != Some(&WrittenPart::Value))
    }
}

/// A value's name is only for the reader, so it is not kept.
#[derive(PartialEq, Eq, Hash)]
pub(super) enum WrittenPart {
    Keyword(String),
    Value,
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

pub(super) fn parse(source: &Source, line: Span) -> Result<Line, Diagnostic> {
    let words = words::split(source, line)?;
    let Some(last) = words.last() else { return Ok(Line::Blank) };
    let mut parser = LineParser { source, words: &words, end: last.span.end };
    match parser.bare() {
        Some("syntax") => parser.rule().map(Line::Rule),
        Some("order") => parser.order().map(Line::Order),
        _ => Err(parser.expected("`syntax`, `order` or a `#` comment")),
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
        let name = self.name().ok_or_else(|| self.expected("the rule's name"))?.to_owned();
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
        if parts == [WrittenPart::Value] {
            let message = "a rule needs a keyword or a second value";
            return Err(self.source.error(Code::MalformedLine, parts_span, message));
        }
        if parts.len() > limits::PARTS {
            let message = format!("this rule has more parts than the limit of {}", limits::PARTS);
            return Err(self.source.error(Code::Limit, name_span, message));
        }
        Ok(RuleLine { name, name_span, associativity, priority, parts })
    }

    /// `"KEYWORD" | NAME`
    fn part(&mut self) -> Result<WrittenPart, Diagnostic> {
        let part = match self.kind() {
            Some(WordKind::Quoted(keyword)) => WrittenPart::Keyword(keyword.clone()),
            _ if self.name().is_some() => WrittenPart::Value,
            _ => return Err(self.expected("a quoted keyword or the name of a value")),
        };
        self.advance();
        Ok(part)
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
            word => quote(word),
        };
        let message = format!("expected {description}, found {found}");
        self.source.error(Code::MalformedLine, self.span(), message)
    }
}
