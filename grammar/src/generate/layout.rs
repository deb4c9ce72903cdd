//! Writes tokens out as source, with the spacing that they need and any that they allow.

use std::sync::LazyLock;

use carbon_syntax::operators::Fixity;
use carbon_syntax::{Edition, TokenKind as T};
use seeded_dice::Dice;

use super::spelling::spell;
use super::word::Word;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Gap {
    Forbidden,
    Free,
    Required,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    /// A statement a line, indented.
    Tidy,
    /// No space that is not needed.
    Dense,
    /// Spaces, tabs, line ends and comments anywhere.
    Ragged,
}

/// A form that we accept and the reference does not. A program has at most one, so that each is a
/// finding of its own against a parser that follows the reference.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Liberty {
    ByteOrderMark,
    WindowsLineEnds,
    DirectiveWithoutLineEnd,
}

const RAGGED_GAPS: &[&str] =
    &[" ", " ", " ", "  ", "\t", "\n", "\r\n", "\n  // a note\n", "\n//\n", "\n//\t\"é\n"];
const TRAILING_COMMENTS: &[&str] = &[" // why\n", "// '(\n", "\t//\n"];
const INCLUDE_IN_DUMPS: &str = "//@include-in-dumps";

/// The text so far, with what its comments depend on.
struct Page {
    text: String,
    edition: Edition,
    is_in_range: bool,
}

impl Page {
    /// Ends a line, now and then with a comment on it or a directive after it.
    fn end_line(&mut self, dice: &mut Dice) {
        // A `/` would fuse with the comment.
        let may_trail = self.edition >= Edition::Y2026 && !self.text.ends_with('/');
        let trails = may_trail && dice.one_in(4);
        self.text.push_str(if trails { dice.pick(TRAILING_COMMENTS) } else { "\n" });
        match dice.below(16) {
            0 => self.text.extend([dice.pick(&["", " \t"]), INCLUDE_IN_DUMPS, "\n"]),
            1 | 2 => self.toggle_range(),
            _ => {}
        }
    }

    fn toggle_range(&mut self) {
        self.is_in_range = !self.is_in_range;
        self.text.extend(["//@dump-sem-ir-", if self.is_in_range { "begin" } else { "end" }, "\n"]);
    }

    fn finish(mut self, style: Style, dice: &mut Dice) -> String {
        if style != Style::Dense {
            self.end_line(dice);
        }
        if self.is_in_range {
            self.toggle_range();
        }
        use Liberty::*;
        match dice
            .one_in(8)
            .then(|| dice.pick(&[ByteOrderMark, WindowsLineEnds, DirectiveWithoutLineEnd]))
        {
            None => self.text,
            Some(ByteOrderMark) => format!("\u{FEFF}{}", self.text),
            Some(WindowsLineEnds) => self.text.replace("\r\n", "\n").replace('\n', "\r\n"),
            Some(DirectiveWithoutLineEnd) => format!("{}\n{INCLUDE_IN_DUMPS}", self.text),
        }
    }
}

/// `words` run from `FileStart` to `FileEnd`. The gap before word `flipped` is made the opposite of
/// what it would have been, even if that breaks a rule.
pub(super) fn write(
    words: &[Word],
    edition: Edition,
    dice: &mut Dice,
    flipped: Option<usize>,
) -> String {
    let style = dice.pick(&[Style::Tidy, Style::Tidy, Style::Tidy, Style::Dense, Style::Ragged]);
    let mut page =
        Page { text: String::with_capacity(8 * words.len()), edition, is_in_range: false };
    let mut depth = 0usize;
    let mut was_tight = false;
    for index in 1..words.len() - 1 {
        let (before, word) = (words[index - 1].kind.plain(), words[index].kind.plain());
        depth = depth.saturating_sub(usize::from(word == T::CloseBrace));
        let wants_space = match style {
            Style::Tidy => is_spaced_by_custom(before, word),
            Style::Dense => false,
            Style::Ragged => !dice.one_in(3),
        };
        let has_space = match gap(words, index, was_tight) {
            Gap::Free => wants_space,
            gap => gap == Gap::Required,
        } != (flipped == Some(index));
        was_tight = !has_space;
        let ends_line = before == T::Semi
            || before == T::OpenBrace && word != T::Period
            || before == T::CloseBrace && word.is_keyword();
        match style {
            _ if !has_space => {}
            Style::Ragged if dice.one_in(6) => page.end_line(dice),
            Style::Ragged => page.text.push_str(dice.pick(RAGGED_GAPS)),
            Style::Tidy if ends_line => {
                page.end_line(dice);
                page.text.extend(std::iter::repeat_n("  ", depth));
            }
            _ => page.text.push(' '),
        }
        spell(word, edition, dice, &mut page.text);
        depth += usize::from(word == T::OpenBrace);
    }
    page.finish(style, dice)
}

