//! Features in words, and what several of them can have in common.

use super::{Feature, Label, Piece, Place, Trait, Unit};
use crate::language::{GrammarIndex, ProductionId, Symbol, TokenRole};
use crate::words::visible;

/// What causes can have in common. Enough of them with one theme are one finding, since the same
/// small change cures them all.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Theme {
    pub(crate) words: String,
    pub(crate) fewest: usize,
    pub(crate) is_place: bool,
    /// Whether it takes its causes from larger themes.
    pub(crate) has_priority: bool,
}

impl Theme {
    /// One thing that goes wrong in several places.
    pub(crate) fn thing(words: impl Into<String>) -> Self {
        Self { words: words.into(), fewest: 2, is_place: false, has_priority: false }
    }

    /// One that takes more causes to be more than chance.
    pub(crate) fn needing(self, fewest: usize) -> Self {
        Self { fewest, ..self }
    }

    /// One place in which several things go wrong, which more often happens by chance.
    pub(crate) fn place(words: impl Into<String>) -> Self {
        Self { words: words.into(), fewest: 3, is_place: true, has_priority: false }
    }

    pub(crate) fn with_priority(self) -> Self {
        Self { has_priority: true, ..self }
    }

    /// One thing that cures each of its causes when it is taken out or replaced.
    pub(crate) fn cure(words: impl Into<String>) -> Self {
        Self::thing(words).with_priority()
    }

    pub(crate) fn is_cure(&self) -> bool {
        self.has_priority && !self.is_place
    }
}

pub(crate) fn quoted_production(index: &GrammarIndex, production: ProductionId) -> String {
    format!("`{}`", index.production(production).text)
}

/// `` `while` `` or `a String`.
pub(crate) fn token_words(index: &GrammarIndex, token: Symbol) -> String {
    match index.role(token) {
        _ if token == Symbol::EDGE => "an end of the source".into(),
        Some(TokenRole::Fixed) => format!("`{}`", visible(index.plain(token))),
        Some(TokenRole::Name) if index.name_token() == Some(token) => "a name".into(),
        Some(_) => format!("a token {}", index.name(token)),
        None => "text that is no token".into(),
    }
}

/// `'if' '(' Exp ')'`
pub(crate) fn rule_words(index: &GrammarIndex, symbols: &[Symbol]) -> String {
    let name = |&symbol: &Symbol| match index.role(symbol) {
        Some(TokenRole::Fixed) => format!("'{}'", visible(index.plain(symbol))),
        _ => index.name(symbol).to_owned(),
    };
    symbols.iter().map(name).collect::<Vec<_>>().join(" ")
}

impl Label {
    pub(crate) fn words(self, index: &GrammarIndex) -> String {
        match self {
            Self::Symbol(symbol) => format!("any {}", index.name(symbol)),
            Self::Production(id) => quoted_production(index, id),
            Self::Family(id) => {
                let has_others =
                    index.production_ids().any(|it| it != id && index.family(it) == id);
                quoted_production(index, id) + if has_others { " or its like" } else { "" }
            }
            Self::Rule(id) => {
                let rhs = &index.rule(id).rhs;
                let form = if rhs.is_empty() {
                    "empty".into()
                } else {
                    format!("as `{}`", rule_words(index, rhs))
                };
                format!("{} {form}", quoted_production(index, index.rule(id).production))
            }
        }
    }

    pub(crate) fn production(self, index: &GrammarIndex) -> Option<ProductionId> {
        match self {
            Self::Symbol(_) => None,
            Self::Family(id) | Self::Production(id) => Some(id),
            Self::Rule(id) => Some(index.rule(id).production),
        }
    }

    /// The same for all labels of one construct, as far as can be told.
    fn theme(self, index: &GrammarIndex) -> Theme {
        let production = self.production(index);
        let lhs = production.map(|id| index.rule(index.first_rule(id)).lhs);
        let wide = match (lhs, production) {
            (Some(lhs), _) if index.is_choice_of_words(lhs) => Self::Symbol(lhs),
            (_, Some(id)) => Self::Family(index.family(id)),
            _ => self,
        };
        Theme::thing(match wide {
            Self::Symbol(symbol) => index.name(symbol).to_owned(),
            _ => wide.words(index),
        })
    }
}

