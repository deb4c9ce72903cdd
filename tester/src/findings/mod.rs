//! A finding, as reports show and store it.

mod describe;

pub(crate) use describe::Sighting;
use serde::{Deserialize, Serialize};

use crate::answer::Kind;
use crate::case::Origin;
use crate::judge::Symptom;
use crate::source::Source;

/// `docs/findings.md` describes the fields. The first four are all that a baseline needs.
#[derive(Clone, Serialize, Deserialize)]
pub struct Finding {
    /// The case that it was shrunk from.
    pub name: String,
    /// What sort of thing went wrong.
    pub kind: Kind,
    pub(crate) parsers: Vec<String>,
    pub(crate) source: String,
    /// The source, where it is not UTF-8.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) source_bytes: Option<Vec<u8>>,
    /// The edition of the source's language.
    pub edition: Option<String>,
    /// Whether the source is taken to be valid.
    pub valid: Option<bool>,
    pub(crate) file: Option<String>,
    pub(crate) line: Option<usize>,
    /// The line of `file` at which the case goes wrong.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) file_error_line: Option<usize>,
    /// The line of `source` at which it goes wrong.
    pub(crate) error_line: Option<usize>,
    /// The wrong verdict, the exit status or the place.
    pub variety: Option<String>,
    pub(crate) symptom: Option<String>,
    pub(crate) construct: Option<String>,
    pub(crate) production: Option<String>,
    /// The file and line of the production.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) location: Option<String>,
    #[serde(default)]
    pub(crate) triggers: Vec<String>,
    /// A source for each trigger.
    #[serde(default)]
    pub(crate) examples: Vec<String>,
    /// A source that was stretched, in short.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub repetitions: Vec<Repetition>,
    /// What a server has to be asked first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) preceded_by: Vec<String>,
    #[serde(default)]
    pub(crate) count: u64,
    /// What went wrong, in one line.
    #[serde(default)]
    pub summary: String,
    #[serde(default)]
    pub(crate) remarks: Vec<String>,
    #[serde(default)]
    pub(crate) diff: Vec<String>,
    /// A command that shows it.
    #[serde(default)]
    pub reproduce: String,
    /// The test file that it was written to.
    pub saved: Option<String>,
    /// Whether the baseline has it.
    #[serde(default)]
    pub known: bool,
    /// The case that `source` was shrunk from. A finding that was read from a report has none.
    #[serde(skip)]
    pub origin: Option<Origin>,
    /// `preceded_by`, byte for byte.
    #[serde(skip)]
    pub requests_before: Vec<Vec<u8>>,
}

/// A part of a source that has been stretched.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Repetition {
    /// What is repeated.
    pub text: String,
    /// How often.
    pub times: usize,
}

impl Finding {
    /// One that says no more than where and what it is.
    pub fn bare(origin: &Origin, kind: Kind, source: &Source) -> Self {
        let (edition, source) = (source.language.edition(), source.text.as_slice());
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
            edition: edition.map(String::from),
            valid: None,
            file,
            line,
            file_error_line: None,
            error_line: None,
            variety: None,
            symptom: None,
            construct: None,
            production: None,
            location: None,
            triggers: Vec::new(),
            examples: Vec::new(),
            repetitions: Vec::new(),
            preceded_by: Vec::new(),
            requests_before: Vec::new(),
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

    /// Its source, byte for byte.
    pub fn bytes(&self) -> &[u8] {
        self.source_bytes.as_deref().unwrap_or(self.source.as_bytes())
    }

    pub(crate) fn set_preceded_by(&mut self, requests: Vec<Vec<u8>>) {
        self.preceded_by =
            requests.iter().map(|text| String::from_utf8_lossy(text).into()).collect();
        self.requests_before = requests;
    }

    /// A known panic or assertion stays known when an edit moves it to another line of its file.
    pub(crate) fn has_symptom(&self, symptom: &Symptom) -> bool {
        let Symptom { kind, variety, message, .. } = symptom;
        let without_line =
            |place: &'_ str| place.rsplit_once(".rs:").map_or(place, |(file, _)| file).to_owned();
        let without_digits = |text: &str| text.replace(|c: char| c.is_ascii_digit(), "");
        // Before there were triggers, `symptom` was no message.
        let is_message = self.triggers.is_empty()
            || symptom.is_worded_by_source()
            || without_digits(self.symptom.as_deref().unwrap_or_default())
                == without_digits(message);
        self.kind == *kind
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
                    && (matches!(self.kind, Kind::Verdict | Kind::InvalidTree)
                        || self.symptom == other.symptom)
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
        let has_examples = self.examples.len() == self.triggers.len();
        for (at, trigger) in other.triggers.into_iter().enumerate() {
            if !self.triggers.contains(&trigger) {
                self.triggers.push(trigger);
                let example = other.examples.get(at).unwrap_or(&other.source);
                self.examples.extend(has_examples.then(|| example.clone()));
            }
        }
    }
}
