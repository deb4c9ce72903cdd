//! The keywords of a syntax file.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

/// A keyword, numbered by its first appearance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Keyword(pub usize);

#[derive(Clone, Debug, Default)]
pub(crate) struct Keywords {
    spellings: Vec<String>,
    by_spelling: HashMap<String, Keyword>,
    lengths: BTreeSet<Reverse<usize>>,
    initials: BTreeSet<char>,
}

impl Keywords {
    pub fn intern(&mut self, spelling: &str) -> Keyword {
        *self.by_spelling.entry(spelling.to_owned()).or_insert_with(|| {
            self.lengths.insert(Reverse(spelling.len()));
            self.initials.extend(spelling.chars().next());
            self.spellings.push(spelling.to_owned());
            Keyword(self.spellings.len() - 1)
        })
    }

    pub fn all(&self) -> impl ExactSizeIterator<Item = Keyword> + use<> {
        (0..self.spellings.len()).map(Keyword)
    }

    pub fn spelling(&self, keyword: Keyword) -> &str {
        &self.spellings[keyword.0]
    }

    pub fn any_starts_with(&self, first: char) -> bool {
        self.initials.contains(&first)
    }

    /// The longest keyword that `text` starts with and that does not end in the middle of a word.
    pub fn longest_at_start_of(&self, text: &str) -> Option<Keyword> {
        self.lengths.iter().find_map(|&Reverse(length)| {
            let (start, rest) = text.split_at_checked(length)?;
            let splits_word = start.ends_with(is_word_char) && rest.starts_with(is_word_char);
            if splits_word { None } else { self.by_spelling.get(start).copied() }
        })
    }
}

pub(crate) fn is_word_char(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}
