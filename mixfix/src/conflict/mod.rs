//! Explains LR conflicts in terms of the user's rules.
//!
//! One mistake shows in many cells of the table, so a *conflict* here is a smallest set of rules
//! that are not LR(1) together. One rule of the set is put aside, and the rest are searched again.

mod culprits;
mod cure;
mod example;
mod readings;
mod trials;

use self::culprits::Culprits;
use self::readings::Fork;
use self::trials::Trials;
use crate::diagnostic::enumerate;
use crate::lr::{Grammar, Table};
use crate::rule::{Rule, RuleId};
use crate::token::spell;
use crate::tree::sketch;
use crate::{Code, Diagnostic, Diagnostics, Syntax};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Conflicts {
    pub found: Diagnostics,
    /// False if the search ran out of work first.
    pub are_all: bool,
}

impl Conflicts {
    /// The conflicts of a syntax that is known to have some.
    pub fn of(syntax: &Syntax) -> Self {
        let Culprits { sets, mut sound } = Culprits::of(syntax);
        // The rules come back one at a time, so each cure is checked together with those before.
        let mut trials = Trials::new(syntax);
        let explained = sets.iter().rev().map(|culprits| {
            let cure = sound.as_mut().and_then(|sound| cure::find(&mut trials, culprits, sound));
            explain(syntax, culprits).with_help(cure)
        });
        Self { found: Diagnostics::new(explained.collect()), are_all: sound.is_some() }
    }
}

fn explain(syntax: &Syntax, culprits: &[Rule]) -> Diagnostic {
    let table = Grammar::derive(syntax, culprits).ok().map(Table::new);
    let fork = table.as_ref().and_then(readings::clearest_fork);
    let being_read = fork.as_ref().and_then(|fork| fork.rule);
    let mut named: Vec<RuleId> = culprits.iter().map(|rule| rule.id).collect();
    named.sort_by_key(|&id| Some(id) != being_read);
    let names = enumerate(named.iter().map(|&id| format!("`{}`", syntax.rule(id).name)), "and");
    let error = |message| {
        syntax.source.error(Code::Conflict, syntax.rule(named[0]).name_span.clone(), message)
    };
    let Some(Fork { cell, read, readings, .. }) = fork else {
        return error(format!("LR conflict involving {names}"));
    };

    let kind = if cell.rival.is_some() { "reduce/reduce" } else { "shift/reduce" };
    let words = |terminals| spell(terminals, &syntax.keywords).join(" ");
    let example = &readings[0].terminals;
    let (whole, read) = (words(example), words(&example[..read]));
    let notes = readings.iter().zip(["one reading", "the other"]).map(|(reading, label)| {
        let tree = sketch(syntax, &reading.terminals, &reading.nodes);
        format!("{label}: `{}` is {tree}", words(&reading.terminals))
    });
    error(format!(
        "LR conflict ({kind}) involving {names}: \
         the example `{whole}` can go on in two ways after `{read}`"
    ))
    .with_notes(notes)
}
