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
