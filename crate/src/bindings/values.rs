//! How values cross to JavaScript and back. `www/api/counts.ts` is the other half.
//!
//! Counts below 2^53 cross as a `Float64Array`, and others as hexadecimal text between commas:
//! unlike decimal, that converts in linear time.

use std::cell::Cell;

use js_sys::{Float64Array, Uint8Array, Uint16Array};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::de::DeserializeOwned;
use serde::{Serialize, Serializer};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::error::{Error, Phrase};

#[wasm_bindgen]
extern "C" {
    type Refusal;

    #[wasm_bindgen(method, setter)]
    fn set_place(this: &Refusal, place: &str);

    #[wasm_bindgen(method, setter)]
    fn set_phrase(this: &Refusal, id_and_values: JsValue);
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        if let Some(place) = error.place.as_deref() {
            thrown.unchecked_ref::<Refusal>().set_place(place);
        }
        if let Some(Phrase { id, values }) = error.phrase.as_deref() {
            let phrase = serde_wasm_bindgen::to_value(&(id, values)).unwrap_or_default();
            thrown.unchecked_ref::<Refusal>().set_phrase(phrase);
        }
        thrown.into()
    }
}

pub(super) fn to_js<T: Tsify + Serialize>(value: &T) -> Ts<T> {
    value.into_ts().expect("a result holds only what JavaScript can")
}

pub(super) fn from_js<T: Tsify<JsType: Clone> + DeserializeOwned>(value: &Ts<T>) -> Result<T, JsValue> {
    Ok(serde_wasm_bindgen::from_value(value.js_value())?)
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Float64Array | Uint8Array")]
    pub type GivenCounts;
}

pub(super) fn read_counts(counts: &GivenCounts) -> Vec<BigUint> {
    let Some(text) = counts.dyn_ref::<Uint8Array>().map(Uint8Array::to_vec) else {
        let numbers = counts.unchecked_ref::<Float64Array>().to_vec();
        return numbers.into_iter().map(|number| BigUint::from(number as u64)).collect();
    };
    text.split(|&byte| byte == b',').filter_map(|digits| BigUint::parse_bytes(digits, 16)).collect()
}

#[derive(Serialize, Tsify)]
#[serde(untagged)]
pub enum PackedCount {
    Safe(f64),
    Hexadecimal(String),
}

#[derive(Serialize, Tsify)]
#[serde(untagged)]
pub enum PackedCounts {
    Safe(
        #[serde(serialize_with = "as_typed_array")]
        #[tsify(type = "Float64Array")]
        Vec<f64>,
    ),
    Hexadecimal(String),
}

fn as_typed_array<S: Serializer>(numbers: &[f64], serializer: S) -> Result<S::Ok, S::Error> {
    serde_wasm_bindgen::preserve::serialize(&Float64Array::from(numbers), serializer)
}

pub(super) fn as_indices<S: Serializer>(piles: &[usize], serializer: S) -> Result<S::Ok, S::Error> {
    let piles: Vec<u16> = piles.iter().map(|&pile| pile as u16).collect();
    serde_wasm_bindgen::preserve::serialize(&Uint16Array::from(&piles[..]), serializer)
}

pub(super) fn write_counts(counts: &[BigUint]) -> PackedCounts {
    let in_hexadecimal = || counts.iter().map(|count| count.to_str_radix(16)).collect::<Vec<_>>().join(",");
    let numbers = counts.iter().map(safe_number).collect::<Option<Vec<f64>>>();
    numbers.map_or_else(|| PackedCounts::Hexadecimal(in_hexadecimal()), PackedCounts::Safe)
}

pub(super) fn write_count(count: &BigUint) -> PackedCount {
    safe_number(count).map_or_else(|| PackedCount::Hexadecimal(count.to_str_radix(16)), PackedCount::Safe)
}

fn safe_number(count: &BigUint) -> Option<f64> {
    count.to_u64().filter(|&count| count < 1 << 53).map(|count| count as f64)
}

thread_local! {
    static LAST_PANIC: Cell<Option<String>> = const { Cell::new(None) };
}

#[wasm_bindgen(start)]
fn record_panics() {
    std::panic::set_hook(Box::new(|panic| LAST_PANIC.set(Some(panic.to_string()))));
}

/// Why the module trapped, if it was a panic. A failed allocation traps without one.
#[wasm_bindgen(js_name = lastPanic)]
pub fn last_panic() -> Option<String> {
    LAST_PANIC.take()
}
