//! `init`.

use crate::project::{Project, holds};

const HELLO: &str = r#"{ "hello": "Hello" }"#;

fn project(files: &[(&str, &str)]) -> Project {
    let project = Project::empty();
    files.iter().for_each(|(name, text)| project.write(name, text));
    project
}

/// `init` must give just these inputs to the macro, watch just these folders and add no content. `check` must repeat the
/// calls, and pass once they are added.
#[track_caller]
fn adopts(files: &[(&str, &str)], inputs: &[&str], watched: &[&str]) -> String {
    let project = project(files);
    let (before, said) = (project.snapshot(""), project.run("init"));
    let calls: Vec<_> = said.lines().map(str::trim).filter(|line| line.starts_with("dictum::")).collect();
    let expected: Vec<_> = inputs.iter().map(|input| format!("dictum::include_dictionaries!({input});")).collect();
    assert_eq!(calls, expected, "{said}");
    let mut after = project.snapshot("");
    let script = String::from_utf8(after.remove(&project.path("build.rs")).unwrap_or_default()).unwrap();
    assert_eq!(script.split(['=', '"']).skip(2).step_by(3).collect::<Vec<_>>(), watched);
    assert_eq!(after, before);

    let refusal = project.exits(2, "check").err;
    assert!(!refusal.contains("dictum init"), "{refusal}");
    holds(&refusal, &calls);
    project.write("src/lib.rs", calls.join("\n"));
    assert!(!project.run("check").contains("skipped-file"));
    assert!(!project.run("init").contains("include_dictionaries"));
    said
}

#[test]
fn a_crate_without_content_gets_some_that_checks() {
    let project = project(&[("package.json", HELLO), ("README.de.md", "Hallo"), ("README.en.md", "Hello")]);
    let before = project.snapshot("");
    project.run("init --dry-run");
    assert_eq!(project.snapshot(""), before);
    let call = "dictum::include_dictionaries!(\"content/**\");";
    holds(&project.run("init"), &["wrote content/home.toml", call]);
    holds(&project.read("build.rs"), &["rerun-if-changed=content"]);
    let refusal = project.exits(2, "check").err;
    assert!(refusal.contains(call) && !refusal.contains("dictum init"), "{refusal}");
    project.write("src/lib.rs", call);
    project.run("check --strict");
}

#[test]
fn nothing_is_overwritten() {
    let project = Project::new(&[("home.toml", "mine = 'Mine'")]);
    project.write("build.rs", "fn main() {}");
    let before = project.snapshot("");
    holds(&project.run("init"), &["add this to its `main`", "rerun-if-changed=content"]);
    assert_eq!(project.snapshot(""), before);
}

#[test]
fn a_build_script_with_another_name_is_kept() {
    let project = project(&[("Cargo.toml", "[package]\nname = 'a'\nbuild = 'make.rs'"), ("make.rs", "fn main() {}")]);
    holds(&project.run("init"), &["kept make.rs; add this"]);
    assert!(!project.path("build.rs").exists());
}

