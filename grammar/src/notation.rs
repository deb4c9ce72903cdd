//! The notation of `carbon.ebnf`, which its own header describes.

use chumsky::prelude::*;

#[derive(Clone, Debug)]
pub(crate) struct Definition<'a> {
    pub(crate) name: &'a str,
    pub(crate) parameter: Option<&'a str>,
    pub(crate) alternatives: Vec<Sequence<'a>>,
}

pub(crate) type Sequence<'a> = Vec<(Term<'a>, Repeat)>;

#[derive(Clone, Debug)]
pub(crate) enum Term<'a> {
    Token { terminal: Terminal<'a>, nodes: Vec<(&'a str, Place)> },
    Rule { name: &'a str, argument: Option<&'a str> },
    Slot(&'a str),
    Group(Vec<Sequence<'a>>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Terminal<'a> {
    Spelled(&'a str),
    Named(&'a str),
}

/// Where in its alternative a token's node goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Front,
    Here,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Repeat {
    Once,
    Optional,
    Any,
    AtLeastOnce,
}

impl Repeat {
    pub(crate) fn is_required(self) -> bool {
        matches!(self, Self::Once | Self::AtLeastOnce)
    }

    pub(crate) fn is_unbounded(self) -> bool {
        matches!(self, Self::Any | Self::AtLeastOnce)
    }
}

pub(crate) fn parse(text: &str) -> Result<Vec<Definition<'_>>, String> {
    definitions().parse(text).into_result().map_err(|errors| {
        let line = text[..errors[0].span().start].matches('\n').count() + 1;
        format!("line {line}: {}", errors[0])
    })
}

fn definitions<'a>() -> impl Parser<'a, &'a str, Vec<Definition<'a>>, extra::Err<Rich<'a, char>>> {
    let comment = just('#').then(none_of('\n').repeated()).ignored();
    let gap = comment.or(one_of(" \t\r\n").ignored()).repeated().boxed();
    let mark = |c: char| just(c).then_ignore(gap.clone());
    let name = text::ascii::ident().boxed();
    let bracketed_name = name.clone().delimited_by(just('['), just(']')).or_not();

    let alternatives = recursive(|alternatives| {
        let spelled = none_of('\'').repeated().to_slice().padded_by(just('\''));
        let terminal = spelled.map(Terminal::Spelled).or(name.clone().map(Terminal::Named));
        let place =
            choice((just('<').to(Place::Front), just('>').to(Place::End), empty().to(Place::Here)));
        let nodes =
            just(':').ignore_then(name.clone()).then(place).repeated().at_least(1).collect();
        let term = choice((
            terminal.then(nodes).map(|(terminal, nodes)| Term::Token { terminal, nodes }).boxed(),
            name.clone()
                .then(bracketed_name.clone())
                .map(|(name, argument)| Term::Rule { name, argument })
                .boxed(),
            just('@').ignore_then(name.clone()).map(Term::Slot).boxed(),
            alternatives.delimited_by(mark('('), just(')')).map(Term::Group).boxed(),
        ));
        let repeat = choice((
            just('?').to(Repeat::Optional),
            just('*').to(Repeat::Any),
            just('+').to(Repeat::AtLeastOnce),
            empty().to(Repeat::Once),
        ));
        let sequence = term.then(repeat).then_ignore(gap.clone()).repeated().at_least(1).collect();
        sequence.boxed().separated_by(mark('|')).at_least(1).collect()
    });

    let head = name.then(bracketed_name).then_ignore(gap.clone());
    let definition = head
        .then(alternatives.delimited_by(mark('='), mark(';')))
        .map(|((name, parameter), alternatives)| Definition { name, parameter, alternatives });
    gap.clone().ignore_then(definition.repeated().collect())
}
