//! Reads the table of habits, on the first error of a run. A mistake in it fails every test of errors.

use std::sync::LazyLock;

use super::checks::{self, Check};
use super::holes::{self, Hole};
use super::outline::Scope;
use super::site::Site;
use super::template::Template;
use super::{gaps, grouping, literals};
use crate::{Code, Edit, Edition};

/// The first rule that mends an error wins, so the more particular files come first.
const FILES: [&str; 7] = [
    include_str!("table/literals.habits"),
    include_str!("table/editions.habits"),
    include_str!("table/statements.habits"),
    include_str!("table/declarations.habits"),
    include_str!("table/expressions.habits"),
    include_str!("table/types.habits"),
    include_str!("table/slips.habits"),
];

/// How many values [`key`] has.
pub(super) const KEYS: usize = 256;

pub(super) type Procedure = fn(&Site) -> Option<Vec<Edit>>;

/// The rewrites that a template cannot express.
const PROCEDURES: [(&str, Procedure); 9] = [
    ("close_string", literals::close_string),
    ("drop_bracket", grouping::drop_bracket),
    ("close_bracket", grouping::close_bracket),
    ("parenthesize", grouping::parenthesize),
    ("escapes", literals::escapes),
    ("join_strings", literals::join_strings),
    ("number", literals::number),
    ("plain_character", literals::plain_character),
    ("quotes", literals::quotes),
];

/// One mistake, and what is said about it. What is `None` stays as the parser's error has it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::parsing) struct Habit {
    pub(in crate::parsing) code: Option<Code>,
    pub(in crate::parsing) message: Option<&'static str>,
    pub(in crate::parsing) help: Option<&'static str>,
}

/// One way in which a habit shows, and perhaps how to mend it.
pub(super) struct Rule {
    pub(super) habit: Habit,
    /// Whether the pattern alone proves the habit, even if nothing mends it.
    pub(super) is_sure: bool,
    pub(super) conditions: Vec<Condition>,
    pub(super) pattern: Vec<Element>,
    pub(super) rewrite: Option<Rewrite>,
    pub(super) first_literal: Option<FirstLiteral>,
    /// The most tokens that can lie between the beginning of a match and the error.
    pub(super) reach: usize,
}

/// A pattern's first literal, if the number of tokens before it is fixed.
pub(super) struct FirstLiteral {
    pub(super) tokens_before: usize,
    /// The [`key`] of each of its texts.
    pub(super) keys: Vec<usize>,
}

impl FirstLiteral {
    fn of(pattern: &[Element]) -> Option<Self> {
        let mut tokens_before = 0;
        for element in pattern {
            match element {
                Element::Literal(texts) => {
                    let keys = texts.iter().map(|text| key(text.as_bytes())).collect();
                    return Some(Self { tokens_before, keys });
                }
                Element::Hole(_, Hole::Token(_)) => tokens_before += 1,
                Element::Hole(..) => break,
                _ => {}
            }
        }
        None
    }
}

