//! vue-i18n strings, as far as Intlayer reads them: `{name}`, and plural forms separated by `|`.

use crate::message::{self, Key, Mode, Name, Operand, Part, Parts, Select, insertion, is_identifier};

pub fn parse(text: &str) -> Parts {
    let read = |form: &str| insertion::parse(form, "{", "}", |name| is_identifier(name) || name.parse::<u8>().is_ok());
    let forms: Vec<_> = text.split('|').collect();
    if forms.len() == 1 {
        return read(text);
    }
    // Two forms are for one and the rest. More are for 0, 1 and so on, and the last is for the rest.
    let key = |index: usize| {
        if index + 1 == forms.len() { Key::Any } else { Key::exact(index + usize::from(forms.len() == 2)) }
    };
    let cases = forms.iter().enumerate().map(|(index, form)| (key(index), read(form.trim()))).collect();
    let mut parts = vec![Select::new(Operand::Argument(Name::new("count", 0..0)), Mode::Enumeration, cases).into()];
    message::rewrite(&mut parts, &mut |part| {
        if let Part::Insert(name) = part {
            *name = Name::new(if name.text == "n" { "count" } else { &name.text }, 0..0);
        }
    });
    parts
}
