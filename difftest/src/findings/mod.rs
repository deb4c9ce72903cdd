//! A finding, as reports show and store it.

mod describe;

use carbon_syntax::Edition;
pub(crate) use describe::Sighting;
use serde::{Deserialize, Serialize};

use crate::case::Origin;
use crate::opinion::Kind;

/// `docs/findings.md` describes the fields. The first four are all that a baseline needs.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Finding {
    pub(crate) name: String,
    pub(crate) kind: Kind,
    pub(crate) parsers: Vec<String>,
    pub(crate) source: String,
    /// The source, where it is not UTF-8.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) source_bytes: Option<Vec<u8>>,
    pub(crate) edition: Option<String>,
    /// Whether the source is taken to be valid.
    pub(crate) valid: Option<bool>,
    pub(crate) file: Option<String>,
    pub(crate) line: Option<usize>,
    /// The line of `source` at which it goes wrong.
    pub(crate) error_line: Option<usize>,
    pub(crate) variety: Option<String>,
    pub(crate) symptom: Option<String>,
    pub(crate) construct: Option<String>,
    pub(crate) production: Option<String>,
    #[serde(default)]
    pub(crate) triggers: Vec<String>,
    #[serde(default)]
    pub(crate) count: u64,
    #[serde(default)]
    pub(crate) summary: String,
    #[serde(default)]
    pub(crate) remarks: Vec<String>,
    #[serde(default)]
    pub(crate) diff: Vec<String>,
    #[serde(default)]
    pub(crate) reproduce: String,
    pub(crate) saved: Option<String>,
    #[serde(default)]
    pub(crate) known: bool,
    /// The case that `source` was shrunk from. A finding that was read from a report has none.
    #[serde(skip)]
    pub(crate) origin: Option<Origin>,
}

impl Finding {
    /// One that says no more than where and what it is.
    pub(crate) fn bare(origin: &Origin, kind: Kind, source: &[u8], edition: Edition) -> Self {
        let (file, line) = match origin {
            Origin::Corpus { path, line, .. } => {
                (Some(path.to_string_lossy().into_owned()), Some(*line))
            }
            _ => (None, None),
        };
        Self {
            name: origin.name(),
            kind,
            parsers: Vec::new(),
            source: String::from_utf8_lossy(source).into_owned(),
            source_bytes: str::from_utf8(source).is_err().then(|| source.to_vec()),
            edition: Some(edition.to_string()),
            valid: None,
            file,
            line,
            error_line: None,
            variety: None,
            symptom: None,
            construct: None,
            production: None,
            triggers: Vec::new(),
            count: 1,
            summary: String::new(),
            remarks: Vec::new(),
            diff: Vec::new(),
            reproduce: String::new(),
            saved: None,
            known: false,
            origin: Some(origin.clone()),
        }
    }

    pub(crate) fn bytes(&self) -> &[u8] {
        self.source_bytes.as_deref().unwrap_or(self.source.as_bytes())
    }

    pub(crate) fn edition(&self) -> Edition {
        self.edition.as_ref().and_then(|name| name.parse().ok()).unwrap_or_default()
    }

    /// A known panic or assertion stays known when an edit moves it to another line of its file.
    pub(crate) fn has_symptom(&self, kind: Kind, variety: &str, message: &str) -> bool {
        let without_line =
            |place: &'_ str| place.rsplit_once(".rs:").map_or(place, |(file, _)| file).to_owned();
        let without_digits = |text: &str| text.replace(|c: char| c.is_ascii_digit(), "");
        // Before there were triggers, `symptom` was no message.
        let is_message = self.triggers.is_empty()
            || without_digits(self.symptom.as_deref().unwrap_or_default())
                == without_digits(message);
        self.kind == kind
            && self.variety.as_ref().is_none_or(|own| without_line(own) == without_line(variety))
            && is_message
    }

    /// Whether two findings, of any two runs, are one as far as can be told without the parser.
    pub(crate) fn is_same_as(&self, other: &Self) -> bool {
        if (self.kind, &self.parsers) != (other.kind, &other.parsers) {
            return false;
        }
        let is_alike = self.variety.is_none() || self.variety == other.variety;
        match self.kind {
            Kind::Flaky => true,
            _ if self.triggers.is_empty() || other.triggers.is_empty() => {
                is_alike
                    && if self.kind == Kind::Expectation {
                        self.name == other.name
                    } else {
                        self.source == other.source
                    }
            }
            _ => {
                let shares_trigger =
                    self.triggers.iter().any(|trigger| other.triggers.contains(trigger));
                is_alike
                    && self.symptom == other.symptom
                    && (shares_trigger || self.source == other.source)
            }
        }
    }

    /// Adds the cases of the same finding, and takes its source if that is the smaller.
    pub(crate) fn absorb(&mut self, mut other: Self) {
        if other.source.len() < self.source.len() {
            std::mem::swap(self, &mut other);
        }
        self.count += other.count;
        self.known &= other.known;
        other.triggers.retain(|trigger| !self.triggers.contains(trigger));
        self.triggers.extend(other.triggers);
    }
}