#[test]
fn the_usual_layouts() {
    adopts(&[("locales/en.json", HELLO), ("locales/fr.json", HELLO)], &[r#""locales/**""#], &["locales"]);
    adopts(&[("web/i18n/en/home.json", HELLO), ("web/i18n/index.ts", "load()")], &[r#""web/i18n/**""#], &["web/i18n"]);
    adopts(&[("lib/text/app_en.arb", HELLO), ("lib/text/app_de.arb", HELLO)], &[r#""lib/text/**""#], &["lib/text"]);
    adopts(&[("locales/app.yml", "_version: 2\nhi: { en: Hi, de: Hallo }")], &[r#""locales/**""#], &["locales"]);
    adopts(
        &[("lang/en.ui.json", HELLO), ("lang/de.ui.json", HELLO)],
        &[r#""lang/{locale}.{namespace}.json""#],
        &["lang"],
    );
    let dictionary = r#"{ "key": "home", "content": { "hi": "Hi" } }"#;
    adopts(
        &[("src/a/home.content.json", dictionary), ("src/b.json", HELLO)],
        &[r#""src/**/*.content.json""#],
        &["src"],
    );
}

#[test]
fn fluent_and_gettext() {
    let (template, french) = ("msgid \"Leave\"\nmsgstr \"\"", "msgid \"Leave\"\nmsgstr \"Partir\"");
    adopts(&[("i18n/en/app.ftl", "hi = Hi"), ("i18n/de/app.ftl", "hi = Hallo")], &[r#""i18n/**""#], &["i18n"]);
    adopts(&[("po/app.pot", template), ("po/fr.po", french), ("po/LINGUAS", "fr")], &[r#""po/**""#], &["po"]);
    adopts(&[("share/fr/LC_MESSAGES/app.po", french)], &[r#""share/**""#], &["share"]);
    adopts(&[("res/app.pot", template), ("res/icons.json", HELLO)], &[r#""res/*.pot""#], &["res"]);
}

#[test]
fn other_files_among_catalogues_are_left_out() {
    adopts(
        &[("en.json", HELLO), ("fr.json", HELLO), ("package.json", HELLO)],
        &[r#""{locale}.json", exclude = ["package.json"]"#],
        &[],
    );
    adopts(&[("i18n/en.json", HELLO), ("i18n/crowdin.yml", "id: 7")], &[r#""i18n/*.json""#], &["i18n"]);
    let based =
        ["lang/main.json", "lang/main-de.json", "lang/main-fr.json", "lang/names.json"].map(|name| (name, HELLO));
    adopts(&based, &[r#""lang/**", exclude = ["lang/names.json"]"#], &["lang"]);
}

#[test]
fn what_is_built_borrowed_or_only_named_like_a_locale_is_passed_over() {
    let names = ["node_modules/a/locales/en.json", "target/en.json", "tests/locales/en.json", "config/it.json"];
    let project = project(&names.map(|name| (name, HELLO)));
    project.write("other/Cargo.toml", "[package]\nname = 'other'");
    project.write("other/locales/en.json", HELLO);
    holds(&project.run("init"), &["wrote content/home.toml"]);
}

#[test]
fn several_folders() {
    let features = [("src/cart/locales/en.json", HELLO), ("src/search/locales/en.json", HELLO)];
    adopts(&features, &[r#""src/**/locales/**/*.json""#], &["src/cart/locales", "src/search/locales"]);
    let apart = [("mail/en.yml", "a: A\nb: B"), ("mail/de.yml", "a: Ä"), ("web/locales/en.json", HELLO)];
    let said = adopts(&apart, &[r#""mail/**""#, r#""web/locales/**""#], &["mail", "web/locales"]);
    holds(&said, &["found 2 messages in 2 locales under `mail`", "a module of its own"]);
}

#[test]
fn the_format_comes_from_the_content_or_its_librarys_configuration() {
    let tagged = [("messages/en.json", r#"{ "a": "Hi {name}", "b": "{#b}Go{/b}" }"#)];
    adopts(&tagged, &[r#""messages/**", format = "inlang""#], &["messages"]);
    let settings =
        r#"{ "baseLocale": "de", "plugin.inlang.messageFormat": { "pathPattern": "./text/{locale}.json" } }"#;
    let configured =
        [("ui/project.inlang/settings.json", settings), ("ui/text/de.json", HELLO), ("ui/text/en.json", HELLO)];
    adopts(&configured, &[r#""ui/text/**", format = "inlang", default_locale = "de""#], &["ui/text"]);
    let manifest = ("Cargo.toml", "[package]\nname = 'a'\n[package.metadata.leptos-i18n]\ndefault = 'en'");
    let said = adopts(
        &[manifest, ("locales/en.json", r#"{ "on": "{{ day, date }}" }"#)],
        &[r#""locales/**", format = "leptos""#],
        &["locales"],
    );
    holds(&said, &[r#"features = ["formats"]"#]);
}

#[test]
fn rails_and_a_browser_extension() {
    let boats = |locale| format!("{locale}:\n  boats: {{ one: '%{{count}} boat', other: '%{{count}} boats' }}");
    let (english, french) = (boats("en"), boats("fr"));
    let application =
        [("config/locales/en.yml", &*english), ("config/locales/site.fr.yml", &french), ("config/app.yml", "a: 1")];
    adopts(&application, &[r#""config/locales/**", format = "rails""#], &["config/locales"]);
    let messages = r#"{ "left": { "message": "$n$ left", "placeholders": { "n": { "content": "$1" } } } }"#;
    let manifest = ("app/manifest.json", r#"{ "default_locale": "de" }"#);
    let extension =
        [manifest, ("app/_locales/de/messages.json", messages), ("app/_locales/en/messages.json", messages)];
    adopts(&extension, &[r#""app/_locales/**", format = "chrome", default_locale = "de""#], &["app/_locales"]);
}

#[test]
fn without_english_the_fullest_locale_is_the_source() {
    let files = [("i18n/de.yml", "a: A"), ("i18n/pl.yml", "a: A\nb: B")];
    holds(&adopts(&files, &[r#""i18n/**", default_locale = "pl""#], &["i18n"]), &["check it"]);
}

#[test]
fn catalogues_with_errors_are_still_adopted() {
    let project = project(&[("locales/en.json", r#"{ "a": "{n, plural" }"#)]);
    holds(&project.run("init"), &["it has 1 error", "\"locales/**\""]);
    assert!(!project.path("content").exists());
}

#[test]
fn a_resource_that_all_locales_share_is_read() {
    let (own, shared) = ("hi = Hi { -brand }", ("locales/core.ftl", "-brand = X"));
    adopts(
        &[("locales/en-US/main.ftl", own), ("locales/fr/main.ftl", own), shared],
        &[r#""locales/**""#],
        &["locales"],
    );
}

#[test]
fn a_content_folder_with_something_else_in_it_is_left_alone() {
    for file in [("content/logo.png", "PNG"), ("content/_index.md", "+++\ntitle = 'x'\n+++\nHello {{ x }}")] {
        let (project, call) = (project(&[file]), "dictum::include_dictionaries!(\"translations/**\");");
        holds(&project.run("init"), &["wrote translations/home.toml", call]);
        holds(&project.exits(2, "check").err, &[call]);
        project.write("src/lib.rs", call);
        project.run("check --strict");
    }
}

#[test]
fn the_default_locale_comes_from_each_librarys_configuration() {
    let fluent = [("i18n.toml", "fallback_language = 'de'"), ("i18n/de/a.ftl", "a = A"), ("i18n/en/a.ftl", "a = A")];
    adopts(&fluent, &[r#""i18n/**", default_locale = "de""#], &["i18n"]);
    let arb = [("l10n.yaml", "template-arb-file: app_de.arb"), ("l10n/app_de.arb", HELLO), ("l10n/app_en.arb", HELLO)];
    adopts(&arb, &[r#""l10n/**", default_locale = "de""#], &["l10n"]);
    let init = |body: &str| {
        let script = format!("use leptos_i18n_build::Config;\nfn main() {{ {body} }}");
        project(&[("build.rs", &script), ("locales/de.json", HELLO), ("locales/en.json", HELLO)]).run("init")
    };
    holds(&init(r#"c::Config::new("x.h"); MyConfig::new("en"); Config::new("de");"#), &[r#"default_locale = "de""#]);
    holds(&init("Config::new(DEFAULT);"), &["cannot tell which locale is the source"]);
}

#[test]
fn configured_catalogues_outside_the_crate_get_no_sample_beside_them() {
    let manifest = "[package]\nname = 'a'\n[package.metadata.leptos-i18n]\ndefault = 'en'\nlocales-dir = '../shared'";
    let project = project(&[("app/Cargo.toml", manifest), ("shared/en.json", HELLO)]);
    let init = || project.command("init").current_dir(project.path("app")).output().unwrap();
    let alone = init();
    holds(&String::from_utf8_lossy(&[alone.stdout, alone.stderr].concat()), &["../shared"]);
    project.write("Cargo.toml", "[workspace]\nmembers = ['app']");
    holds(&String::from_utf8_lossy(&init().stdout), &[r#"("../shared/**", format = "leptos")"#]);
    assert!(!project.path("app/content").exists());
}

#[test]
fn several_path_patterns_are_said_not_to_merge() {
    let settings =
        r#"{ "plugin.inlang.messageFormat": { "pathPattern": ["./a/{locale}.json", "./b/{locale}.json"] } }"#;
    let project = project(&[("project.inlang/settings.json", settings), ("a/en.json", HELLO), ("b/en.json", HELLO)]);
    holds(&project.run("init"), &["inlang merges the files of `pathPattern`"]);
}

#[test]
fn files_of_which_only_some_name_a_locale_are_no_catalogues() {
    let names = ["languages/cs.toml", "languages/go.toml", "languages/rs.toml", "languages/ts.toml"];
    holds(&project(&names.map(|name| (name, "name = 'A'"))).run("init"), &["wrote content/home.toml"]);
}

#[test]
fn only_a_dependency_counts_as_one() {
    let asks = |manifest| project(&[("Cargo.toml", manifest)]).run("init").contains("add `dictum` to the dependencies");
    assert!(asks("[package]\nname = 'dictum-demo'"));
    assert!(!asks("[package]\nname = 'a'\n[dependencies]\ntext = { package = 'dictum', version = '*' }"));
}
