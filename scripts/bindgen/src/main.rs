//! Writes the JavaScript glue for a wasm file. It lives in the workspace so that
//! one lock file keeps it level with `wasm-bindgen`.

use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [input, folder, flags @ ..] = arguments.as_slice() else {
        return Err("usage: bindgen <input.wasm> <output folder> [--debuginfo]".into());
    };
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(input)
        .out_name("core")
        .reset_state_function(true)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(flags.is_empty())
        .remove_producers_section(true)
        .generate(folder)?;
    Ok(())
}
