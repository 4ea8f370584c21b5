//! The entry with an empty msgid, whose lines describe its file.

pub const PLURAL_FORMS: &str = "Plural-Forms";

/// What templates have where a translator is to name an encoding.
pub const NO_CHARSET: &str = "CHARSET";

/// The value on one line of a header, if the line has this name.
pub fn value_of<'a>(line: &'a str, name: &str) -> Option<&'a str> {
    line.split_once(':').filter(|(own, _)| own.trim().eq_ignore_ascii_case(name)).map(|(_, value)| value.trim())
}

/// The name after `charset=`, in a header or in the bytes of one.
pub fn charset(header: &(impl AsRef<[u8]> + ?Sized)) -> Option<&str> {
    const MARK: &[u8] = b"charset=";
    let header = header.as_ref();
    let rest = &header[header.windows(MARK.len()).position(|window| window == MARK)? + MARK.len()..];
    let length = rest.iter().take_while(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(byte)).count();
    std::str::from_utf8(&rest[..length]).ok().filter(|name| !name.is_empty())
}

/// The encoding that a file's header names. It is found before the file can be decoded, and so by its lines alone.
pub fn declared_charset(file: &[u8]) -> Option<&str> {
    let lines =
        file.split(|byte| matches!(byte, b'\n' | b'\r')).map(<[u8]>::trim_ascii).filter(|line| !line.starts_with(b"#"));
    let mut entry = lines.skip_while(|line| !line.starts_with(b"msgid"));
    entry.next().filter(|id| id[b"msgid".len()..].trim_ascii() == b"\"\"")?;
    entry.take_while(|line| !line.starts_with(b"msgid")).find_map(charset)
}
