//! `DateFormat`.

use super::DartType;
use crate::base::Problem;
use crate::message::DateStyle;

impl DartType {
    pub(super) fn date(&self, format: &str) -> Result<DateStyle, Problem> {
        let mut style = DateStyle::default();
        if self.is_pattern { style.pattern(format) } else { style.skeleton(&format.replace('+', "")) }.map(|()| style)
    }
}