impl Unit {
    pub(crate) fn words(self) -> String {
        let name = match self {
            Self::Start => "its start",
            Self::End => "its end",
            Self::Lower => "a lower-case letter",
            Self::Upper => "a capital",
            Self::Digit => "a digit",
            Self::NonAscii => "a character that is not ASCII",
            Self::NotUtf8 => "a byte that is not UTF-8",
            Self::Exactly('\n') => "a line feed",
            Self::Exactly('\r') => "a CR",
            Self::Exactly('\t') => "a tab",
            Self::Exactly(' ') => "a space",
            Self::Exactly('\x0C') => "a form feed",
            Self::Exactly('\u{FEFF}') => "a byte order mark",
            Self::Exactly(other) if other.is_control() => {
                return format!("U+{:04X}", u32::from(other));
            }
            Self::Exactly(other) => return format!("`{}`", visible(other.to_string().as_bytes())),
        };
        name.to_owned()
    }
}

impl Piece {
    pub(crate) fn words(self, index: &GrammarIndex) -> String {
        match self {
            Self::Token(token) => token_words(index, token),
            Self::AnyKeyword => "a keyword".into(),
            Self::Gap => "a gap".into(),
        }
    }
}

fn text_words(index: &GrammarIndex, piece: Piece, has: Trait) -> String {
    let keyword = |it: Option<Symbol>| it.map_or("a keyword".into(), |it| token_words(index, it));
    let subject = piece.words(index);
    match (has, piece) {
        (Trait::Unusual, Piece::Gap) => "any gap but the usual one".into(),
        (Trait::Unusual, Piece::Token(token)) => {
            format!("{subject} that is not written `{}`", visible(index.plain(token)))
        }
        (Trait::Unusual, Piece::AnyKeyword) => "a keyword in another spelling".into(),
        (Trait::Word(word), _) => format!(
            "the name `{}`",
            visible(word.split(|&byte| byte == 0).next().unwrap_or_default())
        ),
        (Trait::Usual, _) => "the usual gap".into(),
        (Trait::Empty, _) => "no space".into(),
        (Trait::Comment, _) => "a comment".into(),
        (Trait::StartsWithKeyword(it), _) => format!("{subject} that starts with {}", keyword(it)),
        (Trait::EndsWithKeyword(it), _) => format!("{subject} that ends with {}", keyword(it)),
        (Trait::Run(first, second, third), _) => {
            let run: Vec<Unit> = [Some(first), second, third].into_iter().flatten().collect();
            let inner = run.iter().filter(|unit| !matches!(unit, Unit::Start | Unit::End));
            let inner: Vec<_> = inner.map(|unit| unit.words()).collect();
            let verb = match (first == Unit::Start, run.contains(&Unit::End)) {
                (true, true) => "is",
                (true, false) => "starts with",
                (false, true) => "ends with",
                (false, false) => "has",
            };
            format!("{subject} that {verb} {}", inner.join(", then "))
        }
    }
}

fn place_words(index: &GrammarIndex, place: Place) -> String {
    let token = |token| token_words(index, token);
    let between = |left, right| match (left, right) {
        (Symbol::EDGE, _) => format!(" at the start, before {}", token(right)),
        (_, Symbol::EDGE) => format!(" at the end, after {}", token(left)),
        _ => format!(" between {} and {}", token(left), token(right)),
    };
    match place {
        Place::Anywhere => String::new(),
        Place::After(Symbol::EDGE) => " at the start of the source".into(),
        Place::Before(Symbol::EDGE) => " at the end of the source".into(),
        Place::After(left) => format!(" after {}", token(left)),
        Place::Before(right) => format!(" before {}", token(right)),
        Place::In(id) => format!(" in {}", quoted_production(index, id)),
        Place::Between(left, right) => between(left, right),
        Place::BetweenIn(left, right, id) => {
            format!("{} in {}", between(left, right), quoted_production(index, id))
        }
    }
}

