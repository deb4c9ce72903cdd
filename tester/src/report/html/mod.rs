//! The report as one page: the grammar with each rule marked for each parser, and the findings.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::map::{GrammarMap, Mark, ParserMap, Score};
use super::{Report, human};
use crate::findings::Finding;
use crate::ordering::OrderBy;
use crate::words::{one_line, plural};

/// So many of the rules that a finding is about are linked from it.
const LINKED_RULES: usize = 8;

/// Users' text, and all that may have been read from a file, goes through this.
fn text(plain: &str) -> String {
    quick_xml::escape::escape(user_text::printable(plain)).into_owned()
}

/// A finding, with its number on the page and the rules that it is about.
struct Entry<'a> {
    number: usize,
    finding: &'a Finding,
    /// Each is the index of a map and of a rule in it.
    rules: Vec<(usize, usize)>,
}

struct Page<'a> {
    report: &'a Report,
    findings: Vec<Entry<'a>>,
    undescribed: Vec<Entry<'a>>,
    /// By rule and parser, the numbers of the findings.
    links: BTreeMap<((usize, usize), &'a str), Vec<usize>>,
}

pub(super) fn write(report: &Report, out: &mut impl Write) -> io::Result<()> {
    let page = Page::new(report);
    out.write_all(include_bytes!("head.html"))?;
    writeln!(out, "<h1>{}</h1>", text(&human::verdict(report)))?;
    let problems = report.errors.iter().map(|it| ("error", it));
    for (label, message) in problems.chain(report.warnings.iter().map(|it| ("warning", it))) {
        writeln!(out, "<p class=rejected>{label}: {}</p>", text(message))?;
    }
    writeln!(out, "<pre>{}</pre>", text(&human::summary(report, false)))?;
    writeln!(
        out,
        "<nav><input id=words type=search placeholder='Filter rules and findings' aria-label=Filter>\
         <label><input id=gaps type=checkbox> only rules with a finding or a gap</label>\
         <label><input id=folded type=checkbox> only constructs</label>"
    )?;
    let sections = [
        ("grammar", "Grammar", report.maps.is_empty()),
        ("findings", "Findings", report.findings.is_empty()),
        (
            "undescribed",
            "Where the original differs from the grammar",
            report.undescribed.is_empty(),
        ),
    ];
    for (id, _, _) in sections.iter().filter(|(.., is_empty)| !is_empty) {
        writeln!(out, "<a href=#{id}>{id}</a>")?;
    }
    writeln!(out, "</nav>")?;
    let [grammar, findings, undescribed] =
        sections.map(
            |(id, title, is_empty)| {
                if is_empty { String::new() } else { format!("<h2 id={id}>{title}</h2>\n") }
            },
        );
    out.write_all(grammar.as_bytes())?;
    (0..report.maps.len()).try_for_each(|map| page.write_map(map, out))?;
    for (heading, entries) in [(findings, &page.findings), (undescribed, &page.undescribed)] {
        out.write_all(heading.as_bytes())?;
        entries.iter().try_for_each(|entry| page.write_finding(entry, out))?;
    }
    writeln!(out, "<script>\n{}</script>", include_str!("filter.js"))
}

/// The rule that a finding names, and those that were never accepted because of it.
fn rules_of(finding: &Finding, map: &GrammarMap) -> Vec<usize> {
    let named = map.rules.iter().position(|rule| {
        (Some(&rule.text), &rule.location, &map.edition)
            == (finding.production.as_ref(), &finding.location, &finding.edition)
    });
    let lost = map.lost_to(finding).into_iter().filter(|&rule| Some(rule) != named);
    named.into_iter().chain(lost).collect()
}

fn score_cell(tag: &str, Score { accepted, tried }: Score) -> String {
    match tried {
        0 => format!("<{tag} class=untried>not tried</{tag}>"),
        _ if accepted == tried => format!("<{tag} class=accepted>{accepted} of {tried}</{tag}>"),
        _ => format!("<{tag} class=rejected>{accepted} of {tried}</{tag}>"),
    }
}

