//! What a report with very many findings shows at first: where the gaps are, and what matters most.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::Report;
use crate::answer::Kind;
use crate::findings::Finding;
use crate::ordering::OrderBy;
use crate::words::{one_line, plural};

/// With more findings than this for one parser, only some are shown.
const MANY_FINDINGS: usize = 30;
const SHOWN_FINDINGS: usize = 15;
const SHOWN_UNDESCRIBED: usize = 3;
const SHOWN_CONSTRUCTS: usize = 10;

/// The sorts of finding, the gravest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sort {
    Failure,
    WrongTree,
    WrongRejection,
    WrongAcceptance,
}

fn sort_of(finding: &Finding) -> Sort {
    match finding.kind {
        Kind::Verdict if finding.valid == Some(true) => Sort::WrongRejection,
        Kind::Verdict | Kind::FirstError => Sort::WrongAcceptance,
        Kind::Tree => Sort::WrongTree,
        _ => Sort::Failure,
    }
}

impl Report {
    /// How many rules were never accepted because of `finding`.
    pub(super) fn rules_lost_to(&self, finding: &Finding) -> usize {
        self.maps.iter().map(|map| map.lost_to(finding).len()).sum()
    }

    /// The `findings`, those that matter most first: new ones, and among them crashes.
    /// The other sorts take turns, each led by the finding that costs the most rules, or else cases.
    pub(super) fn by_importance<'a>(&self, findings: &'a [Finding]) -> Vec<&'a Finding> {
        let mut order: Vec<usize> = (0..findings.len()).collect();
        order.order_by(|&at| Reverse((self.rules_lost_to(&findings[at]), findings[at].count)));
        let mut turns = BTreeMap::new();
        let with_place = |at: usize| {
            let (finding, sort) = (&findings[at], sort_of(&findings[at]));
            let turn = turns.entry((&finding.parsers, finding.known, sort)).or_insert(0);
            *turn += 1;
            ((finding.known, sort != Sort::Failure, *turn, sort), at)
        };
        let mut places: Vec<_> = order.into_iter().map(with_place).collect();
        places.sort();
        places.into_iter().map(|(_, at)| &findings[at]).collect()
    }

    /// If there are too many to show: some of the undescribed, and some findings of each parser.
    /// One about a test file is never left out.
    pub(super) fn digest(&self) -> Option<[Vec<&Finding>; 2]> {
        let mut by_parser = BTreeMap::<_, Vec<&Finding>>::new();
        for finding in self.by_importance(&self.findings) {
            let parsers = Some(&finding.parsers).filter(|_| finding.kind != Kind::Expectation);
            by_parser.entry(parsers).or_default().push(finding);
        }
        let mut is_cut = self.undescribed.len() > MANY_FINDINGS;
        for (_, own) in
            by_parser.iter_mut().filter(|(it, own)| it.is_some() && own.len() > MANY_FINDINGS)
        {
            own.truncate(SHOWN_FINDINGS);
            is_cut = true;
        }
        let mut undescribed = self.by_importance(&self.undescribed);
        undescribed.truncate(SHOWN_UNDESCRIBED);
        is_cut.then(|| [undescribed, by_parser.into_values().flatten().collect()])
    }

    /// For each parser, the rules that it accepts, and the constructs with the largest gaps.
    pub(super) fn overview(&self) -> String {
        let mut lines = Vec::new();
        for map in &self.maps {
            let edition =
                map.edition.as_ref().map(|it| format!(" in the {it} edition")).unwrap_or_default();
            for (name, parser) in self.parsers.iter().filter_map(|it| map.parsers.get_key_value(it))
            {
                let (whole, gaps) = (parser.score(0..map.rules.len()), map.gaps(parser));
                let tried = plural(whole.tried, "rule");
                lines.push(format!(
                    "{name} accepts {} of the {tried} tried{edition}",
                    whole.accepted
                ));
                let shown = &gaps[..gaps.len().min(SHOWN_CONSTRUCTS)];
                let width = shown.iter().map(|(name, _)| name.chars().count()).max().unwrap_or(0);
                for (construct, score) in shown {
                    lines.push(format!(
                        "  {construct:width$} {:4} of {}",
                        score.accepted, score.tried
                    ));
                }
                if let rest @ [_, ..] = &gaps[shown.len()..] {
                    let whole = rest.iter().filter(|(_, score)| score.accepted == 0).count();
                    let more = plural(rest.len(), "more construct");
                    lines.push(format!("  and gaps in {more}, of which it lacks {whole} whole"));
                }
            }
        }
        lines.extend((!lines.is_empty()).then(String::new));
        lines.iter().map(|line| one_line(line) + "\n").collect()
    }
}
