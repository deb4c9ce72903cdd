//! Counts what the current thread allocates.
//!
//! Use [`CountingAllocator`] through the crate `difftest`. The rest only serves that command, and may
//! change in any release.

#[cfg(target_os = "linux")]
mod huge_pages;

#[cfg(not(target_os = "linux"))]
use std::alloc::System as Blocks;
use std::alloc::{GlobalAlloc, Layout};
use std::cell::Cell;

#[cfg(target_os = "linux")]
use huge_pages::HugePages as Blocks;
use serde::{Deserialize, Serialize};

/// The system's allocator, with counters. As a program's `#[global_allocator]`, it lets
/// `difftest compare` report allocations and peak memory. On Linux it asks for huge pages for
/// large blocks.
#[derive(Clone, Copy, Debug, Default)]
pub struct CountingAllocator;

/// What a piece of work has allocated.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Usage {
    /// How many blocks it made or resized.
    pub allocations: usize,
    /// The most that it held at once.
    pub peak_bytes: isize,
    live_bytes: isize,
}

thread_local! {
    static USAGE: Cell<Usage> = const { Cell::new(Usage { allocations: 0, peak_bytes: 0, live_bytes: 0 }) };
}

fn record(allocations: usize, growth: isize) {
    let usage = USAGE.get();
    let live_bytes = usage.live_bytes.wrapping_add(growth);
    let peak_bytes = usage.peak_bytes.max(live_bytes);
    USAGE.set(Usage {
        allocations: usage.allocations.wrapping_add(allocations),
        peak_bytes,
        live_bytes,
    });
}

// SAFETY: every call goes to `Blocks` unchanged. `record` neither allocates nor unwinds: its
// thread-local has a constant initializer and no destructor.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for CountingAllocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        record(1, layout.size() as isize);
        unsafe { Blocks.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        record(1, layout.size() as isize);
        unsafe { Blocks.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        record(1, new_size as isize - layout.size() as isize);
        unsafe { Blocks.realloc(block, layout, new_size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        record(0, -(layout.size() as isize));
        unsafe { Blocks.dealloc(block, layout) }
    }
}

/// For blocks that are allocated from now on.
#[cfg_attr(not(target_os = "linux"), expect(unused_variables))]
pub fn ask_for_huge_pages(asks: bool) {
    #[cfg(target_os = "linux")]
    huge_pages::ARE_WANTED.store(asks, std::sync::atomic::Ordering::Relaxed);
}

/// Whether this is the program's allocator. Asking resets the counts.
pub fn is_installed() -> bool {
    USAGE.set(Usage::default());
    drop(std::hint::black_box(Box::new(0u8)));
    USAGE.replace(Usage::default()).allocations > 0
}

/// What `work` allocates, or `None` if the program has another allocator.
pub fn measure(work: impl FnOnce()) -> Option<Usage> {
    let is_counting = is_installed();
    work();
    is_counting.then(|| USAGE.get())
}
