//! Which elements and attributes are safe in HTML. The compiler, the renderer and the pack loader all ask here.

/// Whether a name is in a list of words that spaces separate.
pub fn listed(list: &str, name: &str) -> bool {
    list.split(' ').any(|item| item == name)
}

/// Whether an element, in lower case, only formats. Any translation may use these.
pub fn is_safe_element(name: &str) -> bool {
    const SAFE: &str = "a abbr b bdi bdo big blockquote br caption center cite code col colgroup dd del details dfn div \
        dl dt em figcaption figure font h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q rp rt ruby s samp small \
        span strike strong sub summary sup table tbody td tfoot th thead time tr tt u ul var wbr";
    listed(SAFE, name)
}

/// Whether an element, in lower case, has no children and no end tag.
pub fn is_void(name: &str) -> bool {
    listed("area base br col embed hr img input link meta source track wbr", name)
}

/// Whether an attribute, in lower case, can neither run code nor restyle the page.
fn is_safe_attribute(name: &str) -> bool {
    const SAFE: &str = "align alt cite class color colspan datetime dir download headers height href hreflang id label \
        lang loading open placeholder rel reversed role rowspan scope span src start target title translate type value width";
    let is_aria = name.strip_prefix("aria-").is_some_and(|rest| rest.bytes().all(|byte| byte.is_ascii_lowercase()));
    is_aria || listed(SAFE, name)
}

/// Whether an attribute, in lower case, is safe only with a value that the default locale gives it.
pub fn needs_precedent(element: &str, is_custom: bool, attribute: &str) -> bool {
    let is_prose = listed("alt aria-label label placeholder title value", attribute);
    let is_unknown = !(is_custom || is_prose || (is_safe_element(element) && is_safe_attribute(attribute)));
    is_unknown || attribute.starts_with("on") || listed("srcdoc style", attribute)
}

/// Whether a browser or a component follows the value of an attribute, in lower case.
pub fn is_url_attribute(name: &str) -> bool {
    listed("action background cite data formaction href ping poster src srcset to url xlink:href", name)
}
