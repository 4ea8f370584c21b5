//! The strings of the `po` format. The expected text is what Python's `%` gives.

use crate::project::Project;

#[test]
fn text_is_left_as_it_is() {
    for (written, expected) in [
        ("(re)define %(a)s at 100%%", "(re)define 7 at 100%"),
        ("%(a)d%% (un)done %(a)i", "7% (un)done 7"),
        ("%%(a)s", "%(a)s"),
        ("50%(approx) of 5% %", "50%(approx) of 5% %"),
    ] {
        let project = Project::message("format = \"po\"", &[("en", written)]);
        assert_eq!((project.text("it", "en", &[("a", "7")]), project.report()), (expected.to_owned(), String::new()));
    }
}

#[test]
fn values_have_their_width_and_precision_in_every_locale() {
    for (conversion, value, expected) in [
        ("5d", "42", "   42"),
        ("5d", "-42", "  -42"),
        ("5d", "0", "    0"),
        ("3d", "-100", "-100"),
        ("3d", "12345", "12345"),
        ("-4d", "7", "7   "),
        ("02d", "7", "07"),
        ("02d", "9.9", "09"),
        ("05d", "-42", "-0042"),
        ("+d", "1234", "+1234"),
        ("+04d", "5", "+005"),
        ("5.3d", "7", "  007"),
        ("f", "1.5", "1.500000"),
        (".2f", "1234.5", "1234.50"),
        (".0f", "2.5", "2"),
        ("6.2f", "9.999", " 10.00"),
        ("6.2f", "-0.5", " -0.50"),
        ("07.1f", "-12.34", "-0012.3"),
        (".2f", "2.675", "2.67"),
        ("#06x", "255", "0x00ff"),
        (".2e", "12345", "1.23e+04"),
        ("g", "0.00001234", "1.234e-05"),
        ("g", "100", "100"),
        ("-4s", "é", "é   "),
        ("5.2s", "abc", "   ab"),
    ] {
        let text = format!("[%(n){conversion}]");
        let project = Project::message("format = \"po\"", &[("en", &text), ("de", &text), ("fa", &text)]);
        assert_eq!(project.report(), "");
        for locale in ["en", "de", "fa"] {
            assert_eq!(
                project.text("it", locale, &[("n", value)]),
                format!("[{expected}]"),
                "{conversion} in {locale}"
            );
        }
    }
}
