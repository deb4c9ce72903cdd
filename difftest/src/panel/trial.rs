//! Tries each outside program on a few plain sources, before a wrong command wastes a whole run.

use anyhow::Result;

use super::{Audience, Panel, Question, Wait};
use crate::opinion::{Opinion, Seat};

const VALID: [&str; 3] =
    ["class C {}\n", "fn F(n: i32) -> i32 {\n  return n;\n}\n", "let x: i32 = 1;\n"];
const INVALID: [&str; 3] = ["class class\n", "fn F( {\n", "let x: i32 = ;\n"];

impl Panel<'_> {
    /// Warnings about programs that seem to be set up wrongly.
    pub(crate) fn try_outsiders(&mut self) -> Result<Vec<String>> {
        let mut warnings = Vec::new();
        for seat in self.roster.outsiders() {
            let trouble = self.try_outsider(seat)?;
            let name = self.roster.name(seat);
            warnings.extend(trouble.map(|trouble| format!("the parser `{name}` {trouble}")));
            self.roster.members[seat.0].outside.iter().for_each(|outside| outside.end_trial());
        }
        Ok(warnings)
    }

    fn try_outsider(&mut self, seat: Seat) -> Result<Option<String>> {
        let accepts = |opinion: &Opinion| opinion.verdict() == Some(true);
        let rejects = |opinion: &Opinion| opinion.verdict() == Some(false);
        if let Some(opinion) = self.wrong_on_all(seat, VALID, accepts)? {
            let (verb, message) = match &opinion {
                Opinion::Fails(failure) => ("fails on", failure.message.as_str()),
                _ => ("rejects", opinion.first_error().map_or("", |error| &error.message)),
            };
            let message = if message.is_empty() { String::new() } else { format!(" ({message})") };
            return Ok(Some(format!(
                "{verb} everything that it was tried on, even `{}`{message}; check its command",
                VALID[0].trim_end()
            )));
        }
        Ok(self.wrong_on_all(seat, INVALID, rejects)?.and_then(|opinion| match opinion {
            Opinion::Accepts(_) => Some(format!(
                "accepts everything that it was tried on, even `{}`; check that its command has \
                 `{{}}`, or say how it rejects with `reject-output` in the configuration",
                INVALID[0].trim_end()
            )),
            Opinion::Fails(failure) if failure.variety.starts_with("exit") => Some(format!(
                "crashes on every broken source that it was tried on ({}); if that is how it \
                 rejects, say so with `reject-status` in the configuration",
                failure.variety
            )),
            _ => None,
        }))
    }

    /// The first opinion, if none is right.
    fn wrong_on_all(
        &mut self,
        seat: Seat,
        sources: [&str; 3],
        is_right: impl Fn(&Opinion) -> bool,
    ) -> Result<Option<Opinion>> {
        let mut first = None;
        for source in sources {
            let question =
                Question { source: source.as_bytes(), edition: self.roster.edition, edits: 0 };
            let opinions = self.ask_one(question, Audience::Suspect(seat), Wait::Adaptive)?;
            if is_right(opinions.of(seat)) || !opinions.is_lexed() {
                return Ok(None);
            }
            first.get_or_insert_with(|| opinions.of(seat).clone());
        }
        Ok(first)
    }
}
