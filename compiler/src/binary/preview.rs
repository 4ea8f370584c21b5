//! Runs messages inside the compiler, on the same interpreter as an application does.

use dictum_runtime::__private::{
    ADVANCE, Context, Environment, Formatter, Input, Kind, Language, NumberFormat, Rendering, Signature, Symbols,
    lay_out,
};

use super::program::LAYOUT;
use super::{Encoder, encode};
use crate::locale::Locale;
use crate::message;
use crate::model::Rendition;

impl Encoder<'_> {
    /// Calls `read` with a rendering for the reader in `slot`. `inputs` are in the order of the signature's arguments.
    pub fn preview<R>(
        &self,
        signature: &message::Signature,
        (rendition, slot): (&Rendition, usize),
        inputs: &[Input<'_>],
        formatters: &[(&str, Formatter)],
        read: impl FnOnce(&Rendering<'_>) -> R,
    ) -> R {
        let packed = encode::pack(
            Kind::Program,
            0,
            &[Some(&encode::signature(signature)), None, Some(&self.program(signature, rendition).0)],
        );
        let values: Vec<_> =
            inputs.iter().zip(Signature::of(&packed)).map(|(input, (kind, _))| input.value(kind)).collect();
        let locales = &self.catalog.locales;
        let all = || locales.languages.iter().map(|id| &locales[*id]);
        let marks: Vec<_> = all().map(|locale| encode::texts(locale.symbols().marks.iter().copied())).collect();
        let symbols = all().map(Locale::symbols).zip(&marks);
        let symbols: Vec<_> = symbols
            .map(|(own, marks)| Symbols { marks, digits: own.digits.as_ref(), grouping: own.grouping })
            .collect();
        let languages = all().zip(&symbols).map(|(locale, symbols)| Language {
            tag: locale.tag.as_str(),
            family: locale.family(),
            rules: locale.rules(),
            symbols,
        });
        let languages: Vec<_> = languages.collect();
        let environment = Environment {
            languages: &languages,
            formatters: &[formatters, &[(LAYOUT, lay_out)]].concat(),
            advanced: Some(ADVANCE),
            set_option: Some(NumberFormat::set),
            markup: None,
            overrides: None,
        };
        read(&Rendering::new(
            &packed,
            &Context { locale: slot, slot: 0, reader: &languages[slot], environment: &environment },
            &values,
        ))
    }
}
