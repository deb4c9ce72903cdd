//! The workloads, cut from the user's files or from generated programs.

use anyhow::{Result, ensure};
use carbon_grammar::Generator;
use carbon_syntax::view::{DeclarationKind, NodeRef};
use carbon_syntax::{NodeKind as N, ParsedFile};
use fastrand::Rng;

use super::recovery::Mutant;
use crate::corpus::Corpus;

const GENERATED_PROGRAMS: usize = 300;
const NESTED_BYTES: usize = 128 << 10;

/// Sources that are parsed one after the other.
pub(super) struct Workload(pub(super) Vec<Vec<u8>>);

pub(crate) struct Inputs {
    /// The valid sources.
    pub(super) files: Vec<ParsedFile>,
    /// They stand in where the files have nothing of some kind.
    generated: Vec<ParsedFile>,
    pub(super) seed: u64,
}

impl Workload {
    /// One source of at least `bytes`, made of `pieces` over and over. There must be some.
    fn repeat(pieces: &[Vec<u8>], bytes: usize) -> Self {
        let mut text = Vec::with_capacity(bytes);
        for piece in pieces.iter().cycle() {
            text.extend(piece);
            text.push(b'\n');
            if text.len() >= bytes {
                break;
            }
        }
        Self(vec![text])
    }

    /// About the same number of tokens at every depth.
    pub(super) fn nested(depth: usize) -> Self {
        let declaration = format!("let x: i32 = {}1{};", "F(".repeat(depth), ")".repeat(depth));
        Self::repeat(&[declaration.into()], NESTED_BYTES)
    }
}

impl Inputs {
    pub(crate) fn gather(corpus: &Corpus, seed: u64) -> Result<Self> {
        let generator = Generator::new(seed);
        let cases = (0..).map(|index| generator.case(index)).filter(|case| case.tree.is_some());
        let generated: Vec<_> = cases
            .take(GENERATED_PROGRAMS)
            .map(|case| handwritten_parser::parse(case.source))
            .collect();
        let parsed =
            corpus.sources().map(|(_, source)| handwritten_parser::parse(source.text.as_slice()));
        let files: Vec<_> = match corpus.files.is_empty() {
            true => generated.clone(),
            false => parsed
                .filter(|file| file.is_valid() && file.declarations().next().is_some())
                .collect(),
        };
        ensure!(!files.is_empty(), "the files have no valid declaration to measure with");
        Ok(Self { files, generated, seed })
    }

    pub(super) fn source_count(&self) -> usize {
        self.files.len()
    }

    /// Shuffled, so that a small workload is a fair sample of a large one.
    fn pieces(&self, cut: impl Fn(&ParsedFile) -> Vec<Vec<u8>>) -> Vec<Vec<u8>> {
        let mut pieces: Vec<_> = self.files.iter().flat_map(&cut).collect();
        if pieces.is_empty() {
            pieces = self.generated.iter().flat_map(&cut).collect();
        }
        Rng::with_seed(self.seed).shuffle(&mut pieces);
        pieces
    }

    /// The sources as they are, each parsed by itself.
    pub(super) fn files(&self, bytes: usize) -> Workload {
        let mut total = 0;
        let has_room = |text: &Vec<u8>| {
            total += text.len();
            total - text.len() < bytes
        };
        Workload(
            self.pieces(|file| vec![without_dumps(file)])
                .into_iter()
                .take_while(has_room)
                .collect(),
        )
    }

    /// The top-level declarations in one large source.
    pub(super) fn joined(&self, bytes: usize) -> Workload {
        Workload::repeat(&self.pieces(top_level), bytes)
    }

    /// Expression statements, initializers and returned values.
    pub(super) fn expressions(&self, bytes: usize) -> Workload {
        let statement = |node: NodeRef| {
            let has_value = |part: NodeRef| {
                matches!(
                    part.kind(),
                    N::LetInitializer | N::VariableInitializer | N::ReturnStatementStart
                )
            };
            let (keyword, value) = match node.kind() {
                N::ExprStatement => ("", node.children().next()?),
                N::LetDecl | N::VariableDecl | N::ReturnStatement => {
                    let mut parts = node.children().rev();
                    let (value, before) = (parts.next()?, parts.next()?);
                    ("return ", has_value(before).then_some(value)?)
                }
                _ => return None,
            };
            let is_compound = value.children().next().is_some();
            is_compound.then(|| [keyword.as_bytes(), value.source(), b";"].concat())
        };
        let Workload(body) = Workload::repeat(
            &self.pieces(|file| nodes(file).filter_map(statement).collect()),
            bytes,
        );
        Workload(vec![[&b"fn F() {\n"[..], &body[0], b"}\n"].concat()])
    }

    /// The headings of functions, classes, interfaces and impls, with no bodies.
    pub(super) fn declarations(&self, bytes: usize) -> Workload {
        let heading = |node: NodeRef| {
            let is_heading =
                matches!(
                    node.kind(),
                    N::FunctionDecl
                        | N::FunctionDefinitionStart
                        | N::ClassDecl
                        | N::ClassDefinitionStart
                ) || matches!(node.kind(), N::InterfaceDefinitionStart | N::ImplDefinitionStart);
            is_heading.then(|| [&node.source()[..node.source().len() - 1], b";"].concat())
        };
        Workload::repeat(&self.pieces(|file| nodes(file).filter_map(heading).collect()), bytes)
    }

    /// The top-level declarations, with one token changed in each. Brackets are left alone, since
    /// their repair is the lexer's work.
    pub(super) fn broken(&self, bytes: usize) -> Workload {
        let mut random = Rng::with_seed(self.seed);
        let mutate = |piece: Vec<u8>| {
            let tokens = carbon_syntax::lex(piece);
            let mutants = std::iter::repeat_with(|| Mutant::of(&tokens, &mut random)).take(20);
            mutants
                .flatten()
                .find(|mutant| mutant.tokens.diagnostics().is_empty())
                .map_or(tokens.source().to_vec(), |mutant| mutant.tokens.source().to_vec())
        };
        Workload::repeat(
            &self.pieces(top_level).into_iter().take(bytes / 16).map(mutate).collect::<Vec<_>>(),
            bytes,
        )
    }
}

fn nodes(file: &ParsedFile) -> impl Iterator<Item = NodeRef<'_>> {
    file.tree().ids().map(|id| file.node(id))
}

/// The declarations that may stand anywhere in any file.
fn top_level(file: &ParsedFile) -> Vec<Vec<u8>> {
    let has = |text: &[u8], word: &[u8]| text.windows(word.len()).any(|window| window == word);
    let is_portable = |declaration: &carbon_syntax::view::Declaration| {
        let node = declaration.node();
        let exports =
            file.tree().subtree(node.id()).any(|id| file.node(id).kind() == N::ExportIntroducer);
        let is_packaging = matches!(
            declaration.kind(),
            DeclarationKind::Package { .. } | DeclarationKind::Import { .. }
        );
        !exports && !is_packaging && !has(node.source(), b"//@dump")
    };
    file.declarations()
        .filter(is_portable)
        .map(|declaration| declaration.node().source().to_vec())
        .collect()
}

/// A test file's expected output would otherwise be most of its bytes.
fn without_dumps(file: &ParsedFile) -> Vec<u8> {
    let lines = file.tokens().source().split_inclusive(|&byte| byte == b'\n');
    lines.filter(|line| !line.starts_with(b"// CHECK:")).flatten().copied().collect()
}
