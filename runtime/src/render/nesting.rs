//! The end tags that HTML lets an author leave out. The compiler and the reader of run-time text both ask here.

use super::safety::listed;

/// Start tags, the open elements that each closes, and the elements that shield those from it.
const IMPLIED_ENDS: [(&str, &str, &str); 8] = [
    (
        "address article aside blockquote dd details div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 \
         h6 header hgroup hr li main menu nav ol p pre section table ul",
        "p",
        "button caption td template th",
    ),
    ("li", "li", "menu ol ul"),
    ("dd dt", "dd dt", "dl"),
    ("td th", "td th", "table tr"),
    ("tr", "td th tr", "table tbody tfoot thead"),
    ("tbody tfoot thead", "caption colgroup tbody td tfoot th thead tr", "table"),
    ("optgroup option", "option", "datalist select"),
    ("rp rt", "rp rt", "ruby"),
];

/// How many open elements the start tag `name` closes. `open` has their names, innermost first.
pub fn implied_ends<'a>(name: &str, open: impl Iterator<Item = &'a str> + Clone) -> usize {
    IMPLIED_ENDS.iter().filter(|(starts, ..)| listed(starts, name)).fold(0, |ended, (_, closed, shields)| {
        let reachable = open.clone().skip(ended).take_while(|open| !listed(shields, open));
        let outermost = reachable.enumerate().filter(|(_, open)| listed(closed, open)).last();
        ended + outermost.map_or(0, |(index, _)| index + 1)
    })
}
