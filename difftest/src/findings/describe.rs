//! A finding in words.

use carbon_syntax::NodeKind;

use crate::console::one_line;
use crate::judge::{Authority, Discrepancy, Expectation, Kind, Ruling, Subject};
use crate::panel::Opinion;
use crate::shape::{DiffLine, Shape};

#[derive(Default)]
pub(crate) struct Evidence {
    /// Who did what, against whom.
    pub(crate) summary: String,
    /// What parsers said: first errors, or how they failed.
    pub(crate) remarks: Vec<String>,
    /// From the right tree to the culprit's.
    pub(crate) diff: Vec<DiffLine>,
    /// Whether the source is taken to be valid.
    pub(crate) is_valid: bool,
    /// Something specific enough to tell the cause by: a rule's error code, or the node gone astray.
    pub(crate) symptom: Option<String>,
}

impl Evidence {
    pub(super) fn new(
        discrepancy: &Discrepancy,
        subject: &Subject,
        opinions: &[Opinion],
        ruling: &Ruling,
        expectation: Option<&Expectation>,
        names: &[String],
    ) -> Self {
        let culprit = &opinions[discrepancy.culprits[0]];
        let is_blamed =
            |index: &usize| ruling.discrepancies.iter().any(|found| found.culprits.contains(index));
        let authority = expectation.map(|expectation| match expectation.authority {
            Authority::Grammar => "the grammar",
            Authority::TestFile => "the test file",
        });
        let upright =
            (0..names.len()).filter(|index| !is_blamed(index)).map(|index| names[index].as_str());
        let others = join(upright.chain(authority).collect());
        let culprits =
            join(discrepancy.culprits.iter().map(|&index| names[index].as_str()).collect());
        let s = if discrepancy.culprits.len() == 1 { "s" } else { "" };
        let summary = match (discrepancy.kind, discrepancy.variety.as_str()) {
            (Kind::Verdict | Kind::Expectation, "accepts") => {
                format!("{culprits} accept{s} this, unlike {others}")
            }
            (Kind::Verdict | Kind::Expectation, "rejects") => {
                format!("{culprits} reject{s} this, unlike {others}")
            }
            (Kind::Verdict | Kind::Expectation | Kind::Tree, _) => {
                format!("{culprits} build{s} another tree (+) than {others} (-)")
            }
            (Kind::InvalidTree, _) => format!("{culprits} build{s} a tree that fails the verifier"),
            (Kind::Incremental, _) => format!("{culprits} reparse{s} an edit of this wrongly"),
            (Kind::Panic, _) => format!("{culprits} panic{s} on this"),
            (Kind::Crash, _) => format!("{culprits} die{s} on this"),
            (Kind::Hang, _) => format!("{culprits} hang{s} on this"),
        };

        // A wrong verdict is best explained by the first error of whoever rejects.
        let rejecters =
            (0..opinions.len()).filter(|&index| opinions[index].verdict() == Some(false));
        let witness = match culprit {
            Opinion::Accepts(_) if !ruling.is_valid => rejecters.take(1).collect(),
            _ => discrepancy.culprits.clone(),
        };
        let remark = |&index: &usize| match &opinions[index] {
            Opinion::Rejects(rejection) if !rejection.message.is_empty() => {
                Some((index, &rejection.message))
            }
            Opinion::Fails(failure) => Some((index, &failure.message)),
            _ => None,
        };
        let remarks = witness
            .iter()
            .filter_map(remark)
            .map(|(index, text)| one_line(format!("{}: {text}", names[index])));

        let shapes = ruling.shape.zip(culprit.shape());
        let symptom = match (&opinions[*witness.first().unwrap_or(&0)], shapes) {
            (_, Some((Shape::Tree(right), Shape::Tree(wrong)))) => {
                let difference =
                    right.nodes().iter().zip(wrong.nodes()).find(|(right, wrong)| right != wrong);
                // Where operands are regrouped, it is the operator that tells.
                let kinds =
                    difference.into_iter().flat_map(|(right, wrong)| [right.kind(), wrong.kind()]);
                kinds
                    .min_by_key(|&kind| kind == NodeKind::IdentifierNameExpr)
                    .map(|kind| kind.name().to_owned())
            }
            (Opinion::Rejects(rejection), _) if discrepancy.kind == Kind::Verdict => rejection
                .code
                .clone()
                .filter(|code| !code.starts_with("expected-") && code != "mixed-operators"),
            _ => None,
        };
        let diff =
            shapes.map(|(right, wrong)| right.diff(wrong, subject.tokens())).unwrap_or_default();
        Self { summary, remarks: remarks.collect(), diff, is_valid: ruling.is_valid, symptom }
    }
}

/// `a`, `a and b`, `a, b and c`.
fn join(names: Vec<&str>) -> String {
    match names.split_last() {
        Some((last, [])) => (*last).to_owned(),
        Some((last, rest)) => format!("{} and {last}", rest.join(", ")),
        None => "no one".to_owned(),
    }
}
