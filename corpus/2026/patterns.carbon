// EDITION: 2026

// --- expression.carbon
let n + 1 = m;
let (a == b, .Red) = c;
fn F(a);

// --- paren_and_tuple.carbon
let (x: i32) = 1;
let (y: i32,) = (1,);
var () = ();

// --- default_value.carbon
fn F(x: i32 = 4, y: i32 = _);

// --- struct.carbon
let {.a = (p: T, 0), var b: T, c: T = 1, unused d: T} = s;

// --- struct_below_var.carbon
var {a: i32, .b = _: i32} = s;

// --- struct_with_other_fields.carbon
let {a: T, _,} = s;
let {_} = s;
let {} = s;

// --- fail_comparison_outside_brackets.carbon
let a == b = c;

// --- fail_underscore_alone.carbon
let _ = n;

// --- fail_starts_like_a_tuple.carbon
let (a).b = c;

// --- fail_var_twice.carbon
var var x: i32;

// --- fail_field_without_type.carbon
let {a} = s;

// --- fail_default_for_designated_field.carbon
let {.a = x: T = 1} = s;

// --- fail_other_fields_first.carbon
let {_, a: T} = s;

// --- fail_field_named_underscore.carbon
let {_: T} = s;

// --- fail_form_field_below_var.carbon
var {_:? Fm} = s;
