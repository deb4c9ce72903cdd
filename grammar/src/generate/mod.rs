//! Generated cases. Case N is a function of the seed and N, so any process can make any case.

mod atlas;
mod coverage;
mod derive;
mod dice;
mod layout;
mod lexical;
mod near_miss;
mod operator_pairs;
mod side_rules;
mod spelling;
mod splice;

use atlas::{Atlas, Pairing, Site};
use carbon_syntax::{Edition, NodeKind, TokenKind, Tokens, Tree, lex};
pub use coverage::{Coverage, Tally};
use derive::{Derivation, Deriver, Goal, Target, Word};
use dice::Dice;
use lexical::Catalogue;
use operator_pairs::OperatorPair;
use side_rules::SideRules;
use splice::Donor;

use crate::model::{Grammar, ProductionId};

/// A generated source.
#[derive(Clone, Debug)]
pub struct Case {
    /// The text.
    pub source: Vec<u8>,
    /// The tree that it must get. A near miss has none: it may be valid or not.
    pub tree: Option<Tree>,
    /// How many tokens it was made of, without the two that mark the ends of the file.
    pub token_count: usize,
    pairings: Vec<Pairing>,
}

impl Case {
    fn of_text(source: Vec<u8>) -> Self {
        let token_count = lex(source.clone()).kinds().len() - 2;
        Self { source, tree: None, token_count, pairings: Vec::new() }
    }

