//! What a format notes on a key while it reads the source, so that it can read translations by it.

use std::any::Any;
use std::sync::Arc;

/// A value of a type that only its format knows.
#[derive(Clone, Default)]
pub struct Memo(Option<Arc<dyn Any + Send + Sync>>);

impl Memo {
    pub fn get<T: Any>(&self) -> Option<&T> {
        self.0.as_ref()?.downcast_ref()
    }

    pub fn update<T: Any + Clone + Default + Send + Sync>(&mut self, change: impl FnOnce(&mut T)) {
        if let Some(value) = self.0.as_mut().and_then(Arc::get_mut).and_then(|value| value.downcast_mut()) {
            return change(value);
        }
        let mut value = self.get().cloned().unwrap_or_default();
        change(&mut value);
        self.0 = Some(Arc::new(value));
    }
}
