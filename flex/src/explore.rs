//! Finds out what a scanner can do, by running it on samples of its own patterns.
//!
//! Each rule is tried in each state that earlier samples led to. A sample that leaves a token open,
//! as a quote does, is closed by a short search. So every spelling that is found has been scanned.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::rc::Rc;

use crate::c::{Kind, Routine, State};
use crate::samples::{self, Side};
use crate::scan::{Cursor, Piece, PieceKind};
use crate::scanner::{RuleId, Scanner};
use crate::spellings::Item;

/// States between tokens that are tried in one start condition.
const STATES_PER_CONDITION: usize = 12;
/// States inside a token that are tried, for one opening rule and start condition.
const INNER_STATES: usize = 2;
const MAX_CLOSING_MATCHES: usize = 3;
const MAX_CLOSING_TRIES: usize = 200;
/// Bytes that may be scanned in all.
const BUDGET: usize = 20_000_000;

/// A text for a token or a gap. It is `opening`, a match of `rule`, and `closing`.
#[derive(Clone, Debug)]
pub(crate) struct Spelling {
    pub text: String,
    /// What must follow it.
    pub context: Vec<u8>,
    /// An index into [`Explored::origins`].
    pub origin: usize,
    pub opening: Vec<u8>,
    pub rule: RuleId,
    pub closing: Vec<u8>,
}

#[derive(Default)]
pub(crate) struct Explored {
    /// States between tokens.
    pub origins: Vec<State>,
    /// The plainest first.
    pub spellings: HashMap<Item, Vec<Spelling>>,
    pub unread: BTreeMap<RuleId, String>,
    pub may_refuse: BTreeSet<RuleId>,
    /// Texts on which an action reports an error.
    pub refused: BTreeSet<String>,
    /// What came of the matches of each rule that can start a piece. `None` is a gap.
    pub tokens_by_first_rule: HashMap<RuleId, BTreeSet<Option<u32>>>,
    pub named_tokens: HashSet<u32>,
}

struct Sample {
    text: Vec<u8>,
    /// It is one more member of a class, and is kept only if it makes a new token.
    is_spare: bool,
}

struct Explorer<'a> {
    scanner: &'a Scanner,
    found: Explored,
    /// By rule.
    samples: Vec<Rc<[Sample]>>,
    budget: usize,
}

pub(crate) fn explore(scanner: &Scanner) -> Explored {
    let samples =
        (0..scanner.rules.len()).map(|rule| samples_of(scanner, RuleId(rule)).into()).collect();
    let mut explorer = Explorer { scanner, found: Explored::default(), samples, budget: BUDGET };
    explorer.add_origin(&scanner.actions.initial);
    let mut origin = 0;
    while origin < explorer.found.origins.len() {
        explorer.try_origin(origin);
        origin += 1;
    }
    let mut found = explorer.found;
    for (index, rule) in scanner.rules.iter().enumerate() {
        found.named_tokens.extend(scanner.actions.named_tokens(&rule.action));
        scanner.actions.visit(&rule.action, &mut |node| {
            if let Kind::Unreadable(reason) = &node.kind {
                found.unread.entry(RuleId(index)).or_insert_with(|| reason.to_string());
            }
        });
    }
    found.spellings.values_mut().for_each(order);
    found
}

fn samples_of(scanner: &Scanner, rule: RuleId) -> Vec<Sample> {
    let Some(pattern) = &scanner.rule(rule).pattern else { return Vec::new() };
    let plain = samples::plain(&pattern.head);
    let mut texts = vec![plain.clone(), samples::with_all_parts(&pattern.head)];
    texts.extend(samples::variants(&pattern.head, Side::Inside));
    let mut reads_on = false;
    scanner.actions.visit(&scanner.rule(rule).action, &mut |node| {
        reads_on |= matches!(node.kind, Kind::Routine(Routine::Input));
    });
    if reads_on {
        // The action reads the rest of a comment or string, which tends to end as it starts.
        let mirrored: Vec<u8> = plain.iter().rev().copied().collect();
        for closing in [&mirrored[..], &plain, b"\n"] {
            texts
                .extend([&b""[..], b"a", b" *\n"].map(|middle| [&plain, middle, closing].concat()));
        }
    }
    texts.push(plain.to_ascii_uppercase());
    let count = texts.len();
    if pattern.head.properties().minimum_len() <= Some(1) && !pattern.head.properties().is_literal()
    {
        texts.extend((b' '..=b'~').map(|byte| vec![byte]));
    }
    let context = pattern.tail.as_ref().map(samples::plain).unwrap_or_default();
    let mut seen = HashSet::new();
    let is_new = |(_, text): &(usize, Vec<u8>)| !text.is_empty() && seen.insert(text.clone());
    let sample = |(index, text): (usize, Vec<u8>)| Sample {
        text: [text, context.clone()].concat(),
        is_spare: index + 1 >= count && index > 0,
    };
    texts.into_iter().enumerate().filter(is_new).map(sample).collect()
}

