use std::collections::BTreeSet;

use carbon_syntax::lex_in;

use super::*;
use crate::{Grammar, Reason};

const DEFAULT_RUN: u64 = 6000;

/// The generator and the oracle each have their own side rules and their own way with restrictions.
#[test]
fn a_default_run_covers_the_grammar_and_agrees_with_the_oracle() {
    for &edition in Edition::ALL {
        let (generator, mut coverage) = (Generator::new_in(0, edition), Coverage::default());
        let mut reasons = BTreeSet::new();
        for case in (0..DEFAULT_RUN).map(|index| generator.case(index)) {
            coverage.add(&case);
            let ruling = Grammar::of(edition).rule_on(&lex_in(case.source.clone(), edition));
            reasons.extend(ruling.as_ref().err().map(|rejection| rejection.reason));
            if let Some(tree) = case.tree {
                assert_eq!(ruling, Ok(tree), "{}", String::from_utf8_lossy(&case.source));
            }
        }
        for tally in [coverage.node_kinds(), coverage.productions(), coverage.pairings()] {
            assert_eq!(tally.missing, [""; 0], "{edition}");
        }
        use Reason::*;
        let mut broken = vec![Lexical, Unexpected, Spacing, FileOrder, Modifier, StatementStart];
        if edition >= Edition::Y2026 {
            broken.extend([NestedUnused, UnnamedField]);
        }
        assert_eq!(Vec::from_iter(reasons), broken, "{edition}");
    }
}

#[test]
fn a_short_run_has_every_node_kind() {
    for &edition in Edition::ALL {
        let (generator, mut coverage) = (Generator::new_in(0, edition), Coverage::default());
        (0..300).for_each(|index| coverage.add(&generator.case(index)));
        assert_eq!(coverage.node_kinds().missing, [""; 0], "{edition}");
    }
}

#[test]
fn coverage_sums_the_editions_of_its_cases() {
    let mut both = Coverage::new(Edition::Y2025);
    both.add(&Generator::new_in(0, Edition::Y2026).case(0));
    let totals = Edition::ALL.iter().map(|&edition| Coverage::new(edition).productions().total);
    assert_eq!(both.productions().total, totals.sum());
    assert!(both.node_kinds().missing.contains(&"Addr (2025)".to_owned()));
    assert!(!both.node_kinds().missing.contains(&"Addr (2026)".to_owned()));
}
