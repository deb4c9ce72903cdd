//! Any bytes as a Bison grammar: a printable error, or tables that accept the sentences and reject
//! the near misses that are generated from them.

#![no_main]

use std::sync::Arc;

use bison_grammar::generate::{Generator, Options, TargetKind};
use bison_grammar::{Grammar, Tables, Verdict};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    match Grammar::read(file).and_then(Tables::new) {
        Ok(tables) => check(&Arc::new(tables)),
        Err(error) => {
            assert!(!error.message.contains(|c: char| c.is_control() && c != '\t' && c != '\n'))
        }
    }
});

fn check(tables: &Arc<Tables>) {
    let generator = Generator::new(tables.clone(), &Options::default());
    let mut coverage = generator.coverage();
    for case in [0, 3, 40, 100_000] {
        if let Some(sentence) = generator.sentence(0, case) {
            assert_eq!(generator.record(&mut coverage, &sentence), Verdict::Accepted);
            assert!(!tables.parse(&sentence).tree.nodes().is_empty());
        }
        if let Some(miss) = generator.near_miss(0, case) {
            assert_eq!(tables.parse(&miss.terminals).verdict, Verdict::Rejected { at: miss.at });
            let expected = tables.expected(&miss.terminals[..miss.at]);
            assert!(miss.terminals.get(miss.at).is_none_or(|found| !expected.contains(found)));
        }
    }
    for (target, _) in generator.summary(&coverage, TargetKind::State).unreachable {
        assert!(!generator.describe(target).is_empty());
    }
}
