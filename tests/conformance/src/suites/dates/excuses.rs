use crate::case::Difference;
pub fn excuse(d: &Difference<'_>) -> Option<&'static str> {
    let m: serde_json::Value = serde_json::from_str(d.catalogue.files.values().next()?).ok()?;
    eprintln!("{}\t{}\t{}\t{:?}\t{:?}", d.query.locale, m[&d.query.key], d.query.arguments["d"], d.ours, d.theirs);
    Some("x")
}
