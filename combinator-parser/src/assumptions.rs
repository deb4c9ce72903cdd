//! What this parser relies on and chumsky does not promise. Its guide says that closures may run
//! any number of times, but ours add nodes, so each must run exactly once for each match.

use std::cell::Cell;

use chumsky::prelude::*;
use chumsky::primitive::select;

use crate::CHUMSKY_VERSION;

const CHANGED: &str = "chumsky has changed, and this parser would lose or repeat nodes";

type Rule<'a> = Boxed<'a, 'a, &'a str, (), extra::Default>;

fn letter<'a>(letter: char) -> Rule<'a> {
    just(letter).ignored().boxed()
}

/// Parses `xay` with `rule` for the `a`, in each kind of place that the grammar has.
fn assert_runs_once_everywhere<'a>(what: &str, rule: Rule<'a>, runs: &Cell<usize>) {
    let places = [
        ("before `ignore_then`", rule.clone().ignore_then(empty()).boxed()),
        ("after `then_ignore`", empty().then_ignore(rule.clone()).boxed()),
        ("under `ignored`", rule.clone().ignored().boxed()),
        ("under `to`", rule.clone().to(()).boxed()),
        ("under `or_not`", rule.clone().or_not().ignored().boxed()),
        ("under `repeated`", rule.clone().repeated().boxed()),
        ("in a second alternative", letter('b').or(rule.clone()).boxed()),
        ("as a delimiter", empty().delimited_by(rule.clone(), empty()).boxed()),
        ("as a separator", empty().separated_by(rule.clone()).boxed()),
        ("in recovery", letter('b').recover_with(via_parser(rule.clone())).boxed()),
    ];
    for (place, parser) in places {
        let whole = letter('x').then(parser).then(letter('y'));
        assert!(whole.parse("xay").has_output(), "{what} {place}");
        assert_eq!(runs.take(), 1, "{CHANGED}: {what} does not run once {place}");
    }
}

#[test]
fn validate_runs_once_even_where_its_output_is_unused() {
    let runs = Cell::new(0);
    let rule = letter('a').validate(|(), _, _| runs.update(|runs| runs + 1));
    assert_runs_once_everywhere("`validate`", rule.boxed(), &runs);
}

#[test]
fn select_runs_once_even_where_its_output_is_unused() {
    let runs = Cell::new(0);
    let rule = select(|found, _| (found == 'a').then(|| runs.update(|runs| runs + 1)));
    assert_runs_once_everywhere("`select`", rule.boxed(), &runs);
}

/// `next_index` reads the session in `map_with`, and a later `validate` uses what it read.
#[test]
fn map_with_runs_before_the_parsers_that_follow_it() {
    let runs = Cell::new(0);
    let counted = letter('a').validate(|(), _, _| runs.update(|runs| runs + 1));
    let before = empty().map_with(|(), _| runs.get()).then_ignore(counted);
    assert_eq!(before.parse("a").into_output(), Some(0), "{CHANGED}: `map_with` is put off");
}

#[test]
fn the_manifest_allows_only_the_version_that_is_named() {
    // A published package has the requirement in its own manifest.
    let manifest = |path| std::fs::read_to_string(format!("{}/{path}", env!("CARGO_MANIFEST_DIR")));
    let manifests = ["Cargo.toml", "../Cargo.toml"].map(|path| manifest(path).unwrap_or_default());
    let pins = [
        format!("[dependencies.chumsky]\nversion = \"={CHUMSKY_VERSION}\""),
        format!("chumsky = {{ version = \"={CHUMSKY_VERSION}\""),
    ];
    let is_pinned = manifests.iter().zip(pins).any(|(manifest, pin)| manifest.contains(&pin));
    assert!(is_pinned, "chumsky must be pinned to `CHUMSKY_VERSION`, which `compare` reports");
}
