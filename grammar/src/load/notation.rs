//! The notation of `carbon.ebnf`, which its own header describes.

use std::fmt;

use chumsky::prelude::*;

use crate::model::Repeat;

#[derive(Clone, Debug)]
pub(super) enum Statement<'a> {
    Definition { head: Reference<'a>, alternatives: Vec<Sequence<'a>> },
    Alias { name: &'a str, meaning: Reference<'a> },
    PatternStart(Vec<Terminal<'a>>),
    Trailing(Reference<'a>),
}

/// The name of a rule, a node kind, a parameter or an alias.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Reference<'a> {
    pub(super) name: &'a str,
    pub(super) arguments: Vec<Reference<'a>>,
}

impl<'a> From<&'a str> for Reference<'a> {
    fn from(name: &'a str) -> Self {
        Self { name, arguments: Vec::new() }
    }
}

impl fmt::Display for Reference<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let arguments: Vec<String> = self.arguments.iter().map(Self::to_string).collect();
        match arguments.is_empty() {
            true => f.write_str(self.name),
            false => write!(f, "{}[{}]", self.name, arguments.join(",")),
        }
    }
}

pub(super) type Sequence<'a> = Vec<(Term<'a>, Repeat)>;

#[derive(Clone, Debug)]
pub(super) enum Term<'a> {
    Token { terminal: Terminal<'a>, nodes: Vec<(&'a str, Place)> },
    Rule(Reference<'a>),
    Slot { name: &'a str, as_pattern: bool },
    Group(Vec<Sequence<'a>>),
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Terminal<'a> {
    Spelled(&'a str),
    Named(&'a str),
}

/// Where in its alternative a token's node goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    Front,
    Here,
    End,
}

pub(super) fn parse(text: &str) -> Result<Vec<Statement<'_>>, String> {
    statements().parse(text).into_result().map_err(|errors| {
        let line = text[..errors[0].span().start].matches('\n').count() + 1;
        format!("line {line}: {}", errors[0])
    })
}

fn statements<'a>() -> impl Parser<'a, &'a str, Vec<Statement<'a>>, extra::Err<Rich<'a, char>>> {
    let comment = just('#').then(none_of('\n').repeated()).ignored();
    let gap = comment.or(one_of(" \t\r\n").ignored()).repeated().boxed();
    let mark = |text: &'static str| just(text).then_ignore(gap.clone()).boxed();
    let name = text::ascii::ident().boxed();
    let spelled = none_of('\'').repeated().to_slice().padded_by(just('\''));
    let spelled = spelled.map(Terminal::Spelled).boxed();

    let reference = recursive(|reference| {
        let arguments = reference.separated_by(just(',')).at_least(1).collect();
        let arguments = arguments.delimited_by(just('['), just(']')).or_not();
        name.clone()
            .then(arguments.map(Option::unwrap_or_default))
            .map(|(name, arguments)| Reference { name, arguments })
    });

    let alternatives = recursive(|alternatives| {
        let place =
            choice((just('<').to(Place::Front), just('>').to(Place::End), empty().to(Place::Here)));
        let nodes = just(':').ignore_then(name.clone()).then(place).repeated().collect().boxed();
        // Without a node, a name is a rule's.
        let named = name.clone().map(Terminal::Named).then_ignore(just(':').rewind());
        let token = spelled.clone().or(named).then(nodes);
        let slot = just('@').ignore_then(name.clone()).then(just('!').or_not());
        let term = choice([
            token.map(|(terminal, nodes)| Term::Token { terminal, nodes }).boxed(),
            reference.clone().map(Term::Rule).boxed(),
            slot.map(|(name, mark)| Term::Slot { name, as_pattern: mark.is_some() }).boxed(),
            alternatives.delimited_by(mark("("), just(')')).map(Term::Group).boxed(),
        ]);
        let repeat = choice((
            just('?').to(Repeat::Optional),
            just('*').to(Repeat::Any),
            just('+').to(Repeat::AtLeastOnce),
            empty().to(Repeat::Once),
        ));
        let sequence = term.then(repeat).then_ignore(gap.clone()).repeated().at_least(1).collect();
        sequence.boxed().separated_by(mark("|")).at_least(1).collect()
    });

    let reference = reference.then_ignore(gap.clone()).boxed();
    let tokens = spelled.then_ignore(gap.clone()).repeated().collect();
    let definition = reference.clone().then_ignore(mark("=")).then(alternatives);
    let alias = name.then_ignore(gap.clone()).then_ignore(mark(":=")).then(reference.clone());
    let statement = choice([
        definition.map(|(head, alternatives)| Statement::Definition { head, alternatives }).boxed(),
        alias.map(|(name, meaning)| Statement::Alias { name, meaning }).boxed(),
        mark("%pattern_start").ignore_then(tokens).map(Statement::PatternStart).boxed(),
        mark("%trailing").ignore_then(reference).map(Statement::Trailing).boxed(),
    ]);
    gap.clone().ignore_then(statement.then_ignore(mark(";")).repeated().collect())
}