pub(super) enum Condition {
    Edition(Edition),
    Code(Code),
    Scopes(&'static [Scope]),
}

pub(super) enum Element {
    /// Any one of these texts.
    Literal(Vec<&'static str>),
    Hole(&'static str, &'static Hole),
    Check(Check),
    /// `@start`, which is always a pattern's first element.
    AtStart,
    /// `@here`
    AtError,
    /// The ends of what the template replaces.
    Open,
    Close,
    /// The error is not before the next token. Directly after it, it is moved there.
    Mark,
}

impl Element {
    pub(super) fn most_tokens(&self) -> usize {
        match self {
            Self::Literal(texts) => {
                let symbols = |text: &&str| text.bytes().filter(u8::is_ascii_punctuation).count();
                let words = |text: &&str| {
                    text.split(|c: char| c.is_ascii_punctuation())
                        .filter(|it| !it.is_empty())
                        .count()
                };
                texts.iter().map(|text| symbols(text) + words(text)).max().unwrap_or(0)
            }
            Self::Hole(_, Hole::Token(_)) => 1,
            Self::Hole(..) => usize::MAX,
            _ => 0,
        }
    }
}

pub(super) enum Rewrite {
    Template(Template),
    Procedure(Procedure),
    /// One that changes no token, and so needs no parser to check it.
    Gap(Procedure),
}

pub(super) static RULES: LazyLock<Vec<Rule>> = LazyLock::new(|| {
    let (mut rules, mut habit) = (Vec::new(), Habit::default());
    let lines = FILES.iter().flat_map(|file| file.lines()).map(str::trim);
    for line in lines.filter(|line| !line.is_empty() && !line.starts_with('#')) {
        if let Some((code, message)) = line.strip_prefix('[').and_then(|rest| rest.split_once(']'))
        {
            let code = (!code.is_empty()).then(|| known(code_named(code), code));
            habit = Habit {
                code,
                message: Some(message.trim()).filter(|it| !it.is_empty()),
                help: None,
            };
        } else if let Some(help) = line.strip_prefix("help ") {
            habit.help = Some(help);
        } else {
            rules.push(rule(habit, line));
        }
    }
    rules
});

fn rule(habit: Habit, line: &'static str) -> Rule {
    let (head, rest) = known(line.split_once(':'), line);
    let (pattern, rewrite) =
        rest.split_once("==>").map_or((rest, None), |(a, b)| (a, Some(b.trim())));
    let mut head = head.split_whitespace();
    let is_sure = head.next() == Some("sure");
    let pattern: Vec<Element> =
        pattern.split_whitespace().map(|word| known(element(word), word)).collect();
    let before_error = pattern.iter().take_while(|element| !matches!(element, Element::AtError));
    Rule {
        habit,
        first_literal: FirstLiteral::of(&pattern),
        reach: before_error.map(Element::most_tokens).fold(0, usize::saturating_add),
        is_sure,
        conditions: head.map(|word| known(condition(word), word)).collect(),
        pattern,
        rewrite: rewrite.map(|text| match text.strip_prefix("call ") {
            Some("comment") => Rewrite::Gap(gaps::comment),
            Some("blank") => Rewrite::Gap(gaps::blank),
            Some(name) => {
                Rewrite::Procedure(known(PROCEDURES.iter().find(|it| it.0 == name), name).1)
            }
            None => Rewrite::Template(Template::new(text)),
        }),
    }
}

/// A hash of the first token of `text`. Symbols go by their first byte, since editions split them
/// differently.
pub(super) fn key(text: &[u8]) -> usize {
    let is_letter = |byte: &&u8| byte.is_ascii_alphanumeric();
    match text {
        [first, ..] if !first.is_ascii_alphabetic() => usize::from(*first) % 128,
        _ => {
            128 + text
                .iter()
                .take(8)
                .take_while(is_letter)
                .fold(0, |hash, &it| (hash * 31 + usize::from(it)) % 128)
        }
    }
}

fn condition(word: &str) -> Option<Condition> {
    Some(Condition::Scopes(match word {
        "file" => &[Scope::File],
        "members" => &[Scope::Members, Scope::Interface],
        "interface" => &[Scope::Interface],
        "declarations" => &[Scope::File, Scope::Members, Scope::Interface],
        "statements" => &[Scope::Statements],
        "arms" => &[Scope::Arms],
        _ => {
            return word
                .parse()
                .ok()
                .map(Condition::Edition)
                .or(code_named(word).map(Condition::Code));
        }
    }))
}

fn element(word: &'static str) -> Option<Element> {
    let named =
        |sign| word.strip_prefix(sign).filter(|name: &&str| name.starts_with(char::is_alphabetic));
    Some(match (word, named('$'), named('@')) {
        ("<[", ..) => Element::Open,
        ("]>", ..) => Element::Close,
        ("@mark", ..) => Element::Mark,
        ("@start", ..) => Element::AtStart,
        ("@here", ..) => Element::AtError,
        (_, Some(name), _) => {
            Element::Hole(name, holes::named(name.trim_end_matches(char::is_numeric))?)
        }
        (.., Some(name)) => Element::Check(checks::named(name)?),
        ("|" | "||", ..) => Element::Literal(vec![word]),
        _ => Element::Literal(word.split('|').collect()),
    })
}

fn code_named(name: &str) -> Option<Code> {
    Code::ALL.iter().copied().find(|code| code.name() == name)
}

fn known<T>(found: Option<T>, text: &str) -> T {
    found.unwrap_or_else(|| panic!("the table of habits cannot be read at `{text}`"))
}
