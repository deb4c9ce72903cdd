//! What GNU Bison makes of a grammar. Nothing here comes from the crate under test.

use std::collections::HashMap;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

#[derive(Debug, Default, PartialEq)]
pub struct Counts {
    pub rules: usize,
    pub states: usize,
    pub shift_reduce: usize,
    pub reduce_reduce: usize,
    pub decisions: usize,
}

#[derive(Default)]
pub struct Rule {
    pub lhs: String,
    pub rhs: Vec<String>,
    pub is_useful: bool,
    percent_prec: Option<String>,
}

pub struct Token {
    pub label: String,
    pub code: u32,
    precedence: Option<(usize, String)>,
}

/// From `bison --xml`.
#[derive(Default)]
pub struct Report {
    pub counts: Counts,
    pub rules: Vec<Rule>,
    pub tokens: Vec<Token>,
    folder: PathBuf,
}

/// Reads strings of token numbers. For each it prints the reductions, and then the verdict.
const DRIVER: &str = r#"
static jmp_buf stop;
static int input[1 << 16], length, fetched, steps;
void step(void) { if (++steps > 50000) { puts("loop"); longjmp(stop, 1); } }
void reduced(int rule) { printf("%d ", rule); step(); }
int yylex(void) { step(); return fetched++ < length ? input[fetched - 1] : 0; }
void yyerror(const char *message) {
  int at = fetched - (yychar != YYEMPTY);
  if (message[0] == 'm') puts("loop"); else printf("error at %d\n", at < length ? at : length);
  longjmp(stop, 1);
}
int main(void) {
  while (scanf("%d", &length) == 1) {
    for (int i = 0; i < length; i++) scanf("%d", input + i);
    fetched = steps = 0;
    if (!setjmp(stop) && yyparse() == 0) puts("accepted");
  }
}
"#;

/// Reads strings that must be accepted, and prints the fewest nanoseconds that all of them took.
const TIMER: &str = r#"
#include <stdlib.h>
#include <time.h>
static int input[1 << 24], *next;
int yylex(void) { return *next ? *next++ : 0; }
void yyerror(const char *message) { abort(); }
int main(void) {
  int length, *end = input;
  for (; scanf("%d", &length) == 1; end++) while (length--) scanf("%d", end++);
  long best = -1;
  for (int run = 0; run < 100; run++) {
    struct timespec from, to;
    clock_gettime(CLOCK_MONOTONIC, &from);
    for (next = input; next < end; next++) yyparse();
    clock_gettime(CLOCK_MONOTONIC, &to);
    long time = (to.tv_sec - from.tv_sec) * 1000000000 + to.tv_nsec - from.tv_nsec;
    if (best < 0 || time < best) best = time;
  }
  printf("%ld", best);
}
"#;

fn unescaped(text: &str) -> String {
    text.replace("&quot;", "\"").replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
}

fn attribute(line: &str, name: &str) -> Option<String> {
    Some(unescaped(line.split_once(&format!(" {name}=\""))?.1.split_once('"')?.0))
}

impl Report {
    /// Bison's messages, if it refuses the grammar. It writes its files in `folder`.
    pub fn of(grammar: &Path, folder: &Path) -> Result<Self, String> {
        fs::create_dir_all(folder).unwrap();
        _ = fs::remove_file(folder.join("report.xml"));
        let mut bison = Command::new("bison");
        bison.args(["--xml=report.xml", "-o", "parser.c", "-fno-caret"]).arg(grammar);
        let output = bison.current_dir(folder).env("LC_ALL", "C").output().expect("bison runs");
        let messages = String::from_utf8_lossy(&output.stderr).into_owned();
        // Errors about the code in a grammar come after the report has been written.
        let Ok(xml) = fs::read(folder.join("report.xml")) else { return Err(messages) };
        let mut report = Self { folder: folder.to_owned(), ..Self::default() };
        String::from_utf8_lossy(&xml).lines().for_each(|line| report.read_line(line.trim_start()));
        report.counts.rules = report.rules.len();
        Ok(report)
    }

    fn read_line(&mut self, line: &str) {
        let content = || unescaped(line.split(['<', '>']).nth(2).unwrap());
        match line.split([' ', '>']).next().unwrap() {
            "<rule" => self.rules.push(Rule {
                is_useful: attribute(line, "usefulness").unwrap() != "useless-in-grammar",
                percent_prec: attribute(line, "percent_prec"),
                ..Rule::default()
            }),
            "<lhs" => self.rules.last_mut().unwrap().lhs = content(),
            "<symbol" if self.counts.states == 0 => {
                self.rules.last_mut().unwrap().rhs.push(content());
            }
            "<terminal" => self.tokens.push(Token {
                label: attribute(line, "name").unwrap(),
                code: attribute(line, "token-number").unwrap().parse().unwrap(),
                precedence: (attribute(line, "prec").map(|level| level.parse().unwrap()))
                    .zip(attribute(line, "assoc")),
            }),
            "<state" => self.counts.states += 1,
            "<resolution" => self.counts.decisions += 1,
            _ => {}
        }
    }

