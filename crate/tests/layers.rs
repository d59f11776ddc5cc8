//! The order of the modules in docs/architecture.md.

use std::fs;
use std::path::{Path, PathBuf};

/// Each may use only those before it.
const ORDER: [&str; 16] = [
    "error", "random", "text", "notation", "words", "game", "research", "draw", "spec", "slice", "play",
    "figure", "quiz", "picture", "export", "bindings",
];
/// The one way back: a spec and its figure ask their view what it needs.
const VIEWS: &str = "picture::views";

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => Vec::from_iter(Some(path.with_extension("rs")).filter(|file| file.exists())),
    }
}

#[test]
fn a_module_uses_only_those_before_it() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for (rank, module) in ORDER.iter().enumerate() {
        let files = sources(&folder.join(module));
        assert!(!files.is_empty(), "there is no module {module}");
        for file in files.iter().filter(|file| !file.ends_with("tests.rs")) {
            let source = fs::read_to_string(file).unwrap();
            let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
            for path in code.split("crate::").skip(1) {
                let is_allowed = path.starts_with(VIEWS) && ["spec", "figure"].contains(module);
                let later = ORDER[rank + 1..].iter().find(|later| path.starts_with(**later));
                assert!(is_allowed || later.is_none(), "{} uses {later:?}", file.display());
            }
        }
    }
}
