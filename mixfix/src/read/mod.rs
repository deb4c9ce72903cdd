//! From the bytes of a syntax file to a [`Syntax`], or to all that is wrong with the file.

mod advice;
mod levels;
mod line;
mod priority;
mod resolve;
mod words;

use std::collections::{HashMap, HashSet};

use self::levels::Levels;
use self::line::{Line, OrderLine, RuleLine, WrittenPart};
use self::priority::Priority;
use crate::keywords::is_word_char;
use crate::lr::Grammar;
use crate::source::{Source, Span};
use crate::{Code, Diagnostic, Diagnostics, Syntax, limits};

pub(crate) fn read(bytes: &[u8]) -> Result<Syntax, Diagnostics> {
    let source = Source::decode(bytes).map_err(|error| Diagnostics::new(vec![error]))?;
    let (mut rules, mut orders, mut errors) = (Vec::new(), Vec::new(), Vec::new());
    let (mut trailing, mut broken_lines) = (Vec::new(), Vec::new());
    for span in source.lines() {
        match line::parse(&source, span.clone()) {
            Ok(Line::Blank) => {}
            Ok(Line::Rule(rule)) => rules.push(rule),
            Ok(Line::Order(order)) => orders.push(order),
            Ok(Line::Trailing(names)) => trailing.extend(names),
            Err(error) => {
                errors.push(error);
                broken_lines.push(&source.text()[span]);
            }
        }
    }
    errors.extend(duplicates(&source, &rules));
    let excused = names_in(&broken_lines);
    errors.extend(unknown_levels(&source, &rules, &orders, &excused));
    errors.extend(misnamed_trailing_rules(&source, &rules, &trailing, &excused));
    let levels = check_limits(&source, &rules).and_then(|()| Levels::new(&source, &rules, &orders));
    match levels {
        Ok(levels) if errors.is_empty() => {
            let syntax = resolve::resolve(source, &rules, &trailing, &levels);
            check_endings(&syntax, &trailing).map_err(|error| Diagnostics::new(vec![error]))?;
            Ok(syntax)
        }
        _ => {
            errors.extend(levels.err());
            Err(Diagnostics::new(errors))
        }
    }
}

fn duplicates(source: &Source, rules: &[RuleLine]) -> Vec<Diagnostic> {
    let (mut by_name, mut by_parts) = (HashMap::new(), HashMap::new());
    let duplicate = |(index, rule): (usize, &'_ RuleLine)| {
        let namesake = *by_name.entry(&rules[index].name).or_insert(index);
        let lookalike = *by_parts.entry(rules[index].shape()).or_insert(index);
        let (first, shared) = match (namesake < index, lookalike < index) {
            (true, _) => (&rules[namesake], "name"),
            (_, true) => (&rules[lookalike], "keywords and values"),
            _ => return None,
        };
        let line = source.line_number(first.name_span.start);
        let message =
            format!("duplicate rule: `{}` on line {line} has the same {shared}", first.name);
        Some(source.error(Code::DuplicateRule, rule.name_span.clone(), message))
    };
    rules.iter().enumerate().filter_map(duplicate).collect()
}

/// A broken rule may have been meant to give a name, and one mistake should be one error.
fn names_in<'a>(broken_lines: &[&'a str]) -> HashSet<&'a str> {
    let ends_name = |c| !is_word_char(c) && c != '-' && c != '.';
    let broken_rules = broken_lines.iter().filter(|line| !line.trim_start().starts_with("order"));
    broken_rules.flat_map(|line| line.split(ends_name)).collect()
}

fn unknown_levels(
    source: &Source,
    rules: &[RuleLine],
    orders: &[OrderLine],
    excused: &HashSet<&str>,
) -> Vec<Diagnostic> {
    let known: HashSet<String> =
        rules.iter().map(|rule| rule.priority.priority.to_string()).collect();
    let unknown = levels::mentions(rules, orders).filter_map(|mention| match &mention.priority {
        Priority::Named(name) if !known.contains(name) && !excused.contains(name.as_str()) => {
            let message = format!("unknown level `{name}`: no rule has it as its priority");
            Some(source.error(Code::UnknownLevel, mention.span.clone(), message))
        }
        _ => None,
    });
    unknown.collect()
}

fn misnamed_trailing_rules(
    source: &Source,
    rules: &[RuleLine],
    names: &[Span],
    excused: &HashSet<&str>,
) -> Vec<Diagnostic> {
    let is_prefix: HashMap<&str, bool> =
        rules.iter().map(|rule| (rule.name.as_str(), rule.is_prefix())).collect();
    let misnamed = |span: &Span| {
        let name = &source.text()[span.clone()];
        let reason = match is_prefix.get(name) {
            None if !excused.contains(name) => "no rule has this name",
            Some(false) => "only a rule that starts with a keyword and ends with a value can",
            _ => return None,
        };
        let message = format!("`{name}` cannot be trailing: {reason}");
        Some(source.error(Code::NotPrefixRule, span.clone(), message))
    };
    names.iter().filter_map(misnamed).collect()
}

fn check_endings(syntax: &Syntax, trailing: &[Span]) -> Result<(), Diagnostic> {
    match trailing.last() {
        Some(name) => Grammar::derive(syntax, &syntax.rules).map(drop).map_err(|too_large| {
            syntax.source.error(Code::Limit, name.clone(), too_large.to_string())
        }),
        None => Ok(()),
    }
}

fn check_limits(source: &Source, rules: &[RuleLine]) -> Result<(), Diagnostic> {
    let mut keywords = HashSet::new();
    let mut parts = 0;
    for (index, rule) in rules.iter().enumerate() {
        keywords.extend(rule.parts.iter().filter_map(WrittenPart::keyword));
        parts += rule.parts.len();
        let counts = [
            ("rules", index + 1, limits::RULES),
            ("keywords", keywords.len(), limits::KEYWORDS),
            ("parts in all rules", parts, limits::PARTS_IN_FILE),
        ];
        if let Some((what, _, limit)) = counts.into_iter().find(|(_, count, limit)| count > limit) {
            let message = format!("more {what} than the limit of {limit}");
            return Err(source.error(Code::Limit, rule.name_span.clone(), message));
        }
    }
    Ok(())
}