impl<'a> Page<'a> {
    fn new(report: &'a Report) -> Self {
        let (mut links, mut number) = (BTreeMap::<_, Vec<usize>>::new(), 0);
        let mut entry = |finding: &'a Finding| {
            number += 1;
            let maps = report.maps.iter().enumerate();
            let in_map = |(at, map)| rules_of(finding, map).into_iter().map(move |rule| (at, rule));
            let rules: Vec<_> = maps.flat_map(in_map).collect();
            for parser in &finding.parsers {
                rules
                    .iter()
                    .for_each(|&rule| links.entry((rule, &**parser)).or_default().push(number));
            }
            Entry { number, finding, rules }
        };
        let [findings, undescribed] = [&report.findings, &report.undescribed]
            .map(|all| report.by_importance(all).into_iter().map(&mut entry).collect());
        Self { report, findings, undescribed, links }
    }

    /// The constructs with the largest gaps come first.
    fn write_map(&self, at: usize, out: &mut impl Write) -> io::Result<()> {
        let map = &self.report.maps[at];
        let parsers: Vec<(&String, &ParserMap)> =
            self.report.parsers.iter().filter_map(|name| map.parsers.get_key_value(name)).collect();
        let edition =
            map.edition.as_ref().map(|it| format!(" of the {it} edition")).unwrap_or_default();
        write!(out, "<table><thead><tr><th>rules{}, accepted of those tried</th>", text(&edition))?;
        parsers.iter().try_for_each(|(name, _)| write!(out, "<th>{}</th>", text(name)))?;
        let scores = |rules: &[usize]| -> Vec<Score> {
            parsers.iter().map(|(_, parser)| parser.score(rules.iter().copied())).collect()
        };
        let cells = |rules: &[usize]| -> String {
            scores(rules).into_iter().map(|score| score_cell("th", score)).collect()
        };
        let all = cells(&Vec::from_iter(0..map.rules.len()));
        writeln!(out, "</tr></thead><tbody><tr><th>the whole grammar</th>{all}</tr></tbody>")?;

        let mut constructs = map.constructs();
        constructs.order_by(|(_, rules)| {
            std::cmp::Reverse(scores(rules).into_iter().map(Score::gap).sum::<usize>())
        });
        for (name, rules) in constructs {
            writeln!(
                out,
                "<tbody class=construct><tr><th>{}</th>{}</tr>",
                text(name),
                cells(&rules)
            )?;
            for rule in rules {
                let (words, place) = (&map.rules[rule].text, map.rules[rule].location.as_deref());
                let (words, place) = (text(words), text(place.unwrap_or_default()));
                write!(
                    out,
                    "<tr id=r{at}-{rule}><td><code>{words}</code> <small>{place}</small></td>"
                )?;
                for (name, parser) in &parsers {
                    let (class, word) = match parser.mark(rule) {
                        Mark::Accepted => ("accepted", "yes"),
                        Mark::Rejected => ("rejected", "no"),
                        Mark::Untried => ("untried", "not tried"),
                    };
                    write!(out, "<td class={class}>{word}")?;
                    for number in self.links.get(&((at, rule), name.as_str())).into_iter().flatten()
                    {
                        write!(out, " <a href=#f{number}>#{number}</a>")?;
                    }
                    write!(out, "</td>")?;
                }
                writeln!(out, "</tr>")?;
            }
            writeln!(out, "</tbody>")?;
        }
        writeln!(out, "</table>")
    }

    fn write_finding(&self, entry: &Entry, out: &mut impl Write) -> io::Result<()> {
        let Entry { number, finding, rules } = entry;
        let description = human::describe(finding, false);
        let details = description.split_once('\n').map_or("", |(_, details)| details);
        let known = if finding.known { ", known" } else { "" };
        let title = format!("#{number} ({}{known}) {}", finding.kind, one_line(&finding.summary));
        write!(out, "<article id=f{number}><h3>{}</h3><pre>{}</pre>", text(&title), text(details))?;
        for &(map, rule) in rules.iter().take(LINKED_RULES) {
            let words = text(&self.report.maps[map].rules[rule].text);
            write!(out, "<div><a href=#r{map}-{rule}><code>{words}</code></a></div>")?;
        }
        if rules.len() > LINKED_RULES {
            write!(out, "<small>and {}</small>", plural(rules.len() - LINKED_RULES, "more rule"))?;
        }
        writeln!(out, "</article>")
    }
}
