//! A tiny WebAssembly module that unpacks the real one. LZMA saves a quarter of what gzip leaves,
//! and the decoders written in JavaScript are several times slower.

// Without the standard library's panic messages, it is half the size.
#![cfg(target_arch = "wasm32")]
#![no_std]

extern crate alloc;

use alloc::vec;
use alloc::vec::Vec;

use lzma_rust2::{LzmaReader, Read};
use wasm_bindgen::prelude::*;

/// It runs once, so it need not free.
#[global_allocator]
static ALLOCATOR: lol_alloc::LeakingPageAllocator = lol_alloc::LeakingPageAllocator;

#[panic_handler]
fn trap(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}

/// The content of an `.lzma` file that states its size, or nothing if it is damaged.
#[wasm_bindgen]
pub fn unpack(packed: &[u8]) -> Option<Vec<u8>> {
    let size = u64::from_le_bytes(*packed.get(5..)?.first_chunk()?);
    let mut content = vec![0; usize::try_from(size).ok()?];
    let mut reader = LzmaReader::new_mem_limit(packed, u32::MAX, None).ok()?;
    // A browser optimises the decoder while it runs, but only a new call gets the faster code.
    for piece in content.chunks_mut(8192) {
        reader.read_exact(piece).ok()?;
    }
    Some(content)
}
