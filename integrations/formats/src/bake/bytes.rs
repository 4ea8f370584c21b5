//! Formatters as bytes. The macro writes them, and the program that it expands in reads them with this same code, so
//! the layout is no stored format and may change freely.

/// The bytes that are still to be read.
#[derive(Clone, Copy)]
pub struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    pub fn read<T: Bake<'a>>(&mut self) -> Option<T> {
        T::unbake(self)
    }

    /// The bytes of a key, if the rest is a run of entries.
    pub fn find(mut self, wanted: &[u8]) -> Option<Self> {
        loop {
            let (key, value): (&[u8], _) = self.read()?;
            if key == wanted {
                return Some(Self(value));
            }
        }
    }
}

/// Adds what [`Reader::find`] finds.
pub fn add_entry(out: &mut Vec<u8>, key: &[u8], value: &[u8]) {
    (key, value).bake(out);
}

/// A value that can be written into a program, and read there. It may borrow from the bytes for `'a`.
pub trait Bake<'a>: Sized {
    fn bake(&self, out: &mut Vec<u8>);

    fn unbake(input: &mut Reader<'a>) -> Option<Self>;

    fn baked(&self) -> Vec<u8> {
        let mut out = Vec::new();
        self.bake(&mut out);
        out
    }
}

/// Implements [`Bake`] field by field. Each variant of an enum has a number, and names for its fields.
macro_rules! bake {
    (struct $type:ident { $($field:ident),* $(,)? }) => {
        bake!(@struct ['static] $type { $($field),* });
    };
    (struct $type:ident<$a:lifetime> { $($field:ident),* $(,)? }) => {
        bake!(@struct [$a] $type<$a> { $($field),* } $a);
    };
    (@struct [$a:lifetime] $type:ty { $($field:ident),* } $($generic:lifetime)?) => {
        impl<$($generic)?> $crate::bake::Bake<$a> for $type {
            fn bake(&self, out: &mut Vec<u8>) {
                $($crate::bake::Bake::bake(&self.$field, out);)*
            }

            fn unbake(input: &mut $crate::bake::Reader<$a>) -> Option<Self> {
                Some(Self { $($field: input.read()?),* })
            }
        }
    };
    (enum $type:ty { $($number:literal $variant:ident $(($($field:ident),*))?),* $(,)? }) => {
        impl $crate::bake::Bake<'static> for $type {
            fn bake(&self, out: &mut Vec<u8>) {
                match self {$(
                    Self::$variant $(($($field),*))? => {
                        out.push($number);
                        $($($crate::bake::Bake::bake($field, out);)*)?
                    }
                )*}
            }

            fn unbake(input: &mut $crate::bake::Reader<'static>) -> Option<Self> {
                match input.read::<u8>()? {
                    $($number => {
                        $($(let $field = input.read()?;)*)?
                        Some(Self::$variant $(($($field),*))?)
                    })*
                    _ => None,
                }
            }
        }
    };
}
pub(crate) use bake;

impl Bake<'_> for u8 {
    fn bake(&self, out: &mut Vec<u8>) {
        out.push(*self);
    }

    fn unbake(input: &mut Reader<'_>) -> Option<Self> {
        input.0.split_off_first().copied()
    }
}

/// Seven bits to a byte, lowest first. Each byte but the last has its high bit set.
impl Bake<'_> for u64 {
    fn bake(&self, out: &mut Vec<u8>) {
        let mut rest = *self;
        while rest >= 0x80 {
            out.push(rest as u8 | 0x80);
            rest >>= 7;
        }
        out.push(rest as u8);
    }

    #[inline(never)]
    fn unbake(input: &mut Reader<'_>) -> Option<Self> {
        let (mut number, mut shift) = (0, 0);
        loop {
            let byte: u8 = input.read()?;
            number |= u64::from(byte & 0x7f).checked_shl(shift)?;
            if byte < 0x80 {
                return Some(number);
            }
            shift += 7;
        }
    }
}

/// Implements [`Bake`] by way of another type.
macro_rules! bake_as {
    ($($type:ty => $other:ty, $to:expr, $from:expr;)*) => {$(
        impl<'a> Bake<'a> for $type {
            fn bake(&self, out: &mut Vec<u8>) {
                <$other>::bake(&$to(self), out);
            }

            #[inline(never)]
            fn unbake(input: &mut Reader<'a>) -> Option<Self> {
                $from(input.read::<$other>()?)
            }
        }
    )*};
}

bake_as! {
    bool => u8, |flag: &bool| u8::from(*flag), |byte| Some(byte != 0);
    usize => u64, |size: &usize| *size as u64, |size| usize::try_from(size).ok();
    i32 => u64, |number: &i32| number.cast_unsigned().into(), |number| u32::try_from(number).ok().map(u32::cast_signed);
    char => u64, |c: &char| u64::from(*c), |code| char::from_u32(u32::try_from(code).ok()?);
    &'a str => &[u8], |text: &&'a str| text.as_bytes(), |bytes| str::from_utf8(bytes).ok();
    String => &str, String::as_str, |text: &str| Some(text.to_owned());
}

impl<'a> Bake<'a> for &'a [u8] {
    fn bake(&self, out: &mut Vec<u8>) {
        self.len().bake(out);
        out.extend_from_slice(self);
    }

    #[inline(never)]
    fn unbake(input: &mut Reader<'a>) -> Option<Self> {
        let length = input.read()?;
        input.0.split_off(..length)
    }
}

impl<'a, T: Bake<'a>> Bake<'a> for Option<T> {
    fn bake(&self, out: &mut Vec<u8>) {
        self.is_some().bake(out);
        if let Some(value) = self {
            value.bake(out);
        }
    }

    fn unbake(input: &mut Reader<'a>) -> Option<Self> {
        if input.read()? { input.read().map(Some) } else { Some(None) }
    }
}

impl<'a, T: Bake<'a>> Bake<'a> for Vec<T> {
    fn bake(&self, out: &mut Vec<u8>) {
        self.len().bake(out);
        self.iter().for_each(|item| item.bake(out));
    }

    #[inline(never)]
    fn unbake(input: &mut Reader<'a>) -> Option<Self> {
        let mut items = Vec::new();
        for _ in 0..input.read::<usize>()? {
            items.push(input.read()?);
        }
        Some(items)
    }
}

impl<'a, T: Bake<'a>, const N: usize> Bake<'a> for [T; N] {
    fn bake(&self, out: &mut Vec<u8>) {
        N.bake(out);
        self.iter().for_each(|item| item.bake(out));
    }

    fn unbake(input: &mut Reader<'a>) -> Option<Self> {
        input.read::<Vec<T>>()?.try_into().ok()
    }
}

impl<'a, A: Bake<'a>, B: Bake<'a>> Bake<'a> for (A, B) {
    fn bake(&self, out: &mut Vec<u8>) {
        self.0.bake(out);
        self.1.bake(out);
    }

    fn unbake(input: &mut Reader<'a>) -> Option<Self> {
        Some((input.read()?, input.read()?))
    }
}
