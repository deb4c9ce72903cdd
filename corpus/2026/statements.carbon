// EDITION: 2026

// --- match.carbon
fn F() { match (n) { case 1 => {} case (0, k: i32) if (k > 0) => { G(); } default => {} } }

// --- pack_expansion.carbon
fn F() { ... G(expand t); ... ... if (a) {} }

// --- declarations.carbon
fn F() { observe A == B; private friend C; }

// --- lambda_in_parentheses.carbon
fn F() { (fn {})(); }

// --- fail_dots_in_expression.carbon
fn F() { G(... t); }

// --- fail_dots_alone.carbon
fn F() { ... }

// --- fail_starts_with_lambda.carbon
fn F() { fn {}(); }

// --- fail_starts_with_friend.carbon
fn F() { friend A; }

// --- fail_starts_with_inline.carbon
fn F() { inline Cpp ""; }

// --- fail_extern_after_dots.carbon
fn F() { ... extern fn G(); }

// --- fail_require_in_lambda.carbon
let f: auto = fn { require impls I; };
