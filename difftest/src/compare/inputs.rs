//! The workloads, cut from the user's files or from generated programs.

use std::iter;

use anyhow::{Result, ensure};
use carbon_grammar::Generator;
use carbon_syntax::view::NodeRef;
use carbon_syntax::{Edition, NodeKind as N, ParsedFile, lex_in};
use fastrand::Rng;
use handwritten_parser::parse_in;

use super::mutant::Mutant;
use super::remix::{Excerpt, Remixer};
use super::workload::Workload;
use crate::corpus::Corpus;

const GENERATED_PROGRAMS: usize = 300;
const WORKLOAD_BYTES: usize = 1 << 20;
/// For broken code and for small files, which take longer a byte.
const SMALL_WORKLOAD_BYTES: usize = 256 << 10;
const NESTED_BYTES: usize = 128 << 10;

pub(crate) struct Inputs {
    /// The valid sources.
    pub(super) files: Vec<ParsedFile>,
    /// They stand in where the files have nothing of some kind.
    generated: Vec<ParsedFile>,
    pub(super) seed: u64,
    pub(super) edition: Edition,
}

impl Inputs {
    pub(crate) fn gather(corpus: &Corpus, seed: u64, edition: Edition) -> Result<Self> {
        let generator = Generator::new_in(seed, edition);
        let cases = (0..).map(|index| generator.case(index)).filter(|case| case.tree.is_some());
        let generated: Vec<_> =
            cases.take(GENERATED_PROGRAMS).map(|case| parse_in(case.source, edition)).collect();
        let sources =
            corpus.sources().filter(|(file, _)| file.edition.is_none_or(|e| e == edition));
        let parsed = sources.map(|(_, source)| parse_in(without_dumps(&source.text), edition));
        let files: Vec<_> = match corpus.files.is_empty() {
            true => generated.clone(),
            false => parsed
                .filter(|file| file.is_valid() && file.declarations().next().is_some())
                .collect(),
        };
        ensure!(
            !files.is_empty(),
            "the files have no valid declaration of the {edition} edition to measure with"
        );
        Ok(Self { files, generated, seed, edition })
    }

    /// Each kind of input by name, that of the headline figures first.
    pub(super) fn kinds(&self) -> [(&'static str, Workload); 5] {
        let declarations = self.top_level(WORKLOAD_BYTES);
        [
            ("joined", Workload::joining(&declarations, WORKLOAD_BYTES)),
            ("expressions", self.expressions()),
            ("declarations", self.headings()),
            ("broken", self.broken(declarations)),
            ("files", self.small_files()),
        ]
    }

    /// Top-level declarations that may stand anywhere in any file.
    pub(super) fn top_level(&self, bytes: usize) -> Vec<Vec<u8>> {
        self.pieces(
            bytes,
            |file| file.declarations().map(|found| Excerpt::of_node(found.node())).collect(),
            |text| self.is_valid(&[b"class First;\n", text]).then(|| text.to_vec()),
        )
    }

    /// About the same number of tokens at every depth.
    pub(super) fn nested(depth: usize) -> Workload {
        let declaration = format!("let x: i32 = {}1{};", "F(".repeat(depth), ")".repeat(depth));
        Workload::joining(iter::repeat(declaration), NESTED_BYTES)
    }

    fn pieces(
        &self,
        bytes: usize,
        cut: impl Fn(&ParsedFile) -> Vec<Excerpt<'_>>,
        finish: impl Fn(&[u8]) -> Option<Vec<u8>>,
    ) -> Vec<Vec<u8>> {
        let mut attempts = [&self.files, &self.generated].into_iter().map(|files| {
            let excerpts = files.iter().flat_map(&cut).collect();
            Remixer::new(files.iter().flat_map(nodes), self.seed).pieces(excerpts, bytes, &finish)
        });
        attempts.find(|pieces| !pieces.is_empty()).unwrap_or_default()
    }

    fn is_valid(&self, parts: &[&[u8]]) -> bool {
        parse_in(parts.concat(), self.edition).is_valid()
    }

    /// Whole sources, each parsed by itself.
    fn small_files(&self) -> Workload {
        Workload::of(self.pieces(
            SMALL_WORKLOAD_BYTES,
            |file| vec![Excerpt::of_file(file)],
            |text| self.is_valid(&[text]).then(|| text.to_vec()),
        ))
    }

    /// Expression statements, initializers and returned values, in one function.
    fn expressions(&self) -> Workload {
        const OPENING: &[u8] = b"fn F() {\n";
        let statements = self.pieces(
            WORKLOAD_BYTES,
            |file| nodes(file).filter_map(compound_value).map(Excerpt::of_node).collect(),
            |value| {
                // An assignment is no value.
                let forms = [&b"return "[..], b""].map(|keyword| [keyword, value, b";"].concat());
                forms.into_iter().find(|statement| self.is_valid(&[OPENING, statement, b"}"]))
            },
        );
        Workload::of(vec![[OPENING, &statements.join(&b'\n'), b"\n}\n"].concat()])
    }

    /// The headings of functions, classes, interfaces and impls, with no bodies.
    fn headings(&self) -> Workload {
        const KINDS: [N; 6] = [
            N::FunctionDecl,
            N::FunctionDefinitionStart,
            N::ClassDecl,
            N::ClassDefinitionStart,
            N::InterfaceDefinitionStart,
            N::ImplDefinitionStart,
        ];
        let headings = self.pieces(
            WORKLOAD_BYTES,
            |file| {
                nodes(file).filter(|n| KINDS.contains(&n.kind())).map(Excerpt::of_node).collect()
            },
            |text| Some([&text[..text.len() - 1], b";"].concat()).filter(|t| self.is_valid(&[t])),
        );
        Workload::joining(headings, WORKLOAD_BYTES)
    }

    /// The declarations, with one token changed in each. Brackets are left alone, since their
    /// repair is the lexer's work.
    fn broken(&self, declarations: Vec<Vec<u8>>) -> Workload {
        let mut random = Rng::with_seed(self.seed);
        let mutate = |piece: Vec<u8>| {
            let tokens = lex_in(piece, self.edition);
            let mutants = iter::repeat_with(|| Mutant::of(&tokens, &mut random)).take(20);
            let mutant = mutants.flatten().find(Mutant::is_lexically_sound);
            mutant.map_or(tokens, |mutant| mutant.tokens).source().to_vec()
        };
        let workload =
            Workload::joining(declarations.into_iter().map(mutate), SMALL_WORKLOAD_BYTES);
        Workload { is_valid: false, ..workload }
    }
}

fn nodes(file: &ParsedFile) -> impl Iterator<Item = NodeRef<'_>> {
    file.tree().ids().map(|id| file.node(id))
}

/// The expression of a statement, if it is more than one token.
fn compound_value(statement: NodeRef<'_>) -> Option<NodeRef<'_>> {
    let mut parts = statement.children().rev();
    let (value, before) = (parts.next()?, parts.next().map(NodeRef::kind));
    let is_value = matches!(
        (statement.kind(), before),
        (N::ExprStatement, _)
            | (N::LetDecl, Some(N::LetInitializer))
            | (N::VariableDecl, Some(N::VariableInitializer))
            | (N::ReturnStatement, Some(N::ReturnStatementStart))
    );
    (is_value && value.children().next().is_some()).then_some(value)
}

/// A test file's expected output would otherwise be most of its bytes.
fn without_dumps(source: &[u8]) -> Vec<u8> {
    let lines = source.split_inclusive(|&byte| byte == b'\n');
    lines.filter(|line| !line.starts_with(b"// CHECK:")).flatten().copied().collect()
}
