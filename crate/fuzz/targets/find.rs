#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    slow_nim::fuzzing_research::find(text);
});