fn is_spaced_by_custom(before: T, word: T) -> bool {
    let hugs_left = matches!(
        word,
        T::Semi
            | T::Comma
            | T::Colon
            | T::ColonExclaim
            | T::ColonQuestion
            | T::CloseParen
            | T::CloseSquare
    );
    let is_suffix = matches!(word, T::Period | T::OpenParen | T::OpenSquare)
        && (before == T::Ident || before.is_closer());
    !(hugs_left
        || is_suffix
        || matches!(before, T::FileStart | T::Period | T::OpenParen | T::OpenSquare))
}

fn is_atom(kind: T) -> bool {
    matches!(kind, T::Ident | T::Int | T::Real | T::String)
}

/// Whether a symbol between these two tokens is infix even with no space around it.
fn joins_tightly(before: T, after: T) -> bool {
    (is_atom(before) || before.is_closer()) && (is_atom(after) || after.plain() == T::OpenParen)
}

/// What the language asks of the gap before `words[index]`. `was_tight` is about the gap before.
fn gap(words: &[Word], index: usize, was_tight: bool) -> Gap {
    let symbolic = |word: Word| word.fixity.filter(|_| word.kind.is_symbol());
    let (before, word, after) = (words[index - 1], words[index], words[index + 1]);
    let earlier = words[index.saturating_sub(2)].kind;
    match (symbolic(before), symbolic(word)) {
        (Some(Fixity::Prefix), _) | (_, Some(Fixity::Postfix)) => Gap::Forbidden,
        (Some(Fixity::Infix), _) if was_tight => Gap::Forbidden,
        (Some(Fixity::Infix), _) => Gap::Required,
        (_, Some(Fixity::Infix)) if !joins_tightly(before.kind, after.kind) => Gap::Required,
        (_, Some(Fixity::Prefix)) if joins_tightly(before.kind, after.kind) => Gap::Required,
        (Some(Fixity::Postfix), _) if joins_tightly(earlier, word.kind) => Gap::Required,
        // `t.0.1` is two member accesses, but `0.x` is one bad number.
        _ if (before.kind, word.kind) == (T::Int, T::Period) => {
            let is_member = was_tight && matches!(earlier, T::Period | T::MinusGreater);
            if is_member { Gap::Free } else { Gap::Required }
        }
        _ if (before.kind, word.kind) == (T::MinusGreater, T::Real) => Gap::Required,
        _ if would_fuse(before.kind, word.kind) => Gap::Required,
        _ => Gap::Free,
    }
}

fn would_fuse(before: T, after: T) -> bool {
    match (before.is_symbol(), after.is_symbol()) {
        (false, false) => before != T::FileStart,
        (true, true) => SYMBOLS_FUSE[before.plain() as usize][after.plain() as usize],
        _ => false,
    }
}

/// For two symbols, whether the first and the start of the second begin a longer one or a comment.
static SYMBOLS_FUSE: LazyLock<Vec<Vec<bool>>> = LazyLock::new(|| {
    let symbols = T::ALL.iter().take_while(|kind| kind.is_symbol());
    let symbols: Vec<&str> = symbols.map(|kind| kind.spelling().unwrap_or_default()).collect();
    let row = |first: &&str| {
        let longer = symbols.iter().chain(&["//", "/*"]);
        let rests: Vec<&str> = longer.filter_map(|symbol| symbol.strip_prefix(first)).collect();
        let fuses = |second: &&str| rests.iter().any(|rest| rest.starts_with(&second[..1]));
        symbols.iter().map(fuses).collect()
    };
    symbols.iter().map(row).collect()
});
