// EDITION: 2026

// --- ref.carbon
let x: T = F((ref a as T), ref a and b, {.r = ref c});

// --- expand.carbon
let x: T = -expand *p + 1;

// --- lambda.carbon
let x: T = fn [T: type](x: T) -> T { return x; }(1);

// --- terse_lambda.carbon
let x: T = a % fn (y: T) => b + c;

// --- terse_lambda_before_delimiters.carbon
require fn => a impls I where .F = fn => b;

// --- terse_lambda_before_assignment.carbon
fn F() { *fn => p = q; }

// --- typeof.carbon
var y: typeof(x + 1).Item;

// --- form.carbon
let x: T = (form(val i32), form(var i32), form(ref i32));

// --- fail_ref_of_if.carbon
let x: T = ref if c then a else b;

// --- fail_ref_as_right_operand.carbon
let x: T = a and ref b;

// --- fail_not_of_expand.carbon
let x: T = not expand p;

// --- fail_lambda_without_body.carbon
let x: T = fn (a: T) -> T;

// --- fail_mixed_in_terse_body.carbon
let x: T = fn => a + b % c;

// --- fail_suffix_after_terse_lambda.carbon
let x: T = fn => T*.x;

// --- fail_lambda_after_impl.carbon
impl fn {} as I;

// --- fail_terse_lambda_before_impl_as.carbon
impl *fn => a as I;

// --- fail_empty_typeof.carbon
var y: typeof();

// --- fail_form_without_category.carbon
let x: T = form(i32);
