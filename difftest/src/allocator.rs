//! Counts what the current thread allocates.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering};

use serde::{Deserialize, Serialize};

/// The system's allocator, with counters. As a program's `#[global_allocator]`, it lets
/// `difftest compare` report allocations and peak memory. On Linux it asks for huge pages for
/// large blocks.
#[derive(Clone, Copy, Debug, Default)]
pub struct CountingAllocator;

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Usage {
    pub(crate) allocations: usize,
    pub(crate) peak_bytes: isize,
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

// On a large file, faulting fresh pages in one by one takes longer than parsing does.
static ASKS_FOR_HUGE_PAGES: AtomicBool = AtomicBool::new(true);
#[cfg(target_os = "linux")]
const HUGE_PAGE: usize = 2 << 20;
#[cfg(target_os = "linux")]
const HUGE_BLOCK: usize = 2 * HUGE_PAGE;

// SAFETY: every call goes to `System` unchanged. `record` neither allocates nor unwinds: its
// thread-local has a constant initializer and no destructor. The advice covers only the new block
// and does not change its contents.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for CountingAllocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        record(1, layout.size() as isize);
        let block = unsafe { System.alloc(layout) };
        #[cfg(target_os = "linux")]
        if layout.size() >= HUGE_BLOCK
            && !block.is_null()
            && ASKS_FOR_HUGE_PAGES.load(Ordering::Relaxed)
        {
            // The kernel takes only page-aligned advice. Refused advice does no harm.
            let skip = block.align_offset(HUGE_PAGE);
            let (start, length) =
                (block.wrapping_add(skip).cast(), (layout.size() - skip) / HUGE_PAGE * HUGE_PAGE);
            _ = unsafe { rustix::mm::madvise(start, length, rustix::mm::Advice::LinuxHugepage) };
        }
        block
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        record(1, layout.size() as isize);
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        record(1, new_size as isize - layout.size() as isize);
        unsafe { System.realloc(block, layout, new_size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        record(0, -(layout.size() as isize));
        unsafe { System.dealloc(block, layout) }
    }
}

/// For blocks that are allocated from now on.
pub(crate) fn ask_for_huge_pages(asks: bool) {
    ASKS_FOR_HUGE_PAGES.store(asks, Ordering::Relaxed);
}

/// Whether this is the program's allocator. Asking resets the counts.
pub(crate) fn is_installed() -> bool {
    USAGE.set(Usage::default());
    drop(std::hint::black_box(Box::new(0u8)));
    USAGE.replace(Usage::default()).allocations > 0
}

/// What `work` allocates, or `None` if the program has another allocator.
pub(crate) fn measure(work: impl FnOnce()) -> Option<Usage> {
    let is_counting = is_installed();
    work();
    is_counting.then(|| USAGE.get())
}
