//! Sanitised text without its tags.

use std::fmt::{self, Write};

use dictum_runtime::__private::listed;

use crate::sanitise::Event;

/// The elements whose words would otherwise run into those of their neighbours.
const BLOCKS: &str = "address article aside blockquote caption center dd details div dl dt figcaption figure footer h1 h2 \
    h3 h4 h5 h6 header hr li main nav ol p pre section summary table td th title tr ul";

pub fn write(events: &[Event], out: &mut dyn Write) -> fmt::Result {
    // For each open element, whether it is a block.
    let mut open = Vec::new();
    let (mut is_in_line, mut is_at_edge) = (false, false);
    for event in events {
        let text = match event {
            Event::Text(text) => text,
            Event::Standard(tag) | Event::Custom(tag) => {
                let is_block = listed(BLOCKS, &tag.name);
                open.push(is_block);
                is_at_edge |= is_block;
                if tag.name == "br" { "\n" } else { continue }
            }
            Event::End => {
                is_at_edge |= open.pop() == Some(true);
                continue;
            }
            Event::Removed(_) => continue,
        };
        if std::mem::take(&mut is_at_edge) && is_in_line && !text.starts_with('\n') {
            out.write_char('\n')?;
        }
        out.write_str(text)?;
        is_in_line = !text.ends_with('\n');
    }
    Ok(())
}
