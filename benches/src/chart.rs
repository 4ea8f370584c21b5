//! The chart of build times that the README and the manual show.

use std::fmt::Write;

use crate::Result;

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/builds.svg");

/// Each contender's name and colour.
const SERIES: [(&str, &str); 2] = [("Dictum", "#0b6bcb"), ("rust-i18n", "#a9b1ba")];

const WIDTH: f64 = 720.0;
const LABELS: f64 = 170.0;
/// Leaves room for the figure after the longest bar.
const LONGEST_BAR: f64 = WIDTH - LABELS - 70.0;
const HEADING: f64 = 72.0;
const ROW: f64 = 48.0;
const BAR: f64 = 17.0;

/// Each row has a label, and the seconds of each contender.
pub fn draw(rows: &[(&str, [f64; 2])]) -> Result<()> {
    let title = "CPU seconds to build an application with 2,000 messages in 30 locales";
    let height = HEADING + ROW * rows.len() as f64 + 4.0;
    let mut svg = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">
<title>{title}</title>
<rect width="100%" height="100%" rx="6" fill="#fff"/>
<text x="16" y="28" font-size="15" font-weight="600">{title}</text>
"##
    );
    for (index, (name, colour)) in SERIES.into_iter().enumerate() {
        let x = LABELS + 90.0 * index as f64;
        writeln!(
            svg,
            r#"<rect x="{x}" y="44" width="12" height="12" fill="{colour}"/><text x="{}" y="55">{name}</text>"#,
            x + 18.0
        )?;
    }
    let longest = rows.iter().flat_map(|(_, seconds)| *seconds).fold(0.0, f64::max);
    for (index, (label, seconds)) in rows.iter().enumerate() {
        let top = HEADING + ROW * index as f64;
        writeln!(svg, r#"<text x="{}" y="{}" text-anchor="end">{label}</text>"#, LABELS - 12.0, top + BAR + 5.0)?;
        for (index, (seconds, (_, colour))) in seconds.iter().zip(SERIES).enumerate() {
            let (y, length) = (top + (BAR + 1.0) * index as f64, LONGEST_BAR * seconds / longest);
            writeln!(svg, r#"<rect x="{LABELS}" y="{y}" width="{length:.0}" height="{BAR}" fill="{colour}"/>"#)?;
            writeln!(svg, r#"<text x="{:.0}" y="{}">{seconds:.2}</text>"#, LABELS + length + 6.0, y + BAR - 4.0)?;
        }
    }
    Ok(std::fs::write(PATH, svg + "</svg>\n")?)
}
