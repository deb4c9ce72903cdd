//! The `difftest` command, with the three built-in parsers.

#[global_allocator]
static ALLOCATOR: difftest::CountingAllocator = difftest::CountingAllocator;

fn main() -> std::process::ExitCode {
    difftest::main(difftest::builtin_parsers())
}
