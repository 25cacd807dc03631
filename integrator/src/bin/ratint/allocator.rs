//! The system's allocator, behind a few spare blocks for each thread.
//!
//! An everyday integral makes hundreds of small allocations, which cost a quarter of its time in glibc. A spare
//! block is taken or put back in a dozen instructions. The allocators that do as well are C libraries.

#![expect(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::{self, NonNull};

/// The size of a small block is a multiple of this.
const STEP: usize = 32;

/// What a small block may be asked for: the alignment that the system gives at no cost.
const ALIGNMENT: usize = 16;

/// The number of sizes.
const CLASSES: usize = 64;

/// The most spare blocks of one size. So a thread holds at most 8 MB, even if it frees what others allocate.
const MOST_SPARES: usize = 128;

/// A list of blocks of one size, each of which begins with the address of the next.
struct Spares {
    first: Cell<*mut u8>,
    count: Cell<usize>,
}

thread_local! {
    // With no destructor, it needs no allocation and is there until its thread ends.
    static SPARES: [Spares; CLASSES] =
        const { [const { Spares { first: Cell::new(ptr::null_mut()), count: Cell::new(0) } }; CLASSES] };
}

/// The class of a small block.
#[inline]
fn class(layout: Layout) -> Option<usize> {
    let class = layout.size().wrapping_sub(1) / STEP;
    (class < CLASSES && layout.align() <= ALIGNMENT).then_some(class)
}

/// What the system is asked for in the place of this layout.
fn padded(layout: Layout) -> Layout {
    class(layout)
        .and_then(|class| Layout::from_size_align((class + 1) * STEP, ALIGNMENT).ok())
        .unwrap_or(layout)
}

/// As [`GlobalAlloc::alloc`]. It is kept apart so that what is inlined everywhere stays short.
#[cold]
#[inline(never)]
unsafe fn from_system(layout: Layout) -> *mut u8 {
    // SAFETY: padding leaves a size other than zero.
    unsafe { System.alloc(padded(layout)) }
}

/// As [`GlobalAlloc::dealloc`].
#[cold]
#[inline(never)]
unsafe fn to_system(block: *mut u8, layout: Layout) {
    // SAFETY: the block came from the system with this padding.
    unsafe { System.dealloc(block, padded(layout)) }
}

#[inline]
fn take(class: usize) -> Option<NonNull<u8>> {
    SPARES.with(|all| {
        let (spares, block) = (&all[class], NonNull::new(all[class].first.get())?);
        // SAFETY: a block in the list is unused, aligned, and begins with the address that `keep` wrote.
        spares.first.set(unsafe { block.cast::<*mut u8>().read() });
        spares.count.set(spares.count.get() - 1);
        Some(block)
    })
}

/// Says whether there was room for the block.
///
/// # Safety
///
/// The block is of this class, and nobody uses it any more.
#[inline]
unsafe fn keep(class: usize, block: *mut u8) -> bool {
    SPARES.with(|all| {
        let spares = &all[class];
        let has_room = spares.count.get() < MOST_SPARES;
        if has_room {
            // SAFETY: a small block has the size and the alignment of an address at least.
            unsafe { block.cast::<*mut u8>().write(spares.first.replace(block)) };
            spares.count.set(spares.count.get() + 1);
        }
        has_room
    })
}

pub struct Recycling;

// SAFETY: each block is the system's, for the padded layout, which covers the one asked for and is the same for
// its whole class. It is in use or in one thread's list, never both.
unsafe impl GlobalAlloc for Recycling {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the size is not zero.
        class(layout).and_then(take).map_or_else(|| unsafe { from_system(layout) }, NonNull::as_ptr)
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller gives up a block that it got for this layout.
        unsafe {
            if !class(layout).is_some_and(|class| keep(class, block)) {
                to_system(block, layout);
            }
        }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller has a block of this layout, and promises that the new size makes a valid one.
        unsafe {
            let new = Layout::from_size_align_unchecked(size, layout.align());
            match (class(layout), class(new)) {
                (None, None) => System.realloc(block, layout, size),
                (from, to) if from == to => block,
                _ => {
                    let moved = self.alloc(new);
                    if !moved.is_null() {
                        moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                        self.dealloc(block, layout);
                    }
                    moved
                }
            }
        }
    }
}

#[global_allocator]
static ALLOCATOR: Recycling = Recycling;

#[cfg(test)]
mod tests {
    use super::*;

    /// Vectors are filled, grown, shrunk and dropped across all classes and two threads. Overlapping blocks, or
    /// bytes lost in a move, would change a pattern that is computed without the heap.
    #[test]
    fn blocks_keep_their_bytes() {
        let byte = |owner: usize, i: usize| (owner * 31 + i * 7) as u8;
        let mut blocks = vec![Vec::<u8>::new(); 3 * MOST_SPARES];
        for round in 0..40 {
            for (owner, block) in blocks.iter_mut().enumerate() {
                assert!(block.iter().enumerate().all(|(i, b)| *b == byte(owner, i)));
                let size =
                    if round % 5 == 0 { 40 } else { (owner * 97 + round * 811) % (2 * CLASSES * STEP) };
                block.truncate(size);
                block.extend((block.len()..size).map(|i| byte(owner, i)));
                block.shrink_to_fit();
            }
            blocks = std::thread::spawn(move || blocks.clone()).join().unwrap();
        }
    }

    #[test]
    fn a_strict_alignment_is_kept() {
        #[repr(align(128))]
        struct Strict(u8);
        let boxes: Vec<_> = (0..100).map(|i| Box::new(Strict(i))).collect();
        assert!(boxes.iter().zip(0..).all(|(b, i)| ptr::from_ref(&**b).is_aligned() && b.0 == i));
    }
}
