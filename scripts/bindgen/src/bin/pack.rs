//! Compresses a file as `.lzma`, for the `unpacker` crate to restore.

use std::error::Error;
use std::io::Write;

use lzma_rust2::{LzmaOptions, LzmaWriter};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [input, output] = arguments.as_slice() else {
        return Err("usage: pack <input> <output.lzma>".into());
    };
    let content = std::fs::read(input)?;
    let options =
        LzmaOptions { lc: 4, lp: 0, pb: 0, dict_size: 1 << 21, nice_len: 273, ..LzmaOptions::with_preset(9) };
    let mut writer = LzmaWriter::new_use_header(Vec::new(), &options, Some(content.len() as u64))?;
    writer.write_all(&content)?;
    std::fs::write(output, writer.finish()?)?;
    Ok(())
}