    fn near_miss(words: &[Word], dice: &mut Dice, flipped_gap: Option<usize>) -> Self {
        let source = layout::write(words, Edition::Y2025, dice, flipped_gap).into();
        Self { source, tree: None, token_count: words.len() - 2, pairings: Vec::new() }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Recipe {
    Valid,
    OperatorPair,
    TokenEdit,
    SpaceToggle,
    SideRulesIgnored,
    Splice,
    Lexical,
}

/// Cases take their recipes from here in turn. The length is prime, so that taking every Nth case,
/// as a shard does, gives the same mix.
const RECIPES: [Recipe; 19] = {
    use Recipe::*;
    [
        Valid,
        TokenEdit,
        Lexical,
        OperatorPair,
        Valid,
        Lexical,
        SpaceToggle,
        Valid,
        Lexical,
        TokenEdit,
        OperatorPair,
        Lexical,
        Valid,
        SideRulesIgnored,
        Lexical,
        Valid,
        TokenEdit,
        Lexical,
        Splice,
    ]
};

/// The tokens that a program may spend beyond those that its goals need.
const BUDGETS: [usize; 8] = [0, 10, 30, 50, 80, 120, 160, 320];

/// Makes valid programs from the declarative grammar, and near misses from those.
pub struct Generator {
    seed: u64,
    atlas: Atlas,
    catalogue: Catalogue,
    donors: Vec<Donor>,
}

impl Generator {
    /// The cases of `seed`.
    pub fn new(seed: u64) -> Self {
        Self {
            seed,
            atlas: Atlas::new(Grammar::carbon()),
            catalogue: Catalogue::new(Edition::Y2025),
            donors: Vec::new(),
        }
    }

    /// Offers a valid program to splice subtrees from and into. Without any, generated programs
    /// are spliced. The offers, and their order, are part of what makes a spliced case.
    pub fn add_donor(&mut self, tokens: &Tokens, tree: &Tree) {
        self.donors.extend(Donor::new(tokens, tree));
    }

    /// Case number `index`.
    pub fn case(&self, index: u64) -> Case {
        let dice = &mut Dice::new(self.seed, index);
        let (round, turn) = (index / RECIPES.len() as u64, (index % RECIPES.len() as u64) as usize);
        let recipe = RECIPES[turn];
        let count =
            |recipes: &[Recipe]| recipes.iter().filter(|&&other| other == recipe).count() as u64;
        // How many earlier cases had this recipe.
        let serial = round.wrapping_mul(count(&RECIPES)).wrapping_add(count(&RECIPES[..turn]));
        match recipe {
            Recipe::Valid => self.valid_with(serial, dice),
            Recipe::OperatorPair => {
                let pair = OperatorPair::nth(&self.atlas, serial, self.seed, dice);
                let goal = self.goal_at(pair.site, Target::Words(pair.words()), dice);
                Case::near_miss(&self.derive(vec![goal], dice).words, dice, None)
            }
            Recipe::TokenEdit => {
                let mut words = self.small_program(serial, dice);
                near_miss::edit_tokens(&mut words, dice);
                Case::near_miss(&words, dice, None)
            }
            Recipe::SpaceToggle => {
                let operators = self.atlas.grammar.production_ids();
                let operators: Vec<_> = operators
                    .filter(|&id| self.atlas.grammar.production(id).fixity.is_some())
                    .collect();
                let goal = self.goal_for(dice.pick(&operators), dice);
                let words = self.derive(vec![goal], dice).words;
                let flipped = near_miss::gap_at_operator(&words, dice);
                Case::near_miss(&words, dice, flipped)
            }
            Recipe::SideRulesIgnored => {
                Case::near_miss(&self.lawless(serial, dice).words, dice, None)
            }
            Recipe::Splice => Case::of_text(self.splice(serial, dice)),
            Recipe::Lexical => Case::of_text(self.catalogue.source(serial, dice)),
        }
    }

    /// Successive programs go round all productions, and all productions under all parents.
    fn valid_with(&self, serial: u64, dice: &mut Dice) -> Case {
        let (productions, pairings) = (self.atlas.grammar.productions.len(), &self.atlas.pairings);
        let mut goals = Vec::new();
        for turn in [0, 1].map(|half| serial.wrapping_mul(2) + half) {
            goals.push(self.goal_for(ProductionId(scatter(turn, self.seed, productions)), dice));
            goals.push(self.goal_under(pairings[scatter(turn, self.seed, pairings.len())], dice));
        }
        let Derivation { words, nodes, pairings } = self.derive(goals, dice);
        Case {
            source: layout::write(&words, Edition::Y2025, dice, None).into(),
            tree: Some(Tree::new(nodes)),
            token_count: words.len() - 2,
            pairings,
        }
    }

    /// One aimed item, so that an edit is likely to fall on the construct aimed at.
    fn small_program(&self, serial: u64, dice: &mut Dice) -> Vec<Word> {
        let production =
            ProductionId(scatter(serial, self.seed, self.atlas.grammar.productions.len()));
        self.derive(vec![self.goal_for(production, dice)], dice).words
    }

    /// A few items that the side rules have a say in, in any order.
    fn lawless(&self, serial: u64, dice: &mut Dice) -> Derivation {
        let delicate = &self.atlas.delicate_pairings;
        let mut goals = Vec::new();
        if dice.one_in(2) {
            goals.push(self.goal_introduced_by(NodeKind::LibraryIntroducer, dice));
        }
        if dice.one_in(3) {
            goals.push(self.goal_introduced_by(NodeKind::NamespaceStart, dice));
        }
        goals.push(self.goal_under(delicate[scatter(serial, self.seed, delicate.len())], dice));
        let budget = dice.pick(&BUDGETS[..3]);
        Deriver::new(&self.atlas, dice, None).file(&goals, budget)
    }

    fn splice(&self, serial: u64, dice: &mut Dice) -> Vec<u8> {
        if !self.donors.is_empty() {
            let [host, donor] = [(); 2].map(|()| &self.donors[dice.below(self.donors.len())]);
            return host.receive(donor, dice);
        }
        let Case { source, tree, .. } = self.valid_with(serial, dice);
        let program = tree.and_then(|tree| Donor::new(&lex(source.clone()), &tree));
        program.map_or(source, |program| program.receive(&program, dice))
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
        if exports || dice.one_in(4) {
            goals.push(
                self.goal_introduced_by(dice.pick(&[PackageIntroducer, LibraryIntroducer]), dice),
            );
        }
        goals.sort_by_cached_key(|goal| {
            match productions(goal).find_map(|production| production.introducer()) {
                Some(PackageIntroducer | LibraryIntroducer) => 0,
                Some(ImportIntroducer) => 1,
                _ => 2,
            }
        });
        let budget = dice.pick(&BUDGETS);
        Deriver::new(&self.atlas, dice, Some(SideRules::default())).file(&goals, budget)
    }

    fn goal_introduced_by(&self, introducer: NodeKind, dice: &mut Dice) -> Goal {
        let grammar = self.atlas.grammar;
        let found = grammar
            .production_ids()
            .find(|&id| grammar.production(id).introducer() == Some(introducer));
        self.goal_for(found.unwrap_or(ProductionId(0)), dice)
    }

    fn goal_for(&self, production: ProductionId, dice: &mut Dice) -> Goal {
        match self.atlas.grammar.production(production).rule {
            Grammar::FILE => self.goal_under(dice.pick(&self.atlas.pairings), dice),
            rule => Goal {
                route: self.atlas.route_to(rule, dice),
                target: Target::Production(production),
            },
        }
    }

    fn goal_under(&self, pairing: Pairing, dice: &mut Dice) -> Goal {
        self.goal_at(pairing.site, Target::Production(pairing.child), dice)
    }

    fn goal_at(&self, site: Site, target: Target, dice: &mut Dice) -> Goal {
        let mut route =
            self.atlas.route_to(self.atlas.grammar.production(site.production).rule, dice);
        route.push(site);
        Goal { route, target }
    }
}

/// Maps any `count` successive indexes to all of `0..count`, in a jumbled order.
fn scatter(index: u64, seed: u64, count: usize) -> usize {
    const LARGE_PRIME: u128 = 2_147_483_647;
    ((u128::from(index) * LARGE_PRIME + u128::from(seed) * 7919) % count as u128) as usize
}