impl Feature {
    /// Words that no other feature has.
    pub(crate) fn words(&self, index: &GrammarIndex) -> String {
        let token = |token| token_words(index, token);
        match *self {
            Self::Valid => "any valid source".into(),
            Self::Invalid => "any error".into(),
            Self::BrokenRule(words) => words.into(),
            Self::Unexpected { token: at, after } => {
                let after = after.map(|left| place_words(index, Place::After(left)));
                format!("an error at {}{}", token(at), after.unwrap_or_default())
            }
            Self::Node(label) => label.words(index),
            Self::Token(kind) => token(kind),
            Self::Text {
                piece: Piece::Gap,
                has: Trait::Empty,
                place: Place::Before(Symbol::EDGE),
            } => "no final newline".into(),
            Self::Text { piece, has, place } => {
                text_words(index, piece, has) + &place_words(index, place)
            }
            Self::As { symbol, child } => {
                format!("{} as {}", child.words(index), index.name(symbol))
            }
            Self::Under { parent, after, child } => {
                let slot = match after {
                    None => "in".into(),
                    Some(Symbol::EDGE) => "at the start of".into(),
                    Some(left) => format!("after {} in", token(left)),
                };
                format!("{} {slot} {}", child.words(index), parent.words(index))
            }
            Self::Chain(inner, outer) => {
                let all = inner.into_iter().chain(outer).map(|id| quoted_production(index, id));
                all.collect::<Vec<_>>().join(" in ")
            }
            Self::Next(first, second) => {
                format!("{} after {}", second.words(index), quoted_production(index, first))
            }
            Self::Tokens([last, Symbol::EDGE], _) => {
                format!("{} at the end of the source", token(last))
            }
            Self::Tokens(first, third) => {
                first.into_iter().chain(third).map(token).collect::<Vec<_>>().join(", then ")
            }
            Self::Depth(depth) => format!("brackets {depth} deep"),
            Self::Count(kind, count) => format!("{} {count} times in one list", token(kind)),
            Self::Length(piece, bytes) => format!("{} of {bytes} bytes", piece.words(index)),
            Self::Across(Piece::Gap, offset) => format!("a comment across byte {offset}"),
            Self::Across(piece, offset) => format!("{} across byte {offset}", piece.words(index)),
        }
    }

    /// The production that it is most about.
    pub(crate) fn production(&self, index: &GrammarIndex) -> Option<ProductionId> {
        match *self {
            Self::Node(label) | Self::As { child: label, .. } => label.production(index),
            Self::Under { parent, .. } => parent.production(index),
            Self::Text { place: Place::In(id) | Place::BetweenIn(.., id), .. } => Some(id),
            Self::Chain([id, ..], _) => Some(id),
            _ => None,
        }
    }

    pub(crate) fn themes(&self, index: &GrammarIndex) -> Vec<Theme> {
        let family = |id| Label::Family(index.family(id)).words(index);
        match *self {
            Self::Node(label) => vec![label.theme(index)],
            Self::As { symbol, child } => vec![
                child.theme(index),
                Theme::place(format!("what stands as {}", index.name(symbol))),
            ],
            Self::Under { parent, child, .. } => {
                let place =
                    parent.production(index).map(|id| format!("what stands in {}", family(id)));
                [child.theme(index)].into_iter().chain(place.map(Theme::place)).collect()
            }
            Self::Chain([child, parent, _], _) => {
                vec![Theme::thing(format!("{} in {}", family(child), family(parent)))]
            }
            Self::Next(_, second) => {
                vec![Theme::thing(format!("{} after something else", second.theme(index).words))]
            }
            Self::Text { has: Trait::Word(_), .. } => {
                vec![Theme::thing("a name that is taken for a keyword")]
            }
            Self::Text { has: Trait::Usual, .. } => Vec::new(),
            Self::Text { piece, has, place } => {
                let has = match has {
                    Trait::StartsWithKeyword(_) => Trait::StartsWithKeyword(None),
                    Trait::EndsWithKeyword(_) => Trait::EndsWithKeyword(None),
                    Trait::Run(Unit::Exactly('\u{80}'..), None, None) => {
                        Trait::Run(Unit::NonAscii, None, None)
                    }
                    other => other,
                };
                let is_keyword = matches!(piece, Piece::Token(token) if index.is_keyword(token));
                let piece = if is_keyword { Piece::AnyKeyword } else { piece };
                let how =
                    format!("how {} is written{}", piece.words(index), place_words(index, place));
                let place = Some(Theme::thing(how)).filter(|_| place != Place::Anywhere);
                [Theme::thing(text_words(index, piece, has))].into_iter().chain(place).collect()
            }
            Self::Depth(_) => vec![Theme::thing("deep nesting")],
            Self::Count(..) => vec![Theme::thing("a long list")],
            Self::Length(..) => vec![Theme::thing("a long token or gap")],
            Self::Across(_, offset) => vec![Theme::thing(format!("a token across byte {offset}"))],
            _ => Vec::new(),
        }
    }
}
