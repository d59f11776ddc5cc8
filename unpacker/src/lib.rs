//! A tiny WebAssembly module that unpacks the real one. LZMA saves a quarter of what gzip leaves,
//! and the decoders written in JavaScript are several times slower.

use std::io::Read;

use lzma_rust2::LzmaReader;
use wasm_bindgen::prelude::*;

/// The content of an `.lzma` file that states its size, or nothing if it is damaged.
#[wasm_bindgen]
pub fn unpack(packed: &[u8]) -> Option<Vec<u8>> {
    let size = u64::from_le_bytes(*packed.get(5..)?.first_chunk()?);
    let mut content = vec![0; usize::try_from(size).ok()?];
    LzmaReader::new_mem_limit(packed, u32::MAX, None).ok()?.read_exact(&mut content).ok()?;
    Some(content)
}
