// EDITION: 2026

// --- phase_by_place.carbon
fn F[T: type](x: T);
class C(N: i32);

// --- phase_by_keyword.carbon
fn F[runtime n: i32, template U: type](generic N: i32, template generic V: type);

// --- ref.carbon
fn F[runtime ref a: A](ref b: B, generic ref self: Self);

// --- qualifier.carbon
fn Box(T: type).Get(i: i32);
fn Outer.Pair[A: type](B: type).Swap[C: type].Run();

// --- self.carbon
fn Size(self);
fn Grow(ref self, by: i32);
fn Take(var self);

// --- form.carbon
fn F(x:? Fm, generic runtime y:? Fm);
class C(runtime z:? Fm);

// --- unused.carbon
fn F(unused ref x: i32, var unused y: i32);

// --- unused_starts_afresh.carbon
fn F(unused f: auto = fn (unused x: i32) => 0);

// --- associated_constant.carbon
interface I { let N: i32 = 1; }

// --- fail_generic_where_it_is_the_default.carbon
fn F[generic T: type]();

// --- fail_runtime_where_it_is_the_default.carbon
fn F(runtime x: i32);

// --- fail_ref_at_compile_time.carbon
fn Box(ref b: B).Get();

// --- fail_template_self.carbon
fn F(template self: Self);

// --- fail_template_below_var.carbon
var template x: i32;

// --- fail_form_below_var.carbon
var x:? Fm;

// --- fail_keyword_order.carbon
fn F(generic template T: type);

// --- fail_ref_before_unused.carbon
fn F(ref unused x: i32);

// --- fail_nested_unused.carbon
let unused (unused a: T, b: T);

// --- fail_addr.carbon
fn F(addr p: T*);

// --- fail_generic_constant.carbon
interface I { let generic N: i32; }
