//! What a fault looks like from outside, apart from what changes with the source.

use std::sync::LazyLock;

use regex_lite::{Captures, Regex};

use crate::answer::{Failure, Kind};

/// The variety of a wrong verdict on an invalid source.
pub const ACCEPTS: &str = "accepts";
/// The variety of a wrong verdict on a valid source.
pub const REJECTS: &str = "rejects";

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Symptom {
    pub(crate) kind: Kind,
    /// The wrong verdict, the exit status, or where the panic was.
    pub(crate) variety: String,
    /// What the parser said, without positions, addresses and quoted text.
    pub(crate) message: String,
    /// The message without its end, where that is a piece of the source.
    stem: String,
}

/// A line in the parser's own code, or else something that is blanked.
static CHANGEABLE: LazyLock<Regex> = LazyLock::new(|| {
    let place = r"(?<place>\w+\.[a-z]{1,5}:\d+)";
    let quoted = r#"`[^`]*`+|"(?:[^"\\]|\\.)*"+|\B'.*?'\B|‘[^’]*’|“[^”]*”"#;
    Regex::new(&format!(r"{place}|{quoted}|\b0x[0-9a-fA-F]+|\b\d[\d.]*"))
        .expect("the pattern is sound")
});

impl Symptom {
    pub(crate) fn new(kind: Kind, variety: &str, message: &str) -> Self {
        Self { kind, variety: variety.into(), message: message.into(), stem: message.into() }
    }

    pub(super) fn of_failure(failure: &Failure, source: &[u8]) -> Self {
        match failure.kind {
            // Their messages only retell the source.
            Kind::Incremental | Kind::Hang => Self::new(failure.kind, &failure.variety, ""),
            kind => Self::of_message(kind, &failure.variety, &failure.message, source),
        }
    }

    pub(super) fn of_message(kind: Kind, variety: &str, message: &str, source: &[u8]) -> Self {
        let text = String::from_utf8_lossy(source);
        let words = message.match_indices(' ').map(|(at, _)| message.split_at(at + 1));
        let echo = words.into_iter().find(|(_, rest)| text.contains(rest.trim()));
        let stem = normalize(echo.map_or(message, |(stem, _)| stem));
        Self { kind, variety: variety.into(), message: normalize(message), stem }
    }

    fn is_of_a_kind_with(&self, other: &Self) -> bool {
        (self.kind, &self.variety) == (other.kind, &other.variety)
    }

    pub(crate) fn resembles(&self, other: &Self) -> bool {
        self.is_of_a_kind_with(other) && (self.message == other.message || self.stem == other.stem)
    }

    pub(crate) fn is_wrong_acceptance(&self) -> bool {
        (self.kind, self.variety.as_str()) == (Kind::Verdict, ACCEPTS)
    }

    /// What is said of a rejected source or a malformed tree depends on what stands round the cause.
    pub(crate) fn is_worded_by_source(&self) -> bool {
        matches!(self.kind, Kind::Verdict | Kind::InvalidTree)
    }

    /// Whether one bug could show as both.
    pub(crate) fn may_share_cause_with(&self, other: &Self) -> bool {
        if self.is_worded_by_source() {
            self.is_of_a_kind_with(other)
        } else {
            self.resembles(other)
        }
    }

    /// Whether it tells its bug from all others, as the place of a failed assertion does.
    pub(crate) fn identifies_its_bug(&self) -> bool {
        let has_place =
            || CHANGEABLE.captures_iter(&self.message).any(|found| found.name("place").is_some());
        match self.kind {
            Kind::Incremental | Kind::Tokens | Kind::FirstError => true,
            Kind::Tree => !self.message.is_empty(),
            Kind::Crash | Kind::Panic => has_place(),
            _ => false,
        }
    }
}

fn normalize(message: &str) -> String {
    let blank = |found: &Captures| {
        let place = found.name("place").map(|place| place.as_str());
        place.filter(|place| !place.starts_with("case.")).unwrap_or("_").to_owned()
    };
    CHANGEABLE.replace_all(message, blank).trim().to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn resemble([one, other]: [(&str, &str); 2]) -> bool {
        let symptom = |(message, source): (&str, &str)| {
            Symptom::of_message(Kind::Crash, "", message, source.as_bytes())
        };
        symptom(one).resembles(&symptom(other))
    }

    #[test]
    fn positions_addresses_and_source_text_do_not_count() {
        for pair in [
            [("case.x:1:2: can't read 'x'", ""), ("case.x:30:4: can't read 'it's'", "")],
            [("bad pointer 0x7ffe in `a`", ""), ("bad pointer 0xDEAD in `b c`", "")],
            [("stopped at: let x = 1;", "let x = 1;"), ("stopped at: var y", "var y;")],
            [("empty block", "// a block"), ("empty block", "{}")],
        ] {
            assert!(resemble(pair), "{pair:?}");
        }
        assert!(!resemble([("failed (loops.c:40)", ""), ("failed (loops.c:41)", "")]));
        assert!(!resemble([("error: no loops", ""), ("error: no blocks", "")]));
    }
}
