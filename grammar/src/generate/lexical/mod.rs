//! Near misses inside tokens: a catalogue that goes through the rules one by one, and random edits.

mod forms;

use carbon_syntax::{Edition, TokenKind as T};
use forms::{Form, fill};
use seeded_dice::Dice;

use super::spelling::spell;

/// While the catalogue lasts, one case in this many is random. After that, all are.
const RANDOM_ONE_IN: u64 = 16;

const EXPRESSION_FRAMES: &[&str] = &["let v: T = §;↵", "fn F() { f(§); }↵", "var v: T = (§ , 1);↵"];

/// The tokens that have more than one spelling. Those with more rules stand more often.
const CLASSES: &[T] = &[
    T::Int,
    T::Int,
    T::Real,
    T::Real,
    T::String,
    T::String,
    T::String,
    T::CharLiteral,
    T::Ident,
    T::IntType,
    T::Positional,
];

/// What an edit puts in: all that means something in some token, and some of what never does.
const EDIT_CHARACTERS: &str =
    "0012789AFGEPXabefinoprtux__..+->##\"\"''\\\\{}/*@$?!: \t\n\r\0\x0B\x1F\x7F\u{9F}\u{A0}é";

pub(super) struct Catalogue {
    edition: Edition,
    forms: Vec<Form>,
    edit_characters: Vec<char>,
}

impl Catalogue {
    /// Both editions get the same forms, since a lexer may well accept those of the other.
    pub(super) fn new(edition: Edition) -> Self {
        let [core, more] = forms::read();
        let forms = core.into_iter().chain(spellings()).chain(more).collect();
        Self { edition, forms, edit_characters: EDIT_CHARACTERS.chars().collect() }
    }

    /// The source of the case that has `serial` lexical cases before it.
    pub(super) fn source(&self, serial: u64, dice: &mut Dice) -> Vec<u8> {
        let listed = usize::try_from(serial - serial / RANDOM_ONE_IN).ok();
        match listed.and_then(|index| self.forms.get(index)) {
            Some(form) if serial % RANDOM_ONE_IN != RANDOM_ONE_IN - 1 => framed(form, dice),
            _ => framed(&self.random_form(dice), dice),
        }
    }

    fn random_form(&self, dice: &mut Dice) -> Form {
        let mut token = String::new();
        spell(dice.pick(CLASSES), self.edition, dice, &mut token);
        let (frame, text) = match dice.below(4) {
            0 => {
                let symbol = dice.pick(&["*", "-", "+", "/", "&", "<", "==", "<<", ".", "->", ""]);
                token.push_str(symbol);
                spell(dice.pick(CLASSES), self.edition, dice, &mut token);
                return Form { frame: None, text: token.into() };
            }
            1 => {
                let form = &self.forms[dice.below(self.forms.len())];
                (form.frame, form.text.clone())
            }
            _ => (None, token.into()),
        };
        Form { frame, text: self.edited(text, dice) }
    }

    /// Inserts, replaces, deletes, repeats or changes the case of one byte.
    fn edited(&self, mut text: Vec<u8>, dice: &mut Dice) -> Vec<u8> {
        let at = dice.below(text.len() + 1);
        let place = at..text.len().min(at + 1);
        let (old, new) = (&text[place.clone()], dice.pick(&self.edit_characters).to_string());
        let replacement = match dice.below(8) {
            0..3 => [new.as_bytes(), old].concat(),
            3..5 => new.into(),
            5 => Vec::new(),
            6 => old.repeat(2),
            _ if old.iter().all(u8::is_ascii_lowercase) => old.to_ascii_uppercase(),
            _ => old.to_ascii_lowercase(),
        };
        text.splice(place, replacement);
        text
    }
}

/// Each keyword of any edition as a name, and each symbol as an infix operator.
fn spellings() -> impl Iterator<Item = Form> {
    let kinds = T::ALL.iter().filter(|kind| kind.plain() == **kind);
    kinds.filter(|kind| !kind.is_opener() && !kind.is_closer()).filter_map(|kind| {
        let frame = if kind.is_keyword() { "class §;↵" } else { "fn F() { a § b; }↵" };
        Some(Form { frame: Some(frame), text: kind.spelling()?.into() })
    })
}

fn framed(form: &Form, dice: &mut Dice) -> Vec<u8> {
    fill(form.frame.unwrap_or_else(|| dice.pick(EXPRESSION_FRAMES)), &form.text)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A default run has 6,000 cases in each edition.
    #[test]
    fn a_default_run_has_every_form_that_it_must() {
        let generator = crate::Generator::new(7);
        let sources: Vec<_> = (0..6000).map(|index| generator.case(index).source).collect();
        let [core, _] = forms::read();
        for form in core.into_iter().chain(spellings()) {
            let frames = form.frame.as_ref().map_or(EXPRESSION_FRAMES, std::slice::from_ref);
            let is_there = frames.iter().any(|frame| sources.contains(&fill(frame, &form.text)));
            assert!(is_there, "{}", form.text.escape_ascii());
        }
    }
}
