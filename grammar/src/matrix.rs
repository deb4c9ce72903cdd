//! The precedence order written out in full, as a witness for the operator table.
//!
//! The parsers, the generator and the oracle all read that table, so none of them can tell that it
//! has changed.

use std::fmt::Write;

use carbon_syntax::Edition;
use carbon_syntax::operators::operators_in;
use diamond_precedence::Relation;

use crate::explain::{levels_in, shape};

const ACCEPTED: [&str; Edition::ALL.len()] =
    [include_str!("../y2025.precedence"), include_str!("../y2026.precedence")];

const LEGEND: &str = "\
// The order that the operator table must give. `cargo xtask accept-precedence` rewrites this file.
// `>` binds tighter than, `<` binds looser than, `#` cannot be mixed with.
";

/// What the operator table says of every level of `edition` against every level, a pair a line,
/// after each level's associativity and operators.
pub fn precedence_matrix(edition: Edition) -> String {
    let (table, levels) = (operators_in(edition), levels_in(edition));
    let mut out = String::from(LEGEND);
    for &level in &levels {
        _ = write!(out, "\n{} (associativity: {:?})", level.name(), level.associativity());
        for operator in table.all().iter().filter(|operator| operator.level == level) {
            _ = write!(out, " `{}`", shape(operator));
        }
        out.push('\n');
        for &other in &levels {
            let sign = match table.order().relation(level.into(), other.into()) {
                Relation::Tighter => '>',
                Relation::Looser => '<',
                Relation::Same => '=',
                Relation::Unrelated => '#',
            };
            _ = writeln!(out, "  {} {sign} {}", level.name(), other.name());
        }
    }
    out
}

/// A message that names what the operator table has changed since its matrix was last accepted.
pub fn unaccepted_precedence(edition: Edition) -> Option<String> {
    let changes = changes(ACCEPTED[edition as usize], &precedence_matrix(edition))?;
    Some(format!(
        "the operator table differs from grammar/y{edition}.precedence: {changes}. \
         If you meant that, run `cargo xtask accept-precedence`"
    ))
}

fn changes(accepted: &str, current: &str) -> Option<String> {
    const MOST_SHOWN: usize = 4;
    let only_in = |own: &str, other: &str, label: &str| -> Vec<String> {
        let lines = own.lines().filter(|&line| !other.lines().any(|known| known == line));
        lines.map(|line| format!("{label} {}", line.trim())).collect()
    };
    let mut changes = only_in(current, accepted, "now");
    if changes.is_empty() {
        changes = only_in(accepted, current, "no longer");
    }
    if changes.len() > MOST_SHOWN {
        let rest = format!("and {} more", changes.len() - MOST_SHOWN);
        changes.splice(MOST_SHOWN.., [rest]);
    }
    (!changes.is_empty()).then(|| changes.join("; "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_operator_table_gives_the_accepted_matrices() {
        for &edition in Edition::ALL {
            assert_eq!(unaccepted_precedence(edition), None);
        }
    }

    #[test]
    fn a_changed_pair_is_named() {
        let current = precedence_matrix(Edition::Y2025);
        let changed = current.replace("BitwiseAnd # BitwiseOr", "BitwiseAnd > BitwiseOr");
        assert_eq!(changes(&current, &changed).unwrap(), "now BitwiseAnd > BitwiseOr");
        let longer = current.clone() + "  Pipeline = Pipeline\n";
        assert_eq!(changes(&longer, &current).unwrap(), "no longer Pipeline = Pipeline");
        assert_eq!(changes(&current.replace('\n', "\r\n"), &current), None);
    }
}
