//! Test files: finding them, reading them as people save them, and blessing them.

use pretty_assertions::assert_eq;

use crate::Sandbox;

const SPLIT: &str = "\
// A comment before the first source is no source.

// --- dir/todo_named.impl.carbon
library \"[[@TEST_NAME]]\";

// --- fail_broken.carbon
class;

// CHECK:STDOUT: - filename: dir/todo_named.impl.carbon
// CHECK:STDOUT:   parse_tree: [
// CHECK:STDOUT:     {kind: 'FileStart', text: ''},
// CHECK:STDOUT:       {kind: 'LibraryIntroducer', text: 'library'},
// CHECK:STDOUT:       {kind: 'LibraryName', text: '\"named\"'},
// CHECK:STDOUT:     {kind: 'LibraryDecl', text: ';', subtree_size: 3},
// CHECK:STDOUT:     {kind: 'FileEnd', text: ''},
// CHECK:STDOUT:   ]
// CHECK:STDOUT: - filename: fail_broken.carbon
// CHECK:STDOUT:   parse_tree: [ not compared ]
";

const CHECK: &str = ". --generated 0";

#[test]
fn nothing_to_check_is_never_a_green_run() {
    let sandbox = Sandbox::with(&[("notes/readme.txt", "")]);
    assert!(sandbox.run("missing", 2).err.contains("cannot read missing"));
    assert!(sandbox.run("notes", 2).err.contains("no .carbon file in notes"));
    assert!(sandbox.run("--generated 0", 2).err.contains("nothing to check"));
}

#[test]
fn changing_any_line_of_an_expected_dump_fails() {
    let sandbox = Sandbox::with(&[("a.carbon", SPLIT)]);
    let report = sandbox.json(CHECK, 0);
    assert_eq!([&report["cases"], &report["valid"], &report["dumps"]], [2, 1, 1]);
    for line in SPLIT.lines().filter(|line| line.starts_with("// CHECK")).take(8) {
        for damaged in [format!("{line}x"), line.replacen(": ", ":  ", 1), "//".into()] {
            sandbox.write("a.carbon", SPLIT.replacen(line, &damaged, 1));
            assert_eq!(sandbox.json(CHECK, 1)["findings"][0]["kind"], "expectation");
            sandbox.run(". --generated 0 --agree-only", 0);
        }
    }
}

#[test]
fn a_name_decides_the_expected_verdict() {
    let sandbox = Sandbox::with(&[("fail_fine.Carbon", "class C;"), ("broken.carbon", "class;")]);
    let out = sandbox.run(CHECK, 1).out;
    assert!(
        out.contains("accept this, unlike the test file") && out.contains("1:6: expected a name"),
        "{out}"
    );
    assert_eq!(sandbox.json(CHECK, 1)["findings"].as_array().unwrap().len(), 2);
}

#[test]
fn files_as_people_save_them_give_the_clean_result() {
    let sandbox = Sandbox::with(&[]);
    let from_first_source = &SPLIT[SPLIT.find("// ---").unwrap()..];
    let code_page =
        [b"// --- fail_euro.carbon\n// \x80\n\"\x80\"\n", from_first_source.as_bytes()].concat();
    for text in [
        format!("\u{FEFF}{from_first_source}").into(),
        SPLIT.replace('\n', "\r\n").into(),
        SPLIT.trim_end().into(),
        code_page,
    ] {
        sandbox.write("a.carbon", text);
        assert_eq!(sandbox.json(CHECK, 0)["dumps"], 1);
    }
    let utf16: Vec<u8> = SPLIT.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (text, cause) in
        [(utf16, "UTF-16"), (from_first_source.replace('\n', "\r").into(), "line ending")]
    {
        sandbox.write("a.carbon", &text);
        assert!(sandbox.run(". --generated 0 --bless", 1).out.contains(cause));
        assert_eq!(sandbox.read("a.carbon"), text);
    }
}

#[test]
fn bless_renews_only_what_is_stale_and_keeps_line_ends() {
    let sandbox = Sandbox::with(&[]);
    for good in [SPLIT.to_owned(), format!("\u{FEFF}{}", SPLIT.replace('\n', "\r\n"))] {
        sandbox.write("a.carbon", good.replace("subtree_size: 3", "subtree_size: 4"));
        assert!(sandbox.run(". --generated 0 --bless", 0).err.contains("blessed"));
        assert_eq!(String::from_utf8(sandbox.read("a.carbon")).unwrap(), good);
        assert_eq!(sandbox.run(". --generated 0 --bless", 0).err, "");
    }
}

#[test]
fn bless_adds_a_dump_with_a_block_string() {
    let sandbox = Sandbox::with(&[("a.carbon", "let s: str = '''\n  a \n\n  ''';")]);
    sandbox.run(". --generated 0 --bless", 0);
    assert_eq!(sandbox.json(CHECK, 0)["dumps"], 1);
    assert!(sandbox.read("a.carbon").starts_with(
        b"let s: str = '''\n  a \n\n  ''';\n\n// CHECK:STDOUT: - filename: a.carbon\n"
    ));
}

#[cfg(unix)]
#[test]
fn what_cannot_be_read_is_reported_and_the_rest_still_runs() {
    let sandbox = Sandbox::with(&[("z.carbon", "class;")]);
    std::os::unix::fs::symlink(".", sandbox.path("loop")).unwrap();
    std::os::unix::fs::symlink("gone", sandbox.path("dangling.carbon")).unwrap();
    std::fs::File::create(sandbox.path("huge.carbon")).unwrap().set_len(257 << 20).unwrap();
    let run = sandbox.run(CHECK, 2);
    for complaint in ["symbolic link loop", "dangling.carbon", "256 MiB"] {
        assert!(run.err.contains(complaint), "{}", run.err);
    }
    assert!(run.out.contains("1 finding, but 3 errors"), "{}", run.out);
}
