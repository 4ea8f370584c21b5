//! Runs messages inside the compiler, on the same interpreter as an application does.

use dictum_runtime::__private::{
    ADVANCE, Context, Environment, Formatter, Input, Kind, NumberFormat, Rendering, Signature, lay_out,
};

use super::program::LAYOUT;
use super::{Encoder, encode, with_languages};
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
        with_languages(&self.catalog.locales, |languages| {
            let environment = Environment {
                languages,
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
        })
    }
}
