//! Any text as plain ASCII that pdflatex sets with its default fonts, and how wide that comes out.

use unicode_normalization::UnicodeNormalization;

/// The letters from α and from Α on. TeX has no command for those that look like Latin ones.
const SMALL_GREEK: &str = "\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda \\mu \
    \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi \\psi \\omega";
const CAPITAL_GREEK: &str = "A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P \\Sigma \\Sigma T \\Upsilon \\Phi X \\Psi \\Omega";

/// Each combining mark, and the command that sets it.
const ACCENTS: [(char, char); 12] = [
    ('\u{300}', '`'),
    ('\u{301}', '\''),
    ('\u{302}', '^'),
    ('\u{303}', '~'),
    ('\u{304}', '='),
    ('\u{306}', 'u'),
    ('\u{307}', '.'),
    ('\u{308}', '"'),
    ('\u{30a}', 'r'),
    ('\u{30b}', 'H'),
    ('\u{30c}', 'v'),
    ('\u{327}', 'c'),
];

pub fn escaped(text: &str) -> String {
    let mut shown = String::new();
    let mut previous = None;
    for character in text.nfc() {
        // Two hyphens would become a dash.
        if character == '-' && previous == Some('-') {
            shown += "{}";
        }
        shown += &spelled(character).unwrap_or_else(|| code_point(character));
        previous = Some(character);
    }
    shown
}

/// For a character that the fonts lack.
fn code_point(character: char) -> String {
    format!("{{[U+{:04X}]}}", u32::from(character))
}

fn spelled(character: char) -> Option<String> {
    let command = match character {
        '&' | '%' | '$' | '#' | '_' | '{' | '}' => return Some(format!("\\{character}")),
        '<' | '>' | '|' => return Some(format!("${character}$")),
        // At the start of a row, these would belong to the line break before it.
        '[' | '*' => return Some(format!("{{{character}}}")),
        'α'..='ω' => return Some(format!("${}$", SMALL_GREEK.split(' ').nth(character as usize - 'α' as usize)?)),
        'Α'..='Ω' => {
            let letter = CAPITAL_GREEK.split(' ').nth(character as usize - 'Α' as usize)?;
            return Some(format!("$\\mathrm{{{letter}}}$"));
        }
        // Only the typewriter font has these as they are typed.
        '"' => "\\texttt{\\char34}",
        '\'' => "\\texttt{\\char13}",
        '`' => "\\texttt{\\char18}",
        '\\' => "\\textbackslash{}",
        '~' => "\\textasciitilde{}",
        '^' => "\\textasciicircum{}",
        'ß' => "\\ss{}",
        'æ' => "\\ae{}",
        'Æ' => "\\AE{}",
        'œ' => "\\oe{}",
        'Œ' => "\\OE{}",
        'ø' => "\\o{}",
        'Ø' => "\\O{}",
        'ł' => "\\l{}",
        'Ł' => "\\L{}",
        'ı' => "\\i{}",
        '–' => "{--}",
        '—' => "{---}",
        '’' => "{'}",
        '…' => "\\dots{}",
        'µ' => "$\\mu$",
        '×' => "$\\times$",
        '±' => "$\\pm$",
        '†' => "$\\dagger$",
        ' '..='~' => return Some(character.to_string()),
        _ => return accented(character),
    };
    Some(command.to_owned())
}

fn accented(character: char) -> Option<String> {
    let [letter, mark] = character.nfd().collect::<Vec<_>>()[..] else { return None };
    let (_, command) = ACCENTS.iter().find(|(known, _)| *known == mark)?;
    Some(format!("\\{command}{{{}}}", spelled(letter)?))
}

/// In points at the size `\small`, and never too little.
pub fn width(text: &str) -> usize {
    text.nfc().map(width_in_tenths).sum::<usize>().div_ceil(10)
}

fn width_in_tenths(character: char) -> usize {
    match character {
        '.' | ',' | ':' | ' ' | '-' | 'f' | 'i' | 'j' | 'l' => 31,
        'r' | 's' | 't' | '(' | ')' => 37,
        '0'..='9' | 'a' | 'c' | 'e' | 'g' | 'o' | '/' => 47,
        'm' | 'w' | '%' => 78,
        'a'..='z' | '_' => 52,
        'M' | 'W' => 96,
        ' '..='~' => 78,
        _ if spelled(character).is_some() => 110,
        _ => 480,
    }
}

/// Lines of at most this width, which end after a space, a hyphen or the like where they can.
pub fn wrapped(text: &str, room: usize) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    for word in text.nfc().collect::<String>().split_inclusive([' ', '-', '/']) {
        let pieces = if width(word) <= room { vec![word.to_owned()] } else { word.chars().map(String::from).collect() };
        for piece in pieces {
            if !line.is_empty() && width(&format!("{line}{piece}")) > room {
                lines.push(std::mem::take(&mut line));
            }
            line += &piece;
        }
    }
    lines.push(line);
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_becomes_ascii_that_reads_the_same() {
        assert_eq!(escaped("α--β_Ω"), "$\\alpha$-{}-$\\beta$\\_$\\mathrm{\\Omega}$");
        assert_eq!(escaped("e\u{301}ω Ł表"), "\\'{e}$\\omega$ \\L{}{[U+8868]}");
        assert!((' '..'\u{3000}').all(|character| escaped(&character.to_string()).is_ascii()));
    }

    #[test]
    fn wrapping_loses_nothing() {
        let name = "tabu-with-a-long-list/WWWWWWWWWWWWWWWWWWWW";
        let lines = wrapped(name, 60);
        assert!(lines.concat() == name && lines.iter().all(|line| width(line) <= 60), "{lines:?}");
    }
}
