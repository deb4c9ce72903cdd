//! Explains LR conflicts in terms of the user's rules.

use std::collections::BTreeSet;

use super::Table;
use super::example::{Example, examples};
use super::table::Conflict;
use crate::diagnostic::enumerate;
use crate::rule::{Part, Rule};
use crate::token::{Terminal, spell};
use crate::{Code, Diagnostic, Diagnostics, Syntax};

/// One cause shows in many states and at many tokens, so only the first few are explained.
const MOST_EXPLAINED: usize = 5;

pub(crate) fn conflicts(syntax: &Syntax, table: &Table) -> Option<Diagnostics> {
    let mut conflicts = table.conflicts();
    conflicts.dedup_by_key(|conflict| conflict.lookahead);
    let mut causes = BTreeSet::new();
    let mut explained = Vec::new();
    for conflict in conflicts.into_iter().take(MOST_EXPLAINED) {
        let examples = examples(table, conflict);
        let suspects = suspects(syntax, conflict, &examples);
        if causes.insert(suspects.iter().map(|rule| rule.id).collect::<BTreeSet<_>>()) {
            explained.push(explain(syntax, conflict, &suspects, examples.first()));
        }
    }
    (!explained.is_empty()).then(|| Diagnostics::new(explained))
}

/// The rules being read at the conflict, then those that could go on with its lookahead.
fn suspects<'s>(syntax: &'s Syntax, conflict: Conflict, examples: &[Example]) -> Vec<&'s Rule> {
    let being_read = examples.iter().filter_map(|example| example.rule);
    let mut rules: Vec<&Rule> = being_read.map(|id| syntax.rule(id)).collect();
    rules.dedup_by_key(|rule| rule.id);
    let lookahead = conflict.lookahead.keyword().map(Part::Keyword);
    let starts_value = conflict.lookahead == Terminal::Operand
        || syntax.rules.iter().any(|rule| Some(rule.parts[0]) == lookahead);
    for rule in &syntax.rules {
        let has_keyword = lookahead.is_some_and(|keyword| rule.parts.contains(&keyword));
        let juxtaposes = rule.parts.windows(2).any(|two| two.iter().all(|p| p.slot().is_some()));
        if (has_keyword || starts_value && juxtaposes) && rules.iter().all(|r| r.id != rule.id) {
            rules.push(rule);
        }
    }
    rules
}

fn explain(
    syntax: &Syntax,
    conflict: Conflict,
    suspects: &[&Rule],
    example: Option<&Example>,
) -> Diagnostic {
    let kind = if conflict.rival.is_some() { "reduce/reduce" } else { "shift/reduce" };
    let mut message = format!("LR conflict ({kind})");
    if !suspects.is_empty() {
        let names = suspects.iter().map(|rule| format!("`{}`", rule.name));
        message += &format!(" involving {}", enumerate(names, "and"));
    }
    if let Some(Example { before, after, .. }) = example {
        let words = spell(&[before.as_slice(), after].concat(), &syntax.keywords);
        let (whole, read) = (words.join(" "), words[..before.len()].join(" "));
        message += &format!(": the example `{whole}` can go on in two ways after `{read}`");
    }
    let place = suspects.first().map_or(0..0, |rule| rule.name_span.clone());
    syntax.source.error(Code::Conflict, place, message)
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;

    use super::*;
    use crate::lr::{Builds, Grammar, Nonterminal, Production};
    use crate::rule::Slot;

    /// The productions that work for a total order: each level includes all its direct superiors.
    fn ignoring_diamonds(syntax: &Syntax) -> Grammar {
        let tiers = &syntax.tiers;
        let superiors = |tier| -> Vec<Production> {
            let above = tiers.levels().filter(|&other| tiers.directly_below(other).contains(&tier));
            above.map(Production::including).collect()
        };
        let mut grammar = Grammar::derive(syntax);
        for (&head, productions) in &mut grammar.productions {
            productions.retain(|production| production.builds != Builds::Nothing);
            productions.extend(match head {
                Nonterminal::Expression(tier) | Nonterminal::Value(Slot::Above(tier)) => {
                    superiors(tier)
                }
                Nonterminal::Value(Slot::AtOrAbove(tier)) => vec![Production::including(tier)],
                Nonterminal::Value(Slot::Any) => (tiers.levels())
                    .filter(|&tier| tiers.directly_below(tier).is_empty())
                    .map(Production::including)
                    .collect(),
            });
        }
        grammar
    }

    #[test]
    fn productions_that_ignore_diamonds_conflict_on_the_classic_example() {
        let syntax = Syntax::read(include_bytes!("../../examples/diamond.syntax")).unwrap();
        assert_eq!(Table::new(Grammar::derive(&syntax)).conflicts(), []);

        let conflicts = Table::new(ignoring_diamonds(&syntax)).conflicts();
        assert!(!conflicts.is_empty());
        assert!(conflicts.iter().all(|conflict| conflict.rival.is_some()), "all are reduce/reduce");
    }

    #[test]
    fn productions_that_ignore_diamonds_are_sound_where_there_is_none() {
        let syntax = Syntax::read(include_bytes!("../../examples/c-operators.syntax")).unwrap();
        assert_eq!(Table::new(ignoring_diamonds(&syntax)).conflicts(), []);
    }
}
