//! Breaks a long line of TeX mathematics at its loosest signs.

/// Marks before the signs where a line may break, the best first. TeX never sees them.
pub(super) const OR: char = '\u{1}';
pub(super) const AND: char = '\u{2}';
pub(super) const SUM: char = '\u{3}';
const MARKS: [char; 3] = [OR, AND, SUM];

pub(super) fn unbroken(text: &str) -> String {
    text.replace(MARKS, "")
}

/// Roughly how wide it is set, in digits.
pub(super) fn width(text: &str) -> usize {
    let mut pieces = text.split('\\');
    let signs =
        |piece: &str| piece.chars().filter(|sign| !"{}_".contains(*sign) && !sign.is_control()).count();
    let plain = pieces.next().map_or(0, signs);
    let with_command = |piece: &str| {
        let rest = piece.trim_start_matches(|sign: char| sign.is_ascii_alphabetic());
        let command = match &piece[..piece.len() - rest.len()] {
            "text" | "mathit" | "mathcal" | "mathrm" | "mathbin" | "hat" | "not" => 0,
            "pmod" => 8,
            "bmod" | "min" | "max" | "iff" | "implies" => 4,
            _ => 1,
        };
        command + signs(rest)
    };
    // Spaces and subscripts are narrower than digits.
    (plain + pieces.map(with_command).sum::<usize>()) * 5 / 6
}

/// The lines, each at most `limit` wide if its signs allow that.
pub(super) fn broken(text: &str, limit: usize) -> Vec<String> {
    let mut lines = Vec::new();
    let mut pending = vec![text];
    while let Some(text) = pending.pop() {
        let places = if width(text) > limit { loosest_breaks(text) } else { Vec::new() };
        if places.is_empty() {
            lines.push(unbroken(text).trim().to_owned());
            continue;
        }
        // Each part takes as many pieces as fit. One that is too wide alone is broken further.
        let (mut parts, mut start, mut end) = (Vec::new(), 0, 0);
        for place in places.into_iter().chain([text.len()]) {
            if end > start && (width(&text[start..place]) > limit || start == 0 && place == text.len()) {
                parts.push(&text[start..end]);
                start = end;
            }
            end = place;
        }
        parts.push(&text[start..]);
        pending.extend(parts.into_iter().rev());
    }
    lines
}

/// The best marks among those in the fewest brackets, but none at the very start.
fn loosest_breaks(text: &str) -> Vec<usize> {
    let (mut depth, mut marks) = (0, Vec::new());
    for (at, sign) in text.char_indices() {
        let starts = |openings: &[&str]| openings.iter().any(|opening| text[at..].starts_with(opening));
        depth += i32::from(starts(&["(", "[", "\\{", "\\lfloor", "\\lceil", "\\lvert"]));
        depth -= i32::from(starts(&[")", "]", "\\}", "\\rfloor", "\\rceil", "\\rvert"]));
        if at > 0 && MARKS.contains(&sign) {
            marks.push(((depth, sign), at));
        }
    }
    let best = marks.iter().map(|mark| mark.0).min();
    marks.into_iter().filter(|mark| Some(mark.0) == best).map(|mark| mark.1).collect()
}
