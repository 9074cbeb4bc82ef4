//! Users' text, made safe for a terminal. An escape in a file name or a line of input could otherwise
//! move the cursor, hide a verdict or set the clipboard.

/// Whether a terminal might obey a character, or reorder what is around it.
fn is_command(character: char) -> bool {
    character.is_control() && !matches!(character, '\n' | '\t')
        || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The text with each such character spelled out as JSON does. So JSON keeps its meaning too.
pub fn harmless(text: String) -> String {
    if !text.contains(is_command) {
        return text;
    }
    let spelled = |character: char| match is_command(character) {
        true => format!("\\u{:04x}", u32::from(character)),
        false => character.into(),
    };
    text.chars().map(spelled).collect()
}
