//! Without hooks, or with hooks that change nothing, a build script gives what the macro does.

use dictum_compiler::base::FileSystem;
use dictum_compiler::emit;
use dictum_compiler::load::manifest;

include!("fixtures.rs");

/// The API that the macro expands to, with all its text.
fn expansion(input: &str) -> String {
    let mut session = manifest::open(FileSystem::default(), env!("CARGO_MANIFEST_DIR").as_ref());
    emit::include_dictionaries(&mut session, emit::tokens(input)).code
}

/// Without what only included code needs: checks of features and files, and one more attribute for lints.
fn built(name: &str) -> String {
    let code = std::fs::read_to_string(format!("{}/{name}.rs", env!("OUT_DIR"))).unwrap();
    let code: String =
        code.split_inclusive('\n').skip_while(|line| line.starts_with("::dictum::__private::")).collect();
    let (before, rest) = code.split_once("#[allow(missing_copy_implementations").unwrap();
    [before, rest.split_once(']').unwrap().1].concat()
}

#[track_caller]
fn assert_same(built: &str, expanded: &str) {
    assert!(expanded.contains("pub mod dictionaries"));
    built.split(';').zip(expanded.split(';')).for_each(|(built, expanded)| assert_eq!(built, expanded));
    assert_eq!(built.len(), expanded.len());
}

macro_rules! tests {
    ($($name:ident($($input:tt)*))*) => {$(
        #[test]
        fn $name() {
            let expanded = expansion(stringify!($($input)*));
            assert_same(&built(concat!(stringify!($name), "_bare")), &expanded);
            assert_same(&built(concat!(stringify!($name), "_idle")), &expanded);
            assert!(built(concat!(stringify!($name), "_marked")).contains('‡'), "hooks do not reach this format");
        }
    )*};
}

fixtures!(tests);

mod by_macro {
    dictum::include_dictionaries!("../../fixtures/app/**", warnings = false);
}

built!(app_bare);

#[test]
fn one_program_works_with_either() {
    macro_rules! shown {
        ($module:ident) => {{
            const TITLE: &str = $module::dictionaries($module::Locale::Fr).home().title();
            let in_locale = |locale: &$module::Locale| {
                format!("{locale} {}", $module::dictionaries(*locale).home().greeting("Ada"))
            };
            (TITLE, $module::Locale::ALL.iter().map(in_locale).collect::<Vec<_>>())
        }};
    }
    assert_eq!(shown!(app_bare), shown!(by_macro));
}
