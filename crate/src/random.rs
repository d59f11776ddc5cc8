//! Random numbers. A seed must deal the same position in every later version, which no library promises.

/// Steele, Lea and Flood's `SplitMix64`.
pub(crate) struct Random(u64);

impl Random {
    pub(crate) fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub(crate) fn below(&mut self, bound: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed ^ mixed >> 31) % bound
    }
}

/// A different one each time, and short enough for a link.
pub(crate) fn fresh_seed() -> u64 {
    #[cfg(all(feature = "bindings", target_arch = "wasm32"))]
    return (js_sys::Math::random() * 1e6) as u64;
    #[cfg(not(all(feature = "bindings", target_arch = "wasm32")))]
    return std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), ()) % 1_000_000;
}
