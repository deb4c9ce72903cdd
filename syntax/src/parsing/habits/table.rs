//! Reads the table of habits, on the first error of a run. A mistake in it fails every test of errors.

use std::sync::LazyLock;

use super::checks::{self, Check};
use super::holes::{self, Hole};
use super::template::Template;
use super::{Scope, Site, gaps, grouping, literals};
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

pub(super) type Procedure = fn(&Site) -> Option<Vec<Edit>>;

/// The rewrites that a template cannot express.
const PROCEDURES: [(&str, Procedure); 8] = [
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
    /// `@start` and `@here`, which leave few tokens where a match can begin.
    AtStart,
    AtError,
    /// The ends of what the template replaces.
    Open,
    Close,
    /// The error is moved to the next token.
    Mark,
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
    Rule {
        habit,
        is_sure,
        conditions: head.map(|word| known(condition(word), word)).collect(),
        pattern: pattern.split_whitespace().map(|word| known(element(word), word)).collect(),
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
