//! How values cross to JavaScript and back. `www/api/counts.ts` is the other half.
//!
//! Counts below 2^53 cross as a `Float64Array`, and others as hexadecimal text between commas:
//! unlike decimal, that converts in linear time.

use js_sys::{Array, Float64Array, Uint8Array};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use wasm_bindgen::prelude::*;

use crate::error::Error;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        js_sys::Error::new(&error.to_string()).into()
    }
}

pub(super) fn read_counts(counts: &JsValue) -> Vec<BigUint> {
    let Some(text) = counts.dyn_ref::<Uint8Array>().map(Uint8Array::to_vec) else {
        let numbers = counts.unchecked_ref::<Float64Array>().to_vec();
        return numbers.into_iter().map(|number| BigUint::from(number as u64)).collect();
    };
    text.split(|&byte| byte == b',').map(from_hex).collect()
}

/// Eight digits to a word, where `BigUint::parse_bytes` makes three passes over them.
fn from_hex(digits: &[u8]) -> BigUint {
    let mut words = vec![0_u32; digits.len().div_ceil(8)];
    let slots = words.as_mut_slice();
    let mut place = digits.len();
    for &digit in digits {
        place -= 1;
        // Letters have bit 6 set, and their low bits count from 1 at "a".
        slots[place / 8] = slots[place / 8] << 4 | u32::from((digit & 15) + 9 * (digit >> 6));
    }
    BigUint::new(words)
}

pub(super) fn write_counts(counts: &[BigUint]) -> JsValue {
    match counts.iter().map(safe_number).collect::<Option<Vec<f64>>>() {
        Some(numbers) => Float64Array::from(&numbers[..]).into(),
        None => counts.iter().map(|count| count.to_str_radix(16)).collect::<Vec<_>>().join(",").into(),
    }
}

/// One count: a number, or hexadecimal text.
pub(super) fn write_count(count: &BigUint) -> JsValue {
    safe_number(count).map_or_else(|| count.to_str_radix(16).into(), JsValue::from)
}

fn safe_number(count: &BigUint) -> Option<f64> {
    count.to_u64().filter(|&count| count < 1 << 53).map(|count| count as f64)
}

pub(super) fn array(items: &[JsValue]) -> JsValue {
    items.iter().collect::<Array>().into()
}

pub(super) fn object(fields: &[(&str, JsValue)]) -> JsValue {
    let object = js_sys::Object::new();
    for (key, value) in fields {
        // Setting a field of a new plain object cannot fail.
        let _ = js_sys::Reflect::set(&object, &JsValue::from(*key), value);
    }
    object.into()
}
