// EDITION: 2026

// --- class_variable.carbon
class C { var (a: T, b: T); static var n: i32; }

// --- modifiers.carbon
eval fn F();
musteval fn G();

// --- return_form.carbon
fn F() ->? form(ref T);

// --- name_before_arrow.carbon
fn F -> i32;
fn G ->? Fm;

// --- terse_body.carbon
fn Twice(n: i32) => n * 2;
fn One() -> i32 => 1;

// --- observe.carbon
observe A == B == C impls I impls J;
observe A impls I;

// --- friend.carbon
class C { friend D; }

// --- match_first.carbon
final match_first { impl T as I; impl U as I; }

// --- inline_cpp.carbon
inline Cpp "int n;";

// --- where_assignment.carbon
impl C as I { where Item = i32; }

// --- fail_terse_body_without_semicolon.carbon
fn One => 1

// --- fail_observe_one_operand.carbon
observe A;

// --- fail_qualified_friend.carbon
class C { friend N.D; }

// --- fail_match_first_forward.carbon
match_first;

// --- fail_inline_other_language.carbon
inline Rust "";

// --- fail_where_designator.carbon
impl C as I { where .Item = i32; }

// --- fail_observe_after_extend.carbon
extend observe A == B;

// --- fail_friend_after_base.carbon
class C { base friend D; }

// --- fail_match_first_after_impl.carbon
impl match_first {}

// --- fail_where_after_export.carbon
export where A = B;
