//! The least PNG that holds a bitmap. The `png` crate would cost a seventh of the size budget.

use crate::scene::Bitmap;

pub(super) fn encode(bitmap: &Bitmap) -> Vec<u8> {
    let mut rows = Vec::with_capacity(bitmap.height * (4 * bitmap.width + 1));
    for row in bitmap.pixels.chunks(bitmap.width) {
        rows.push(0);
        rows.extend(row.iter().flat_map(|pixel| pixel.to_le_bytes()));
    }
    let size = [bitmap.width, bitmap.height].map(|length| (length as u32).to_be_bytes());
    let eight_bit_rgba = [8, 6, 0, 0, 0];
    let header = [&size[0][..], &size[1], &eight_bit_rgba].concat();
    let data = miniz_oxide::deflate::compress_to_vec_zlib(&rows, 6);
    let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
    for (name, content) in [(b"IHDR", header), (b"IDAT", data), (b"IEND", Vec::new())] {
        file.extend((content.len() as u32).to_be_bytes());
        let start = file.len();
        file.extend(name);
        file.extend(content);
        file.extend(crc32fast::hash(&file[start..]).to_be_bytes());
    }
    file
}
