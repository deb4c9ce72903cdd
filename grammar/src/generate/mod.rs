//! Generated cases. Case N is a function of the seed and N, so any process can make any case.

mod atlas;
mod borderline;
mod case;
mod coverage;
mod derive;
mod layout;
mod lexical;
mod near_miss;
mod operator_pairs;
mod probe;
mod scatter;
mod side_rules;
mod site;
mod spelling;
mod splice;
#[cfg(test)]
mod tests;
mod word;

use atlas::Atlas;
use carbon_syntax::{Edition, NodeKind, TokenKind, Tokens, Tree};
pub use case::Case;
pub use coverage::{Coverage, Tally};
use derive::{Derivation, Deriver, Goal, Target};
use lexical::Catalogue;
use operator_pairs::OperatorPair;
pub use probe::{Probes, plain_gap, plain_spelling};
use scatter::scatter;
use seeded_dice::Dice;
use side_rules::SideRules;
use site::Pairing;
use splice::Donor;
use word::Word;

use crate::model::ProductionId;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Recipe {
    Valid,
    OperatorPair,
    TokenEdit,
    SpaceToggle,
    Borderline,
    SideRulesIgnored,
    Splice,
    Lexical,
}

/// Cases take their recipes from here in turn. The length is prime, so that taking every Nth case
/// gives the same mix.
#[rustfmt::skip]
const RECIPES: [Recipe; 23] = {
    use Recipe::*;
    [
        Valid, TokenEdit, Lexical, OperatorPair, Borderline,
        Valid, TokenEdit, Lexical, OperatorPair, SpaceToggle,
        Valid, TokenEdit, Lexical, OperatorPair, SideRulesIgnored,
        Valid, TokenEdit, Lexical, OperatorPair, Borderline,
        Valid, Splice, Lexical,
    ]
};

/// So many successive valid programs have every production under every parent.
const VALID_PROGRAMS_IN_ROUND: usize = 1200;
/// So many at the start of a round have every node kind.
const VALID_PROGRAMS_FOR_KINDS: usize = 56;

/// The tokens that a program may spend beyond those that its goals need.
const BUDGETS: [usize; 8] = [0, 10, 30, 60, 100, 150, 200, 360];

/// Makes valid programs from the declarative grammar, and near misses from those.
pub struct Generator {
    seed: u64,
    atlas: &'static Atlas,
    catalogue: Catalogue,
    donors: Vec<Donor<u8>>,
}

impl Generator {
    /// The cases of `seed` in the default edition.
    pub fn new(seed: u64) -> Self {
        Self::new_in(seed, Edition::default())
    }

    /// The cases of `seed` in `edition`. Any 6,000 in a row cover its whole grammar.
    pub fn new_in(seed: u64, edition: Edition) -> Self {
        Self {
            seed,
            atlas: Atlas::of(edition),
            catalogue: Catalogue::new(edition),
            donors: Vec::new(),
        }
    }

    /// The edition of its cases.
    pub fn edition(&self) -> Edition {
        self.atlas.grammar.edition
    }

    /// Offers a valid program to splice subtrees from and into; one of another edition is ignored.
    /// Without any, generated programs are spliced. The offers, and their order, are part of what
    /// makes a spliced case.
    pub fn add_donor(&mut self, tokens: &Tokens, tree: &Tree) {
        if tokens.edition() == self.edition() {
            self.donors.extend(Donor::of_file(tokens, tree));
        }
    }

    /// Case number `index`.
    pub fn case(&self, index: u64) -> Case {
        self.retake(index, 0)
    }

