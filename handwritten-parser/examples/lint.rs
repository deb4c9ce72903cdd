//! Reports unreachable statements and unused parameters:
//! `cargo run -p handwritten-parser --example lint FILE [EDITION]`

use std::collections::{HashMap, HashSet};
use std::error::Error;
use std::process::ExitCode;

use handwritten_parser::syntax::view::{
    Block, Expression, Function, Lambda, NodeRef, Pattern, Statement, StatementKind, Visitor, Walk,
};
use handwritten_parser::syntax::{
    Diagnostic, Edit, Edition, Lint, NodeKind, ParsedFile, Renderer, printable, read_source,
};

const UNREACHABLE: Lint = Lint::warning("unreachable-statement");
const UNUSED: Lint = Lint::warning("unused-parameter");

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let mut arguments = std::env::args_os().skip(1);
    let path = arguments.next().ok_or("usage: lint FILE [EDITION]")?;
    let edition =
        arguments.next().map_or(Ok(Edition::default()), |it| it.to_string_lossy().parse());
    let (name, renderer) = (path.to_string_lossy(), Renderer::default());
    let source = read_source(&path).map_err(|error| format!("{name}: {error}"))?;
    let file = handwritten_parser::parse_in(source, edition.map_err(|error| error.to_string())?);
    let findings = lint(&file);
    eprint!("{}", renderer.render(&name, file.tokens(), file.diagnostics()));
    eprint!("{}", renderer.render_lints(&name, file.tokens(), &findings));
    Ok(ExitCode::from(u8::from(!file.is_valid() || !findings.is_empty())))
}

/// The findings, in the order of the source.
pub fn lint(file: &ParsedFile) -> Vec<Diagnostic<Lint>> {
    let mut linter = Linter::default();
    file.visit(&mut linter);
    linter.findings.sort_by_key(|finding| finding.span);
    linter.findings
}

#[derive(Default)]
struct Linter<'file> {
    /// For each name, the parameters in scope that have it, innermost last, and whether they are used.
    in_scope: HashMap<&'file [u8], Vec<bool>>,
    /// The statements that control never passes the end of.
    jumps: HashSet<NodeRef<'file>>,
    findings: Vec<Diagnostic<Lint>>,
}

impl<'file> Visitor<'file> for Linter<'file> {
    fn enter(&mut self, node: NodeRef<'file>) -> Walk {
        for name in parameters(node) {
            self.in_scope.entry(name.token_text()).or_default().push(false);
        }
        Walk::Descend
    }

    fn expression(&mut self, expression: Expression<'file>) -> Walk {
        if expression.node().kind() == NodeKind::IdentifierNameExpr
            && let Some(named) = self.in_scope.get_mut(expression.node().token_text())
            && let Some(is_used) = named.last_mut()
        {
            *is_used = true;
        }
        Walk::Descend
    }

    fn leave(&mut self, node: NodeRef<'file>) {
        for name in parameters(node).into_iter().rev() {
            let is_used = self.in_scope.get_mut(name.token_text()).and_then(Vec::pop);
            // What the parser skipped may have used it.
            if is_used == Some(false) && !has_syntax_error(node) {
                let message = format!("`{}` is never used", printable(name.token_text()));
                let finding =
                    Diagnostic::new(UNUSED, name.span(), message).with_help("drop the name");
                self.findings.push(finding.with_suggestion([Edit::new(name.span(), "_")]));
            }
        }
        if let Some(block) = node.cast() {
            self.check_reach(block);
        }
        if node.cast().is_some_and(|statement| self.always_jumps(statement)) {
            self.jumps.insert(node);
        }
    }
}

impl<'file> Linter<'file> {
    fn check_reach(&mut self, block: Block<'file>) {
        let statements = block.statements().map(Statement::node);
        let mut rest = statements.skip_while(|node| !self.jumps.contains(node));
        if let (Some(jump), Some(next)) =
            (rest.next(), rest.find(|it| it.kind() != NodeKind::EmptyDecl))
        {
            let finding = Diagnostic::new(UNREACHABLE, next.span(), "this statement never runs");
            self.findings.push(finding.with_label(jump.span(), "control never passes this"));
        }
    }

    /// Inner statements are left first, so the answer for them is known.
    fn always_jumps(&self, statement: Statement<'file>) -> bool {
        use StatementKind::*;
        let jumps = |statement: Statement<'file>| self.jumps.contains(&statement.node());
        let has_jump = |block: self::Block<'file>| block.statements().any(jumps);
        match statement.kind() {
            Return { .. } | ReturnVar | Break | Continue => true,
            Block(block) => has_jump(block),
            If { then, otherwise, .. } => has_jump(then) && otherwise.is_some_and(jumps),
            Match { arms, .. } => {
                arms.iter().any(|arm| arm.pattern.is_none())
                    && arms.iter().all(|arm| has_jump(arm.body))
            }
            _ => false,
        }
    }
}

/// The parameters of a function or lambda with a body, without `self`, `_` and `unused` ones.
fn parameters(node: NodeRef<'_>) -> Vec<NodeRef<'_>> {
    let has_body =
        |function: &Function| function.body().is_some() || function.terse_body().is_some();
    let patterns: Vec<Pattern> = match (node.cast().filter(has_body), node.cast::<Lambda>()) {
        (Some(function), _) => function.declaration().parameters().collect(),
        (_, Some(lambda)) => lambda.parameters().collect(),
        _ => return Vec::new(),
    };
    let is_waived = |name: &NodeRef| {
        let mut around = name.ancestors().take_while(|&ancestor| ancestor != node);
        matches!(name.kind(), NodeKind::SelfValueName | NodeKind::UnderscoreName)
            || around.any(|pattern| pattern.kind() == NodeKind::UnusedPattern)
    };
    patterns.into_iter().flat_map(Pattern::names).filter(|name| !is_waived(name)).collect()
}

fn has_syntax_error(node: NodeRef<'_>) -> bool {
    let (errors, span) = (node.file().diagnostics(), node.span());
    let earlier = errors.partition_point(|error| error.span.start() < span.start());
    errors.get(earlier).is_some_and(|error| error.span.start() <= span.end())
}
