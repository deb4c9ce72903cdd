//! Causes that one small change would cure are one finding. What they have in common is a theme.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::cause::{Cause, GENERAL_THEME};
use super::themes::{accepted_starts, themes};
use super::triage::ParserTriage;
use crate::features::Theme;
use crate::ordering::OrderBy;
use crate::shrink::{Pass, order};

pub(super) struct Group<'a> {
    /// The one with the best example first.
    pub(super) causes: Vec<&'a Cause>,
    pub(super) theme: Option<Theme>,
    pub(super) is_known: bool,
}

/// A new cause hides among known ones only if those are so many that their theme is general.
pub(super) fn groups<'a>(
    triage: &'a ParserTriage,
    recognized: &FxHashSet<usize>,
) -> Vec<Group<'a>> {
    let (causes, mut groups) = (&triage.causes.all, Vec::new());
    for Themed { theme, members, followers } in by_theme(triage) {
        let members = [members, followers.clone()].concat();
        let (known, new): (Vec<usize>, Vec<usize>) =
            members.iter().partition(|id| recognized.contains(id));
        let parts = if known.len() >= GENERAL_THEME {
            vec![(members, true)]
        } else {
            vec![(known, true), (new, false)]
        };
        for (mut members, is_known) in parts.into_iter().filter(|(members, _)| !members.is_empty())
        {
            // What is accepted although it has a construct that the parser lacks makes a puzzling example.
            let is_puzzling = |it: &Cause| {
                it.example.symptom.is_wrong_acceptance() && triage.causes.block(it.example.source())
            };
            if members.len() > 1 {
                members.order_by(|id| {
                    let cause = &causes[*id];
                    (
                        followers.contains(id),
                        is_puzzling(cause),
                        order(cause.example.source(), Pass::Plain),
                    )
                });
            }
            let own: Vec<&Cause> = members.iter().map(|&id| &causes[id]).collect();
            groups.push(Group {
                theme: theme.clone().filter(|_| own.len() > 1),
                causes: own,
                is_known,
            });
        }
    }
    groups
}

/// Causes by their index.
#[derive(Default)]
struct Themed {
    theme: Option<Theme>,
    members: Vec<usize>,
    /// These lack the theme, so none of them can be its example.
    followers: Vec<usize>,
}

/// Each cause goes to its largest theme. One that a larger theme has left alone follows the others of
/// its own, unless that theme names a cure, which it lacks.
fn by_theme(triage: &ParserTriage) -> Vec<Themed> {
    let (causes, accepted) = (&triage.causes.all, accepted_starts(triage));
    let mut members = BTreeMap::<_, Vec<usize>>::new();
    for (id, cause) in causes.iter().enumerate() {
        let symptom = &cause.example.symptom;
        let message = Some(&symptom.message).filter(|_| !symptom.is_worded_by_source());
        for theme in themes(cause, triage, &accepted) {
            let members =
                members.entry((theme, symptom.kind, &symptom.variety, message)).or_default();
            members.extend(Some(id).filter(|id| members.last() != Some(id)));
        }
    }
    let mut themes: Vec<_> =
        members.into_iter().map(|((theme, ..), members)| (theme, members)).collect();
    themes.retain(|(theme, members)| members.len() >= theme.fewest);
    themes.order_by(|(theme, members)| Reverse((theme.has_priority, members.len())));

    let (mut groups, mut group_of) = (Vec::<Themed>::new(), vec![None; causes.len()]);
    for (theme, members) in themes {
        let (taken, free): (Vec<usize>, Vec<usize>) =
            members.iter().partition(|&&id| group_of[id].is_some());
        if free.len() >= theme.fewest {
            free.iter().for_each(|&id| group_of[id] = Some(groups.len()));
            groups.push(Themed { theme: Some(theme), members: free, ..Themed::default() });
        } else if let Some(group) = taken.first().and_then(|&id| group_of[id])
            && !groups[group].theme.as_ref().is_some_and(Theme::is_cure)
        {
            free.iter().for_each(|&id| group_of[id] = Some(group));
            groups[group].followers.extend(free);
        }
    }
    let alone = (0..causes.len()).filter(|&id| group_of[id].is_none());
    groups.extend(alone.map(|id| Themed { members: vec![id], ..Themed::default() }));
    groups
}
