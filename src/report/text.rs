//! Small pieces of plain text.

use crate::problem::Delivery;

pub fn outcome(delivery: &Delivery) -> &'static str {
    match delivery.time {
        None => "not made",
        Some(_) if delivery.is_on_time() => "on time",
        Some(_) => "late",
    }
}

/// Never shows an open gap as zero.
pub fn percent(share: f64) -> String {
    if share > 0.0 && share < 0.00005 { "<0.01%".to_owned() } else { format!("{:.2}%", 100.0 * share) }
}

/// With two significant digits at least, since good heuristics differ by thousandths of a percent.
pub fn fine_percent(share: f64) -> String {
    let percentage = 100.0 * share;
    if percentage <= 0.0 {
        return percent(share);
    }
    let decimals = (1.0 - percentage.log10().floor()).max(2.0) as usize;
    format!("{percentage:.decimals$}%")
}

/// The text with control characters spelled out, so that an id cannot command a terminal or break an XML file.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control()
            || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
        {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

pub fn or_dash(value: Option<impl ToString>) -> String {
    value.map_or_else(|| "-".to_owned(), |value| value.to_string())
}

/// At most `room` characters, the last an ellipsis if some are left out.
pub fn shortened(text: &str, room: usize) -> String {
    if text.chars().count() <= room {
        text.to_owned()
    } else {
        text.chars().take(room.saturating_sub(1)).chain(['…']).collect()
    }
}

/// For the content of an XML element.
pub fn escaped(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

#[cfg(test)]
mod tests {
    use super::fine_percent;

    #[test]
    fn a_small_gap_keeps_two_digits() {
        let shown = [0.0, 0.000_032, 0.000_44, 0.004_4, 1.0].map(fine_percent);
        assert_eq!(shown, ["0.00%", "0.0032%", "0.044%", "0.44%", "100.00%"]);
    }
}
