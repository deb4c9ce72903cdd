//! Runs a list of rules: the longest match wins, and of those the earliest rule.

use regex_automata::hybrid::LazyStateID;
use regex_automata::hybrid::dfa::{Cache, DFA};
use regex_automata::nfa::thompson;
use regex_automata::util::{start, syntax};
use regex_automata::{Anchored, MatchKind};

/// Many times what all states take, so that the cache is never cleared and states stay valid.
const CACHE_BYTES: usize = 64 << 20;
const NEVER_GIVES_UP: &str = "the automaton has no quit bytes and no limit on clearing its cache";

pub(crate) struct Automaton<T> {
    dfa: DFA,
    cache: Cache,
    start: LazyStateID,
    outcomes: Vec<T>,
}

impl<T: Copy> Automaton<T> {
    /// Patterns are about bytes, and white space in them is ignored.
    pub(crate) fn new(rules: Vec<(String, T)>) -> Self {
        let (patterns, outcomes): (Vec<String>, _) = rules.into_iter().unzip();
        let dfa = DFA::builder()
            .configure(DFA::config().match_kind(MatchKind::All).cache_capacity(CACHE_BYTES))
            .syntax(syntax::Config::new().unicode(false).utf8(false).ignore_whitespace(true))
            .thompson(thompson::Config::new().utf8(false))
            .build_many(&patterns)
            .expect("the rules are regular expressions");
        let mut cache = dfa.create_cache();
        let anchored = start::Config::new().anchored(Anchored::Yes);
        let start = dfa.start_state(&mut cache, &anchored).expect(NEVER_GIVES_UP);
        Self { dfa, cache, start, outcomes }
    }

    /// The outcome of the rule that wins at the start of `text`, and the length of its match.
    pub(crate) fn longest(&mut self, text: &[u8]) -> Option<(T, usize)> {
        let (dfa, cache) = (&self.dfa, &mut self.cache);
        let mut state = self.start;
        let (mut found, mut length) = (None, 0);
        // A state tells of the match that ended before the byte which led to it.
        while length <= text.len() && !state.is_dead() {
            state = match text.get(length) {
                Some(&byte) => dfa.next_state(cache, state, byte),
                None => dfa.next_eoi_state(cache, state),
            }
            .expect(NEVER_GIVES_UP);
            if state.is_match() {
                found = Some((state, length));
            }
            length += 1;
        }
        let (state, length) = found?;
        let rules = (0..dfa.match_len(cache, state)).map(|n| dfa.match_pattern(cache, state, n));
        Some((self.outcomes[rules.min()?], length))
    }
}
