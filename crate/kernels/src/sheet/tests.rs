//! The sheet against a plain one, which blends a channel at a time.

use super::{Sheet, Sprite, Texel, unmultiplied};

/// Returns whether any of the texel showed.
fn blend_plainly(pixel: &mut [u8; 4], texel: Texel, tint: [u8; 4]) -> bool {
    let cover = texel.cover.min(255 - pixel[3]);
    for (channel, tint) in pixel[..3].iter_mut().zip(tint) {
        let color = u32::from(tint) * u32::from(texel.keep) / 256 + u32::from(texel.add);
        *channel += (color * (u32::from(cover) + 1) / 256) as u8;
    }
    pixel[3] += cover;
    cover > 0
}

fn random_texel(random: &mut fastrand::Rng) -> Texel {
    let keep = random.u8(..);
    Texel { cover: [0, 255, 255, random.u8(..)][random.usize(..4)], keep, add: random.u8(..=255 - keep) }
}

#[test]
fn stamps_agree_with_the_plain_blend_on_and_off_the_sheet() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let (width, height) = (random.i32(0..50), random.i32(0..50));
        let mut sheet = Sheet::new(width as usize, height as usize);
        let mut plain = vec![[0; 4]; (width * height) as usize];
        let index_at =
            |x, y| ((0..width).contains(&x) && (0..height).contains(&y)).then_some((y * width + x) as usize);
        for _ in 0..random.usize(..60) {
            let (across, down) = (random.i32(1..40), random.i32(1..40));
            let (left, top, tint) = (random.i32(-45..55), random.i32(-45..55), random.u32(..));
            let texels: Vec<Texel> = (0..across * down).map(|_| random_texel(&mut random)).collect();
            let index_of = |place: i32| index_at(left + place % across, top + place / across);

            let is_covered = (0..across * down).filter_map(index_of).all(|index| plain[index][3] == 255);
            let corners = [[left + 1, top + 1], [left + across - 1, top + down - 1]];
            let [low, high] = corners.map(|corner| corner.map(|pixels| pixels as f32));
            assert_eq!(sheet.is_covered(low, high), is_covered);

            let mut showed = false;
            for (place, &texel) in (0..).zip(&texels) {
                showed |= index_of(place)
                    .is_some_and(|index| blend_plainly(&mut plain[index], texel, tint.to_le_bytes()));
            }
            assert_eq!(sheet.stamp(&Sprite::new(&texels, across as usize), left, top, tint), showed);
        }
        let plain: Vec<u32> = plain.into_iter().map(u32::from_le_bytes).map(unmultiplied).collect();
        assert_eq!(sheet.into_pixels(), plain);
    }
}
