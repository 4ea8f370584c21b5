//! The application's own formatters.

use super::{Emitter, literal, put};
use crate::message::{Allowed, CustomCall, Formatter};

impl Emitter<'_> {
    /// A formatter's module, and whether its parameter is of the application's own type.
    pub fn custom_module(&self, name: &str) -> (String, bool) {
        let formatters = &self.session.options.formatters;
        let index = formatters.iter().position(|custom| custom.name == name).unwrap_or_default();
        (format!("custom{index}"), formatters.get(index).is_some_and(|custom| custom.parameter.is_some()))
    }

    /// An expression for the table of formatters.
    pub(super) fn custom_call(&self, CustomCall { name, style, options }: &CustomCall) -> String {
        let (module, _) = self.custom_module(name);
        if !self.session.options.formatters.iter().any(|custom| custom.name == *name && custom.takes_style()) {
            return format!("{module}::__CALL");
        }
        let options: Vec<_> =
            options.iter().map(|(name, value)| format!("({}, {})", literal(name), literal(value))).collect();
        let style = format!("rt::custom::style({}, &[{}])", literal(style), options.join(", "));
        format!("|request, out| {module}::__CALL({style}, request, out)")
    }

    /// What a pack may ask of the formatters in use, though no message does yet: each alone, and with each listed style.
    pub(super) fn spare_styles(&self, used: &[Formatter]) -> Vec<Formatter> {
        let mut spare = Vec::new();
        for custom in self.session.options.formatters.iter().filter(|custom| is_used(&custom.name, used)) {
            let listed = if let Some(Allowed::OneOf(styles)) = &custom.styles { styles.as_slice() } else { &[] };
            let call = |style| Formatter::Custom(CustomCall { name: custom.name.clone(), style, options: Vec::new() });
            spare.extend(listed.iter().cloned().chain([String::new()]).map(call));
        }
        spare
    }

    /// A module for each formatter in use, where paths mean what they do beside the macro.
    pub(super) fn custom_formatters(&mut self, used: &[Formatter]) {
        const CALLER: &str = "super::super::super::";
        let moved = |path: &str| {
            if path.split([' ', ':']).next() == Some("super") { format!("{CALLER}{path}") } else { path.to_owned() }
        };
        let formatters = self.session.options.formatters.iter().enumerate();
        for (index, custom) in formatters.filter(|(_, custom)| is_used(&custom.name, used)) {
            let function = moved(&custom.function);
            let (calls, call_type, style) = match custom.takes_style() {
                true => ("__rt::custom::styled", "__rt::custom::styled::Call", "__style,"),
                false => ("__rt::custom", "__rt::Formatter", ""),
            };
            let (call, parameter) = match &custom.parameter {
                Some(own) => ("call_with_own_type", format!(" = {}", moved(own))),
                None => {
                    let known = format!("__rt::custom::Known<{{ {calls}::parameter_of(&{function}) }}>");
                    ("call", format!("<'v> = <{known} as __rt::custom::Named>::Type<'v>"))
                }
            };
            put!(
                self.code,
                "pub mod custom{index} {{
                    use {{{CALLER}*, super::rt as __rt}};
                    pub type __Parameter{parameter};
                    pub const __CALL: {call_type} = |{style} __request, __out| {calls}::{call}({function}, {style} __request, __out);
                }}"
            );
        }
    }
}

fn is_used(name: &str, used: &[Formatter]) -> bool {
    used.iter().any(|formatter| matches!(formatter, Formatter::Custom(call) if call.name == name))
}
