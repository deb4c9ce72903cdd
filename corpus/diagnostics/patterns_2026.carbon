// EDITION: 2026

// --- fail_invalid_pattern_unused_twice.carbon
let unused (unused a: i32, b: i32) = pair;

// --- fail_invalid_pattern_unnamed_field.carbon
let {_: i32} = point;

// --- fail_outdated_syntax_compile_time_colon.carbon
fn Make[T:! type](N:! i32);

// --- fail_outdated_syntax_addr.carbon
fn Grow[addr self: Self*]();
