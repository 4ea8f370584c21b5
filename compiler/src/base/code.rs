//! The stable names of diagnostics. `docs/diagnostics.md` explains each.
//!
//! Users' scripts match on these names, so none is ever renamed or given another meaning.

macro_rules! codes {
    ($($variant:ident = $name:literal,)*) => {
        /// The kind of mistake that a diagnostic is about. Its level depends on where the mistake is made.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Code {
            $($variant,)*
        }

        impl Code {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

codes! {
    // Options and macro input
    MacroSyntax = "macro-syntax",
    UnknownSetting = "unknown-setting",
    InvalidSetting = "invalid-setting",
    WrongType = "wrong-type",
    MissingFeature = "missing-feature",
    InvalidPattern = "invalid-pattern",
    InvalidLocale = "invalid-locale",
    DuplicateLocale = "duplicate-locale",
    UnclearSourceLocale = "unclear-source-locale",
    MissingSourceLocale = "missing-source-locale",
    UnclearFormat = "unclear-format",
    OtherFormat = "other-format",

    // Files
    NoFiles = "no-files",
    SkippedFile = "skipped-file",
    UnreadableFile = "unreadable-file",
    ForbiddenFile = "forbidden-file",
    InvalidEncoding = "invalid-encoding",
    FileSyntax = "file-syntax",
    Limit = "limit",
    InvalidScript = "invalid-script",
    NotConstant = "not-constant",
    ForbiddenVariable = "forbidden-variable",

    // Keys
    NoKeys = "no-keys",
    DuplicateKey = "duplicate-key",
    InvalidDictionary = "invalid-dictionary",
    UnknownField = "unknown-field",
    InvalidNode = "invalid-node",
    DanglingReference = "dangling-reference",
    DynamicReference = "dynamic-reference",
    ReferenceToGroup = "reference-to-group",
    Cycle = "cycle",
    UnusedKey = "unused-key",

    // Messages
    MessageSyntax = "message-syntax",
    StrayBraces = "stray-braces",
    QuotedSyntax = "quoted-syntax",
    InvalidDeclaration = "invalid-declaration",
    InvalidSelector = "invalid-selector",
    InvalidOperand = "invalid-operand",
    InvalidStyle = "invalid-style",
    UnknownFormatter = "unknown-formatter",
    MissingCurrency = "missing-currency",
    MissingFallback = "missing-fallback",
    MissingBranch = "missing-branch",
    DuplicateBranch = "duplicate-branch",
    UnreachableBranch = "unreachable-branch",
    ArgumentMismatch = "argument-mismatch",
    InvalidAttribute = "invalid-attribute",
    UnsafeArgument = "unsafe-argument",
    IgnoredOption = "ignored-option",
    DiffersFromLibrary = "differs-from-library",

    // Translations
    MissingTranslation = "missing-translation",
    MissingSource = "missing-source",
    UnknownKey = "unknown-key",
    UnknownArgument = "unknown-argument",
    UnknownTag = "unknown-tag",
    UnsafeMarkup = "unsafe-markup",
    ValueMismatch = "value-mismatch",
    IncompleteItem = "incomplete-item",
    Outdated = "outdated",

    // Structs, interfaces and schemas
    InvalidDerive = "invalid-derive",
    FieldWithoutContent = "field-without-content",
    FieldMismatch = "field-mismatch",
    OutOfRange = "out-of-range",
    InvalidInterface = "invalid-interface",
    InterfaceMismatch = "interface-mismatch",
    InvalidSchema = "invalid-schema",
    SchemaViolation = "schema-violation",

    // Build scripts
    InvalidHook = "invalid-hook",
    InvalidBuild = "invalid-build",
}
