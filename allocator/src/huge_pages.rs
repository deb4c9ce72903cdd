//! Gives each large block whole huge pages. On a large file, faulting small pages in one by one
//! takes longer than parsing does, and the system's allocator leaves some at both ends of a block.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicBool, Ordering};

use rustix::mm::{self, Advice, MapFlags, MremapFlags, ProtFlags};

const SMALL_PAGE: usize = 4 << 10;
const HUGE_PAGE: usize = 2 << 20;
const LARGE_BLOCK: usize = 2 * HUGE_PAGE;

pub(super) static ARE_WANTED: AtomicBool = AtomicBool::new(true);

pub(super) struct HugePages;

/// The length of the mapping for a block that gets its own. Recent kernels start a mapping of such
/// a length at a huge page.
fn mapped_length(size: usize, align: usize) -> Option<usize> {
    (size >= LARGE_BLOCK && align <= SMALL_PAGE).then(|| size.next_multiple_of(HUGE_PAGE))
}

/// Zeroed memory, or null.
fn map(length: usize) -> *mut u8 {
    let access = ProtFlags::READ | ProtFlags::WRITE;
    // SAFETY: with no address given, the mapping is new.
    let Ok(block) = (unsafe { mm::mmap_anonymous(null_mut(), length, access, MapFlags::PRIVATE) })
    else {
        return null_mut();
    };
    if ARE_WANTED.load(Ordering::Relaxed) {
        // SAFETY: this advice changes no contents. If it is refused, no harm is done.
        _ = unsafe { mm::madvise(block, length, Advice::LinuxHugepage) };
    }
    block.cast()
}

// SAFETY: a block's layout alone says whether it is a mapping, and how long, or is `System`'s. So
// each goes back to where it came from. A mapping is aligned to a page.
unsafe impl GlobalAlloc for HugePages {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        mapped_length(layout.size(), layout.align())
            .map_or_else(|| unsafe { System.alloc(layout) }, map)
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        mapped_length(layout.size(), layout.align())
            .map_or_else(|| unsafe { System.alloc_zeroed(layout) }, map)
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        match [layout.size(), new_size].map(|size| mapped_length(size, layout.align())) {
            [None, None] => unsafe { System.realloc(block, layout, new_size) },
            [Some(old), Some(new)] => {
                let moved = unsafe { mm::mremap(block.cast(), old, new, MremapFlags::MAYMOVE) };
                moved.map_or(null_mut(), |moved| moved.cast())
            }
            _ => unsafe {
                let moved = self.alloc(Layout::from_size_align_unchecked(new_size, layout.align()));
                if !moved.is_null() {
                    moved.copy_from_nonoverlapping(block, layout.size().min(new_size));
                    self.dealloc(block, layout);
                }
                moved
            },
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        match mapped_length(layout.size(), layout.align()) {
            Some(length) => _ = unsafe { mm::munmap(block.cast(), length) },
            None => unsafe { System.dealloc(block, layout) },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_block_keeps_its_bytes_as_it_grows_into_a_mapping_and_shrinks_out_of_it() {
        let byte_at = |index: usize| (index % 251) as u8;
        let layout = |size| Layout::array::<u8>(size).unwrap();
        let mut size = LARGE_BLOCK + 1;
        // SAFETY: `block` always has `size` bytes, which are all set.
        unsafe {
            let mut block = HugePages.alloc_zeroed(layout(size));
            assert!(std::slice::from_raw_parts(block, size).iter().all(|&byte| byte == 0));
            for new_size in [3 * HUGE_PAGE + 5, LARGE_BLOCK, LARGE_BLOCK - 1, 9, LARGE_BLOCK] {
                (0..size).for_each(|index| block.add(index).write(byte_at(index)));
                block = HugePages.realloc(block, layout(size), new_size);
                let kept = std::slice::from_raw_parts(block, size.min(new_size));
                assert!(kept.iter().copied().eq((0..kept.len()).map(byte_at)), "{new_size}");
                size = new_size;
            }
            HugePages.dealloc(block, layout(size));
        }
    }
}
