use dictum::Dictionary;

use crate::shows;

dictum::include_dictionaries!("../../fixtures/gettext", warnings = false);

const EN: Dictionaries = dictionaries(Locale::En);
const SL: Dictionaries = dictionaries(Locale::Sl);

#[test]
fn keys_are_msgids_with_their_contexts() {
    assert_eq!((EN.quit(), SL.quit(), SL.state_open(), SL.notes_txt()), ("Quit", "Končaj", "Odprto", "zapiski.txt"));
    for (key, expected) in
        [("Open", "Odpri"), ("state\u{4}Open", "Odprto"), ("Open...", "Open..."), ("notes.txt", "zapiski.txt")]
    {
        assert_eq!(Dictionary::lookup(&SL, key).unwrap().to_string(), expected);
    }
}

#[test]
fn fuzzy_and_obsolete_entries_are_missing() {
    assert_eq!((SL.save(), SL.print()), ("Save", "Print"));
}

#[test]
fn the_files_own_formula_chooses_the_form() {
    shows! {
        SL.d_file(0) => "0 datotek",
        SL.d_file(101) => "101 datoteka",
        SL.d_file(2) => "2 datoteki",
        SL.d_file(1004) => "1004 datoteke",
        EN.d_file(1) => "1 file",
        EN.d_file(101) => "101 files",
        SL.name_s_has_a_reply().name("Ada").count(101) => "Ada has replies",
    }
}

#[test]
fn placeholders_go_by_name_or_position() {
    shows! {
        SL.copy_s_to_s()._0("a")._1("b") => "V b kopiraj a",
        SL.add_to("<x>") => "Dodaj v <x>",
        SL._100_b_free_b() => "100% <b>free</b>",
    }
}

#[test]
fn specifiers_show_what_their_languages_do() {
    dictum::include_dictionaries!("../../fixtures/gettext-specifiers");
    let t = dictionaries(Locale::En);
    shows! {
        t.r0_5(42) => format!("{:5}", 42),
        t.r0_5("ab") => format!("{:5}", "ab"),
        t.r1_5(42) => format!("{:<5}|", 42),
        t.r2_7("é") => format!("{:*^7}", "é"),
        t.r3(3) => format!("{:+}", 3),
        t.r4_05(-42) => format!("{:05}", -42),
        t.r5_2(2.675) => format!("{:.2}", 2.675),
        t.r6_8_3(-1.5) => format!("{:8.3}", -1.5),
        t.r5_2("abc") => format!("{:.2}", "abc"),
        t.r7_08_2(-3.456) => format!("{:08.2}", -3.456),
        t.r8_x(255) => format!("{:#x}", 255),
        t.r9_010b(5) => format!("{:#010b}", 5),
        t.r10_x(255) => format!("{:X}", 255),
        t.r11_o(8) => format!("{:o}", 8),
        t.r12_e(1234.5) => format!("{:e}", 1234.5),
        t.r13_1_e(0.00125) => format!("{:.1E}", 0.00125),
        t.name_width().name(1.256).width(6)._0(2) => "  1.26",
        t.s_s_pr_iu64()._0(-3)._1("a")._2(2)._3("abc")._4(u64::MAX) => "[a  ] [ab] 18446744073709551615",
    }
}
