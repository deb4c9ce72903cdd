//! One deterministic automaton for all patterns, with a start state for each set of them.

use std::collections::HashMap;

use regex_automata::PatternID;
use regex_automata::nfa::thompson::{self, NFA, State, WhichCaptures};
use regex_automata::util::primitives::StateID;
use regex_syntax::hir::Hir;

use crate::error::{Error, ErrorKind};
use crate::limits;

const NFA_BYTES: usize = 32 << 20;
/// States of the NFA that may be visited while the automaton is built.
const WORK: usize = 60_000_000;
const DEAD: u32 = 0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Start(u32);

pub(crate) struct Automaton {
    class_of_byte: [u8; 256],
    class_count: usize,
    next: Vec<u32>,
    /// The first pattern that ends in each state.
    accepted: Vec<Option<u32>>,
}

impl Automaton {
    /// The automaton, and a start for each of `sets`, which hold indices of `patterns`.
    pub fn new(patterns: &[Hir], sets: &[Vec<usize>]) -> Result<(Self, Vec<Start>), Error> {
        let config = thompson::Config::new()
            .utf8(false)
            .which_captures(WhichCaptures::None)
            .nfa_size_limit(Some(NFA_BYTES));
        let nfa = thompson::Compiler::new().configure(config).build_many_from_hir(patterns);
        let nfa = nfa.map_err(|_| too_large())?;
        let class_of_byte = std::array::from_fn(|byte| nfa.byte_classes().get(byte as u8));
        let class_count = usize::from(class_of_byte[255]) + 1;
        let mut subsets = Subsets {
            nfa: &nfa,
            sets: vec![Vec::new()],
            ids: HashMap::from([(Vec::new(), DEAD)]),
            visited_by: vec![0; nfa.states().len()],
            work: 1,
        };
        let mut starts = Vec::new();
        for set in sets {
            let start = |&pattern| nfa.start_pattern(PatternID::must(pattern));
            starts.push(Start(subsets.closure(&set.iter().filter_map(start).collect::<Vec<_>>())?));
        }

        let mut automaton =
            Self { class_of_byte, class_count, next: Vec::new(), accepted: Vec::new() };
        let mut targets = vec![Vec::new(); class_count];
        while let Some(set) = subsets.sets.get_mut(automaton.accepted.len()).map(std::mem::take) {
            let mut accepted = None;
            for id in set {
                let transitions = match nfa.state(id) {
                    State::ByteRange { trans } => std::slice::from_ref(trans),
                    State::Sparse(sparse) => &sparse.transitions,
                    State::Match { pattern_id } => {
                        accepted = Some(pattern_id.as_u32().min(accepted.unwrap_or(u32::MAX)));
                        continue;
                    }
                    _ => continue,
                };
                for transition in transitions {
                    let class = |byte| usize::from(class_of_byte[usize::from(byte)]);
                    for target in &mut targets[class(transition.start)..=class(transition.end)] {
                        target.push(transition.next);
                    }
                }
            }
            automaton.accepted.push(accepted);
            // Most classes of a state lead where one of the last few did.
            let mut recent: Vec<(&[StateID], u32)> = Vec::new();
            for target in &targets {
                let known = recent.iter().rev().take(4).find(|(other, _)| other == target);
                let id = match known {
                    Some(&(_, id)) => id,
                    None => subsets.closure(target).inspect(|&id| recent.push((target, id)))?,
                };
                subsets.work += target.len();
                automaton.next.push(id);
            }
            targets.iter_mut().for_each(Vec::clear);
        }
        Ok((automaton, starts))
    }

    /// The first pattern that has the longest match at the start of `text`, and its length,
    /// which is not 0.
    pub fn longest(&self, start: Start, text: &[u8]) -> Option<(usize, usize)> {
        let (mut state, mut longest, mut length) = (start.0 as usize, None, 0);
        while length < text.len() {
            let class = self.class_of_byte[text[length] as usize] as usize;
            state = self.next[state * self.class_count + class] as usize;
            if state == DEAD as usize {
                break;
            }
            length += 1;
            if let Some(pattern) = self.accepted[state] {
                longest = Some((pattern as usize, length));
            }
        }
        longest
    }
}

struct Subsets<'a> {
    nfa: &'a NFA,
    sets: Vec<Vec<StateID>>,
    ids: HashMap<Vec<StateID>, u32>,
    /// The value of `work` at the start of the last closure that came to each state.
    visited_by: Vec<usize>,
    work: usize,
}

impl Subsets<'_> {
    fn closure(&mut self, from: &[StateID]) -> Result<u32, Error> {
        let (mark, mut pending, mut set) = (self.work, from.to_vec(), Vec::new());
        while let Some(id) = pending.pop() {
            self.work += 1;
            if std::mem::replace(&mut self.visited_by[id.as_usize()], mark) == mark {
                continue;
            }
            match self.nfa.state(id) {
                State::Union { alternates } => pending.extend(alternates),
                State::BinaryUnion { alt1, alt2 } => pending.extend([alt1, alt2]),
                _ => set.push(id),
            }
        }
        if self.sets.len() > limits::STATES || self.work > WORK {
            return Err(too_large());
        }
        set.sort_unstable();
        Ok(*self.ids.entry(set).or_insert_with_key(|set| {
            self.sets.push(set.clone());
            self.sets.len() as u32 - 1
        }))
    }
}

fn too_large() -> Error {
    let message =
        format!("the patterns need too large a scanner: the limit is {} states", limits::STATES);
    Error::new(ErrorKind::TooLarge, message)
}
