//! The tests of the public interface.

mod against_bison;
mod generating;
mod gnu_bison;
mod parsing;
mod random_grammar;
mod reading;

use bison_grammar::{Grammar, Tables, Terminal};

fn tables(text: &str) -> Tables {
    Tables::new(Grammar::read(text.as_bytes()).unwrap()).unwrap()
}

/// Each word is a terminal's name, or its character.
fn terminals(tables: &Tables, words: &str) -> Vec<Terminal> {
    let named = |name: &str| tables.grammar().terminal_named(name);
    let find = |word| named(word).or_else(|| named(&format!("'{word}'"))).expect(word);
    words.split_whitespace().map(find).collect()
}

fn words(tables: &Tables, terminals: &[Terminal]) -> String {
    let word = |&terminal: &Terminal| tables.grammar().label(terminal).trim_matches('\'');
    terminals.iter().map(word).collect::<Vec<_>>().join(" ")
}