    /// A case with the recipe and the aims of number `index`, but other random choices for each
    /// `take`. Take 0 is that case itself.
    pub fn retake(&self, index: u64, take: u32) -> Case {
        let dice = &mut Dice::new(self.seed ^ u64::from(take).rotate_right(32), index);
        let (round, turn) = (index / RECIPES.len() as u64, (index % RECIPES.len() as u64) as usize);
        let recipe = RECIPES[turn];
        let count =
            |recipes: &[Recipe]| recipes.iter().filter(|&&other| other == recipe).count() as u64;
        // How many earlier cases had this recipe.
        let serial = round.wrapping_mul(count(&RECIPES)).wrapping_add(count(&RECIPES[..turn]));
        match recipe {
            Recipe::Valid => {
                let Derivation { words, nodes, pairings, .. } = self.valid_program(serial, dice);
                Case {
                    tree: Some(Tree::new(nodes)),
                    pairings,
                    ..self.near_miss(&words, dice, None)
                }
            }
            Recipe::OperatorPair => {
                let pair = OperatorPair::nth(self.atlas, serial, self.seed, dice);
                let goal = Goal::at(pair.site, Target::Words(pair.words()), self.atlas, dice);
                self.near_miss(&self.derive(vec![goal], dice).words, dice, None)
            }
            Recipe::TokenEdit => {
                let mut words = self.small_program(serial, dice);
                near_miss::edit_tokens(&mut words, self.edition(), dice);
                self.near_miss(&words, dice, None)
            }
            Recipe::SpaceToggle => {
                let goal = self.goal_for(dice.pick(&self.atlas.operators), dice);
                let words = self.derive(vec![goal], dice).words;
                let flipped = near_miss::gap_at_operator(&words, dice);
                self.near_miss(&words, dice, flipped)
            }
            Recipe::Borderline => self.of_text(borderline::nth(serial, self.seed, self.edition())),
            Recipe::SideRulesIgnored => self.near_miss(&self.lawless(dice).words, dice, None),
            Recipe::Lexical => self.of_text(self.catalogue.source(serial, dice)),
            Recipe::Splice => self.splice(serial, dice),
        }
    }

    fn near_miss(&self, words: &[Word], dice: &mut Dice, flipped_gap: Option<usize>) -> Case {
        let edition = self.edition();
        let source = layout::write(words, edition, dice, flipped_gap).into();
        Case { source, tree: None, token_count: words.len() - 2, edition, pairings: Vec::new() }
    }

    fn of_text(&self, source: impl Into<Vec<u8>>) -> Case {
        let (source, edition) = (source.into(), self.edition());
        // The lexer is under test, and must not get the chance to hang the generator.
        let is_wordy = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
        let pieces = source.chunk_by(|one, other| is_wordy(one) && is_wordy(other));
        let token_count = pieces.filter(|piece| !piece[0].is_ascii_whitespace()).count();
        Case { source, tree: None, token_count, edition, pairings: Vec::new() }
    }

    /// Successive programs go round all productions under all parents. Most of those are of
    /// expressions, so the first programs of a round also go through the node kinds, and the
    /// others through the productions.
    fn valid_program(&self, serial: u64, dice: &mut Dice) -> Derivation {
        let Atlas { pairings, showcase, .. } = self.atlas;
        let first = scatter(serial, self.seed, VALID_PROGRAMS_IN_ROUND);
        let aims = |dice: &mut Dice| -> Vec<Goal> {
            let own = pairings.iter().skip(first).step_by(VALID_PROGRAMS_IN_ROUND);
            own.map(|&pairing| self.goal_under(pairing, dice)).collect()
        };
        let extras = match (serial % VALID_PROGRAMS_IN_ROUND as u64) as usize {
            place @ ..VALID_PROGRAMS_FOR_KINDS => {
                showcase.iter().copied().skip(place).step_by(VALID_PROGRAMS_FOR_KINDS).collect()
            }
            _ => vec![self.nth_production(serial)],
        };
        let mut goals = aims(dice);
        goals.extend(extras.into_iter().map(|production| self.goal_for(production, dice)));
        let program = self.derive(goals, dice);
        if program.falls_short { self.derive(aims(dice), dice) } else { program }
    }

    fn nth_production(&self, serial: u64) -> ProductionId {
        ProductionId(scatter(serial, self.seed, self.atlas.grammar.productions.len()))
    }

    /// One aimed item, so that an edit is likely to fall on the construct aimed at.
    fn small_program(&self, serial: u64, dice: &mut Dice) -> Vec<Word> {
        self.derive(vec![self.goal_for(self.nth_production(serial), dice)], dice).words
    }

