#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    slow_nim::fuzzing::progress(text);
});
