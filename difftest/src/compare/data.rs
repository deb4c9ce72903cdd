//! The figures as JSON and CSV.

use anyhow::Result;
use serde::Serialize;
use serde_json::Value;

use super::{Comparison, Series};

/// One figure. Each row repeats the setup, so that the files of several runs can be concatenated.
#[derive(Serialize)]
struct Row<'a> {
    section: &'a str,
    input: &'a str,
    stage: &'a str,
    metric: &'a str,
    value: String,
    seed: u64,
    versions: &'a str,
    profile: &'a str,
    hardware: &'a str,
}

/// Figures by name, for one stage on one input.
struct Group {
    section: &'static str,
    input: String,
    stage: String,
    figures: Value,
}

fn groups<'a>(
    section: &'static str,
    all: &'a [Series<impl ToString>],
) -> impl Iterator<Item = Result<Group>> + 'a {
    all.iter().flat_map(move |series| {
        series.timings.iter().map(move |timing| {
            let mut figures = serde_json::to_value(timing)?;
            (figures["bytes"], figures["tokens"]) = (series.bytes.into(), series.tokens.into());
            Ok(Group {
                section,
                input: series.input.to_string(),
                stage: timing.stage.clone(),
                figures,
            })
        })
    })
}

impl Comparison {
    pub(crate) fn to_json(&self) -> Result<String> {
        Ok(serde_json::to_string_pretty(self)? + "\n")
    }

    pub(crate) fn to_csv(&self) -> Result<String> {
        let recoveries = self.recovery.iter().map(|recovery| {
            let figures = serde_json::to_value(recovery)?;
            Ok(Group {
                section: "recovery",
                input: "mutants".into(),
                stage: recovery.parser.clone(),
                figures,
            })
        });
        let timings = groups("throughput", &self.throughput)
            .chain(groups("by_size", &self.by_size))
            .chain(groups("by_depth", &self.by_depth));
        let (mut csv, setup) = (csv::Writer::from_writer(Vec::new()), &self.setup);
        for group in timings.chain(recoveries) {
            let Group { section, input, stage, figures } = &group?;
            for (metric, value) in
                figures.as_object().into_iter().flatten().filter(|(_, value)| value.is_number())
            {
                let (versions, profile, hardware) =
                    (&*setup.versions, setup.profile, &*setup.hardware);
                csv.serialize(Row {
                    section,
                    input,
                    stage,
                    metric,
                    value: value.to_string(),
                    seed: setup.seed,
                    versions,
                    profile,
                    hardware,
                })?;
            }
        }
        Ok(String::from_utf8(csv.into_inner()?)?)
    }
}