/// Puts the plainest first. Then the rules take turns, so that a short list has some of each.
fn order(spellings: &mut Vec<Spelling>) {
    // Many patterns for numbers also match a lone `.` or `+`, by oversight.
    let is_number = spellings.iter().any(|spelling| spelling.text.starts_with(char::is_numeric));
    spellings.sort_by_cached_key(|Spelling { text, context, .. }| {
        let has_no_digit = is_number && !text.contains(char::is_alphanumeric);
        (!context.is_empty(), has_no_digit, samples::plainness(text.as_bytes()))
    });
    let mut seen = HashSet::new();
    spellings.retain(|spelling| seen.insert(spelling.text.clone()));
    let mut counts: HashMap<RuleId, usize> = HashMap::new();
    let mut turns: Vec<(usize, Spelling)> = (spellings.drain(..))
        .map(|spelling| {
            (*counts.entry(spelling.rule).and_modify(|count| *count += 1).or_default(), spelling)
        })
        .collect();
    turns.sort_by_key(|(turn, _)| *turn);
    spellings.extend(turns.into_iter().map(|(_, spelling)| spelling));
}

impl Explorer<'_> {
    fn add_origin(&mut self, state: &State) {
        let alike = || self.found.origins.iter().filter(|other| other.condition == state.condition);
        if alike().all(|other| other.values != state.values)
            && alike().count() < STATES_PER_CONDITION
        {
            self.found.origins.push(State { at_line_start: true, ..state.clone() });
        }
    }

    /// Scans up to the first piece. Unless `sees_end`, it stops with none where the text does.
    fn probe(&mut self, origin: usize, text: &[u8], sees_end: bool) -> (Option<Piece>, Cursor) {
        let mut cursor = Cursor::new(self.found.origins[origin].clone());
        self.budget = self.budget.saturating_sub(text.len() + 20);
        while self.budget > 0 && !cursor.has_ended && (sees_end || cursor.position < text.len()) {
            let Some(piece) = self.scanner.step(&mut cursor, text) else { continue };
            self.note(&piece, &cursor, text);
            return (Some(piece), cursor);
        }
        (None, cursor)
    }

    fn note(&mut self, piece: &Piece, cursor: &Cursor, text: &[u8]) {
        let (Some(first_rule), Some(rule)) = (cursor.first_rule, piece.rule) else { return };
        let tokens = match &piece.kind {
            PieceKind::Token(code) => vec![Some(*code)],
            PieceKind::Skipped if !cursor.has_ended => vec![None],
            PieceKind::Unread(reason) => {
                self.found.unread.entry(rule).or_insert_with(|| reason.to_string());
                self.scanner
                    .actions
                    .named_tokens(&self.scanner.rule(rule).action)
                    .into_iter()
                    .map(Some)
                    .collect()
            }
            PieceKind::Refused => {
                self.found.refused.extend(String::from_utf8(text.to_vec()));
                return;
            }
            _ => return,
        };
        if !tokens.is_empty() {
            self.found.tokens_by_first_rule.entry(first_rule).or_default().extend(tokens);
        }
        if piece.may_refuse {
            self.found.may_refuse.insert(first_rule);
        }
    }

    fn try_origin(&mut self, origin: usize) {
        let condition = self.found.origins[origin].condition;
        // In the others only the variables differ, which seldom matter inside a token.
        let is_first =
            self.found.origins[..origin].iter().all(|other| other.condition != condition);
        self.probe(origin, b"", true);
        let mut open = VecDeque::from([(Vec::new(), condition)]);
        let mut inner_states: HashMap<_, Vec<State>> = HashMap::new();
        while let Some((opening, condition)) = open.pop_front() {
            for &rule in &self.scanner.tables[condition.index()].rules {
                if !is_first && self.scanner.rule(rule).action.constant_token().is_some() {
                    continue;
                }
                for sample in self.samples[rule.0]
                    .clone()
                    .iter()
                    .filter(|sample| !sample.is_spare || opening.is_empty())
                {
                    let text = [&opening[..], &sample.text].concat();
                    let (mut piece, mut cursor) = self.probe(origin, &text, false);
                    let mut closing = Vec::new();
                    if opening.is_empty() && cursor.first_rule != Some(rule) && sample.is_spare {
                        continue;
                    } else if piece.is_none() && is_first {
                        let alike = inner_states
                            .entry((cursor.first_rule, cursor.state.condition))
                            .or_default();
                        if alike.len() < INNER_STATES
                            && alike.iter().all(|other| other.values != cursor.state.values)
                        {
                            alike.push(cursor.state.clone());
                            open.push_back((text.clone(), cursor.state.condition));
                        }
                        let opener = if opening.is_empty() { &text } else { &opening };
                        if let Some(closed) = self.close(origin, &text, opener) {
                            (closing, piece, cursor) = (closed.0, Some(closed.1), closed.2);
                        }
                    }
                    let Some(piece) = piece else { continue };
                    let whole = [&text[..], &closing].concat();
                    let (text, context) = whole.split_at(piece.range.end);
                    let Ok(text) = String::from_utf8(text.to_vec()) else { continue };
                    let rule =
                        if opening.is_empty() { cursor.first_rule.unwrap_or(rule) } else { rule };
                    let spelling = Spelling {
                        text,
                        context: context.to_vec(),
                        origin,
                        opening: opening.clone(),
                        rule,
                        closing,
                    };
                    self.record(spelling, &piece, &cursor, sample.is_spare);
                }
            }
        }
    }

    fn record(&mut self, mut spelling: Spelling, piece: &Piece, cursor: &Cursor, is_spare: bool) {
        let item = match piece.kind {
            PieceKind::Token(code) => Item::Token(code),
            PieceKind::Skipped => Item::Gap,
            _ => return,
        };
        self.add_origin(&cursor.state);
        if spelling.text.is_empty()
            || piece.range.start > 0
            || item == Item::Gap && !self.finish_gap(&mut spelling, piece)
        {
            return;
        }
        let known = self.found.spellings.entry(item).or_default();
        let differs_in_case_only =
            |other: &Spelling| other.text.eq_ignore_ascii_case(&spelling.text);
        if !is_spare
            || known.iter().all(|other| other.rule != spelling.rule)
            || spelling.text.len() > 1 && known.iter().any(differs_in_case_only)
        {
            known.push(spelling);
        }
    }

    /// Adds the line end that a comment needs. False if it is no gap to write.
    fn finish_gap(&mut self, gap: &mut Spelling, piece: &Piece) -> bool {
        let pattern = self.scanner.rule(gap.rule).pattern.as_ref();
        let is_ignored_junk = gap.opening.is_empty()
            && pattern.is_some_and(|pattern| samples::is_catch_all(&pattern.head))
            && !gap.text.trim().is_empty();
        let is_code = !gap.opening.is_empty() || !gap.closing.is_empty();
        let is_code = is_code && gap.text.starts_with(char::is_alphanumeric);
        let is_elsewhere = gap.origin > 0
            && self.found.spellings.get(&Item::Gap).is_some_and(|gaps| gaps[0].origin == 0);
        if is_ignored_junk || is_code || is_elsewhere || piece.may_refuse {
            return false;
        }
        gap.context.clear();
        for ending in ["", "\n"] {
            gap.text.push_str(ending);
            gap.closing.extend(ending.bytes());
            if self.scanner.is_spelled(
                Item::Gap,
                &self.found.origins[gap.origin],
                gap.text.as_bytes(),
                &[],
            ) {
                return true;
            }
        }
        false
    }

    /// The shortest text that ends the piece that `text` leaves open. It may be `opener` again, as in `$a$ $a$`.
    fn close(
        &mut self,
        origin: usize,
        text: &[u8],
        opener: &[u8],
    ) -> Option<(Vec<u8>, Piece, Cursor)> {
        // Each is a closing, and how many more matches may be added to it.
        let mut tries = VecDeque::from([(Vec::new(), MAX_CLOSING_MATCHES)]);
        let mut states: Vec<State> = Vec::new();
        for _ in 0..MAX_CLOSING_TRIES {
            let Some((closing, more)) = tries.pop_front() else { break };
            let whole = [text, &closing].concat();
            let (mut piece, mut cursor) = self.probe(origin, &whole, false);
            if piece.is_none() {
                let state = cursor.state;
                let is_same = |other: &State| {
                    (other.condition, &other.values, &other.stack)
                        == (state.condition, &state.values, &state.stack)
                };
                if more > 0 && !states.iter().any(is_same) {
                    let rules = &self.scanner.tables[state.condition.index()].rules;
                    let plain = rules.iter().filter_map(|rule| self.samples[rule.0].first());
                    tries.extend(
                        plain.map(|sample| ([&closing[..], &sample.text].concat(), more - 1)),
                    );
                    if states.is_empty() {
                        tries.push_back((opener.to_vec(), 0));
                    }
                    states.push(state);
                }
                // The end of the text may end a token, but a gap has to be good anywhere.
                (piece, cursor) = self.probe(origin, &whole, true);
                piece = piece.filter(|piece| piece.kind != PieceKind::Skipped);
            }
            let is_closed = |piece: &Piece| {
                piece.range.end == whole.len()
                    && matches!(piece.kind, PieceKind::Token(_) | PieceKind::Skipped)
            };
            if let Some(piece) = piece.filter(is_closed) {
                return Some((closing, piece, cursor));
            }
        }
        None
    }
}
