//! Cases at the edges of tokens and gaps. Most are invalid, and the language judges each.

use std::collections::HashMap;

use bison_grammar::Terminal;
use bison_grammar::generate::{Generator, Target};
use flex_scanner::{Item, Written};
use seeded_dice::Dice;

use crate::load::{BisonLanguage, used_terminals};

/// What other languages take for white space or a comment.
const FOREIGN_GAPS: [&str; 21] = [
    "\x0C",
    "\x0B",
    "\r",
    "\u{A0}",
    "\u{FEFF}",
    "\u{2028}",
    "\u{3000}",
    "\u{85}",
    "\x1A",
    "\x01",
    "\0",
    "\\\n",
    "# a\n",
    "// a\n",
    "-- a\n",
    "; a\n",
    "/* a */",
    "/* /* a */ */",
    "/* /* a */",
    "(* a *)",
    "/* a",
];
/// What other languages take for a name, a number or a string.
const FOREIGN_TOKENS: [&str; 32] = [
    "1.",
    ".5",
    "-1",
    "+1",
    "01",
    "1e5",
    "1e+5",
    "1E5",
    "1.5e-5",
    "0x1F",
    "0b1",
    "1_000",
    "1a",
    "1.2.3",
    "99999999999999999999",
    "'a'",
    "\"a\"",
    "`a`",
    "[a]",
    "\"\\q\"",
    "\"\\x41\"",
    "\"\\u0041\"",
    "\"a\nb\"",
    "\"a",
    "'a",
    "\"\"\"a\"\"\"",
    "é",
    "_",
    "$a",
    "a$",
    "a-a",
    "a.a",
];

const OWN_SPELLINGS: usize = 4;

#[derive(Clone)]
enum Edit {
    /// Text in the place of a token.
    Spelling(Terminal, String),
    /// Text in the place of a gap.
    Gap(String),
    /// Text after the last token.
    End(String),
}

pub(crate) struct TokenEdges {
    /// The lists take turns in it, so that its start has some of each.
    edits: Vec<Edit>,
    /// A smallest sentence with each token.
    sentences: HashMap<Terminal, Vec<Terminal>>,
    /// A small sentence that has a gap, if any does.
    with_gap: Vec<Terminal>,
}

impl TokenEdges {
    pub fn new(language: &BisonLanguage, generator: &Generator) -> Self {
        let (grammar, scanner) = (language.tables.grammar(), &language.scanner);
        let mut sentences: HashMap<Terminal, Vec<Terminal>> = HashMap::new();
        for rule in grammar.rules() {
            let Some(sentence) = generator.smallest_with(Target::Rule(rule)) else { continue };
            for &terminal in sentence {
                if sentences.get(&terminal).is_none_or(|known| sentence.len() < known.len()) {
                    sentences.insert(terminal, sentence.to_vec());
                }
            }
        }
        let open: Vec<Terminal> = used_terminals(grammar)
            .filter(|t| language.varies(*t) && sentences.contains_key(t))
            .collect();
        let candidates = open
            .iter()
            .copied()
            .chain(used_terminals(grammar))
            .filter_map(|terminal| sentences.get(&terminal));
        let with_gap = candidates
            .min_by_key(|sentence| (sentence.len() < 2, sentence.len()))
            .cloned()
            .unwrap_or_default();

        let strings =
            |texts: &[&str]| texts.iter().map(|&text| String::from(text)).collect::<Vec<_>>();
        let unended = scanner
            .spellings(Item::Gap)
            .filter(|gap| !gap.trim().is_empty())
            .take(8)
            .map(|gap| gap.trim_end().into());
        let gaps = [strings(&FOREIGN_GAPS), scanner.near_misses(Item::Gap)];
        let mut lists: Vec<Vec<Edit>> =
            gaps.iter().map(|texts| texts.iter().cloned().map(Edit::Gap).collect()).collect();
        lists.push(unended.chain(gaps.concat()).map(Edit::End).collect());
        for &terminal in &open {
            // A spelling may be right in one state of the scanner only.
            let own = language
                .spellings(terminal)
                .skip(1)
                .take(OWN_SPELLINGS)
                .map(String::from)
                .collect();
            for texts in
                [own, scanner.near_misses(language.code(terminal)), strings(&FOREIGN_TOKENS)]
            {
                lists.push(texts.into_iter().map(|text| Edit::Spelling(terminal, text)).collect());
            }
        }
        lists.push(
            open.iter()
                .cycle()
                .zip(scanner.refused_texts())
                .map(|(&terminal, text)| Edit::Spelling(terminal, text.into()))
                .collect(),
        );
        let fixed = used_terminals(grammar)
            .filter(|terminal| !open.contains(terminal) && sentences.contains_key(terminal));
        lists.push(fixed.flat_map(|terminal| misspellings(language, terminal)).collect());

        let longest = lists.iter().map(Vec::len).max().unwrap_or(0);
        let edits = (0..longest)
            .flat_map(|turn| lists.iter().filter_map(move |list| list.get(turn).cloned()))
            .collect();
        Self { edits, sentences, with_gap }
    }

    /// Each edit of a smallest sentence, and after those, random edits of `sentence`.
    pub fn case(
        &self,
        language: &BisonLanguage,
        number: u64,
        dice: &mut Dice,
        sentence: impl FnOnce() -> Vec<Terminal>,
    ) -> String {
        let listed = usize::try_from(number).ok().and_then(|index| self.edits.get(index));
        let edit = listed.unwrap_or_else(|| &self.edits[dice.below(self.edits.len())]);
        let smallest = || match edit {
            Edit::Spelling(terminal, _) => self.sentences[terminal].clone(),
            _ => self.with_gap.clone(),
        };
        let terminals = if listed.is_some() { smallest() } else { sentence() };
        let Written { mut text, ranges, .. } = language.write_plain(&terminals);
        if ranges.is_empty() {
            return text;
        }
        let token = dice.below(ranges.len());
        let gap = |token: usize| {
            token.checked_sub(1).map_or(0, |before| ranges[before].end)..ranges[token].start
        };
        match edit {
            // No gap at all, where two tokens may then run together.
            _ if listed.is_none() && dice.one_in(4) => text.replace_range(gap(token), ""),
            Edit::Spelling(terminal, spelling) => {
                let token = terminals.iter().position(|other| other == terminal).unwrap_or(token);
                text.replace_range(ranges[token].clone(), spelling);
            }
            Edit::Gap(new) => text
                .replace_range(gap(if listed.is_some() { ranges.len() - 1 } else { token }), new),
            Edit::End(new) => text.push_str(new),
        }
        text
    }
}

/// A keyword in the other case, or a sign with a space inside.
fn misspellings(language: &BisonLanguage, terminal: Terminal) -> Option<Edit> {
    let plain = language.spellings(terminal).next().filter(|plain| plain.is_ascii())?;
    let text = match (plain.to_ascii_uppercase(), plain.to_ascii_lowercase()) {
        (upper, lower) if upper != lower => {
            if upper == plain {
                lower
            } else {
                upper
            }
        }
        _ if plain.len() > 1 => format!("{} {}", &plain[..1], &plain[1..]),
        _ => plain.repeat(2),
    };
    language
        .spellings(terminal)
        .all(|other| other != text)
        .then_some(Edit::Spelling(terminal, text))
}
