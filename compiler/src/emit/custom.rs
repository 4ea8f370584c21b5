//! The application's own formatters.

use super::{Emitter, put};
use crate::message::Formatter;

impl Emitter<'_> {
    /// A formatter's module, and whether its parameter is of the application's own type.
    pub fn custom_module(&self, name: &str) -> (String, bool) {
        let formatters = &self.session.options.formatters;
        let index = formatters.iter().position(|custom| custom.name == name).unwrap_or_default();
        (format!("custom{index}"), formatters.get(index).is_some_and(|custom| custom.parameter.is_some()))
    }

    /// A module for each formatter in use, where paths mean what they do beside the macro.
    pub(super) fn custom_formatters(&mut self, used: &[Formatter]) {
        const CALLER: &str = "super::super::super::";
        let moved = |path: &str| {
            if path.split([' ', ':']).next() == Some("super") { format!("{CALLER}{path}") } else { path.to_owned() }
        };
        let formatters = self.session.options.formatters.iter().enumerate();
        for (index, custom) in formatters.filter(|(_, custom)| used.contains(&Formatter::Custom(custom.name.clone()))) {
            let function = moved(&custom.function);
            let (call, parameter) = match &custom.parameter {
                Some(own) => ("call_with_own_type", format!(" = {}", moved(own))),
                None => {
                    let known = format!("__rt::custom::Known<{{ __rt::custom::parameter_of(&{function}) }}>");
                    ("call", format!("<'v> = <{known} as __rt::custom::Named>::Type<'v>"))
                }
            };
            put!(
                self.code,
                "pub mod custom{index} {{
                    use {{{CALLER}*, super::rt as __rt}};
                    pub type __Parameter{parameter};
                    pub const __CALL: __rt::Formatter = |__request, __out| __rt::custom::{call}({function}, __request, __out);
                }}"
            );
        }
    }
}