    /// A few items in any order, derived with no regard for restrictions and side rules.
    fn lawless(&self, dice: &mut Dice) -> Derivation {
        use NodeKind::{ExportIntroducer, ImportIntroducer, LibraryIntroducer, PackageIntroducer};
        let forbidden = &self.atlas.forbidden_pairings;
        let goals = if !forbidden.is_empty() && dice.one_in(2) {
            vec![self.goal_under(dice.pick(forbidden), dice)]
        } else {
            let headers = [PackageIntroducer, LibraryIntroducer, ImportIntroducer];
            let others = [ImportIntroducer, ExportIntroducer, NodeKind::FunctionIntroducer];
            let introducers = [dice.pick(&headers), dice.pick(&others), dice.pick(&others)];
            introducers.map(|introducer| self.goal_introduced_by(introducer, dice)).to_vec()
        };
        let budget = dice.pick(&BUDGETS[..4]);
        Deriver::new(self.atlas, dice, None).file(&goals, budget)
    }

    fn splice(&self, serial: u64, dice: &mut Dice) -> Case {
        if !self.donors.is_empty() {
            let [host, donor] = [(); 2].map(|()| &self.donors[dice.below(self.donors.len())]);
            return self.of_text(host.receive(donor, dice));
        }
        let program = self.valid_program(serial, dice);
        let spliced = Donor::of_derivation(&program).map(|own| own.receive(&own, dice));
        self.near_miss(&spliced.unwrap_or(program.words), dice, None)
    }

    /// A valid file that has the goals, put in an order that the side rules allow.
    fn derive(&self, mut goals: Vec<Goal>, dice: &mut Dice) -> Derivation {
        use NodeKind::{ImportIntroducer, LibraryIntroducer, PackageIntroducer};
        let grammar = self.atlas.grammar;
        let productions = |goal: &Goal| {
            let target = if let Target::Production(id) = goal.target { Some(id) } else { None };
            let ids: Vec<_> = goal.route.iter().map(|site| site.production).chain(target).collect();
            ids.into_iter().map(|id| grammar.production(id))
        };
        let exports = goals
            .iter()
            .flat_map(productions)
            .any(|p| p.tokens().any(|t| t.kind == TokenKind::Export));
        let rank = |goal: &Goal| match productions(goal).find_map(|p| p.introducer()) {
            Some(PackageIntroducer | LibraryIntroducer) => 0,
            Some(ImportIntroducer) => 1,
            _ => 2,
        };
        if (exports || dice.one_in(4)) && goals.iter().all(|goal| rank(goal) > 0) {
            let introducer = dice.pick(&[PackageIntroducer, LibraryIntroducer]);
            goals.push(self.goal_introduced_by(introducer, dice));
        }
        goals.sort_by_cached_key(rank);
        let budget = dice.pick(&BUDGETS);
        let mut attempt =
            || Deriver::new(self.atlas, dice, Some(SideRules::default())).file(&goals, budget);
        // One item may have barred another, as `impl package` bars `export`.
        (0..3).map(|_| attempt()).find(|file| !file.falls_short).unwrap_or_else(attempt)
    }

    fn goal_introduced_by(&self, introducer: NodeKind, dice: &mut Dice) -> Goal {
        let grammar = self.atlas.grammar;
        let found = grammar
            .production_ids()
            .find(|&id| grammar.production(id).introducer() == Some(introducer));
        self.goal_for(found.unwrap_or(ProductionId(0)), dice)
    }

    fn goal_for(&self, child: ProductionId, dice: &mut Dice) -> Goal {
        let pairing = self.atlas.site_for(child, dice).map(|site| Pairing { site, child });
        self.goal_under(pairing.unwrap_or_else(|| dice.pick(&self.atlas.pairings)), dice)
    }

    fn goal_under(&self, pairing: Pairing, dice: &mut Dice) -> Goal {
        Goal::at(pairing.site, Target::Production(pairing.child), self.atlas, dice)
    }
}
