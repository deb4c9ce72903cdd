//! Writes a parser beside each grammar named, and fails if LALRPOP refuses one.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let generate = |grammar| lalrpop::Configuration::new().force_build(true).process_file(grammar);
    std::env::args_os().skip(1).try_for_each(generate)
}