    /// Has Bison generate a parser for the useful rules, with actions that only print their numbers.
    /// That also counts the conflicts, of which `%expect` had kept it from speaking.
    pub fn generate_parser(&mut self, is_glr: bool) {
        fs::write(self.folder.join("bare.y"), self.bare_grammar(is_glr)).unwrap();
        let mut bison = Command::new("bison");
        bison.args(["-o", "bare.c", "bare.y"]).current_dir(&self.folder).env("LC_ALL", "C");
        let output = bison.output().unwrap();
        let messages = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{messages}");
        let count = |kind: &str| {
            let before = messages.split_once(kind).map(|(before, _)| before);
            before.map_or(0, |text| text.rsplit(' ').next().unwrap().parse().unwrap())
        };
        self.counts.shift_reduce = count(" shift/reduce conflict");
        self.counts.reduce_reduce = count(" reduce/reduce conflict");
    }

    fn bare_grammar(&self, is_glr: bool) -> String {
        let mut text = "%{\n#include <setjmp.h>\n#include <stdio.h>\n".to_owned();
        text += "int yylex(void); void yyerror(const char *); void reduced(int);\n%}\n";
        // With a function to merge them, two readings are no error.
        let merge = if is_glr { "%merge <EITHER>" } else { "" };
        text += if is_glr { "%glr-parser\n%{\n#define EITHER(one, other) one\n%}\n" } else { "" };
        let mut names = HashMap::from([("error", "error".to_owned())]);
        let mut levels = std::collections::BTreeMap::new();
        for Token { label, code, precedence } in &self.tokens {
            let name = names.entry(label).or_insert_with(|| format!("t{code}"));
            if label != "error" {
                _ = writeln!(text, "%token {name} {code}");
            }
            if let Some((level, kind)) = precedence {
                _ = write!(levels.entry(level).or_insert_with(|| format!("\n%{kind}")), " {name}");
            }
        }
        text.extend(levels.into_values());
        for (number, rule) in self.rules.iter().enumerate() {
            names.entry(&rule.lhs).or_insert_with(|| format!("n{number}"));
        }
        _ = writeln!(text, "\n%start {}\n%%", names[&*self.rules[0].rhs[0]]);
        for (number, rule) in self.rules.iter().enumerate().skip(1).filter(|it| it.1.is_useful) {
            _ = write!(text, "{}:", names[&*rule.lhs]);
            rule.rhs.iter().for_each(|symbol| _ = write!(text, " {}", names[&**symbol]));
            rule.percent_prec.iter().for_each(|it| _ = write!(text, " %prec {}", names[&**it]));
            _ = writeln!(text, " {merge} {{ ACTION({number}); }};");
        }
        text + "%%\n#include \"driver.c\""
    }

    /// What the generated parser prints for each string of token numbers.
    pub fn parse(&self, strings: &[Vec<u32>]) -> Vec<String> {
        self.run(DRIVER, &["-DACTION=reduced"], strings).lines().map(str::to_owned).collect()
    }

    /// How long it takes on `sentences`, when it is optimized and its actions are empty.
    #[allow(dead_code, reason = "only the benchmark calls it")]
    pub fn time_parser(&self, sentences: &[Vec<u32>]) -> Duration {
        Duration::from_nanos(
            self.run(TIMER, &["-O2", "-DACTION(rule)="], sentences).parse().unwrap(),
        )
    }

    fn run(&self, driver: &str, flags: &[&str], strings: &[Vec<u32>]) -> String {
        fs::write(self.folder.join("driver.c"), driver).unwrap();
        let mut gcc = Command::new("gcc");
        gcc.args(["-w", "-o", "bare", "bare.c"]).args(flags).current_dir(&self.folder);
        assert!(gcc.status().expect("gcc runs").success());
        let mut input = String::new();
        for string in strings {
            _ = write!(input, "\n{}", string.len());
            string.iter().for_each(|code| _ = write!(input, " {code}"));
        }
        let path = self.folder.join("input");
        fs::write(&path, input).unwrap();
        let mut parser = Command::new(self.folder.join("bare"));
        let output = parser.stdin(fs::File::open(path).unwrap()).output().unwrap();
        assert!(output.status.success());
        String::from_utf8(output.stdout).unwrap()
    }
}
