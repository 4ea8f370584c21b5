"""Completion, hover and definition on generated code, against the real rust-analyzer."""

import json
import re
import shutil
import tempfile
import unittest
from pathlib import Path
from urllib.parse import unquote, urlsplit

from server import Server

ROOT = Path(__file__).resolve().parents[2]

MAIN = """\
dictum::include_dictionaries!("content/*.json");

#[derive(dictum::Dictionary)]
struct Login {
    #[t(en = "Welcome, {name}", fr = "Bienvenue, {name}")]
    welcome: dictum::Template,
}

fn main() {
    let shop: dictionaries::Shop = dictionaries(Locale::Fr).shop();
    let title = shop.title();
    let owes = shop.owes().name("Ada").sum(3).to_string();
    let login = Login::new(Locale::En).welcome("Ada");
    println!("{title} {owes} {login} {}", shop.odd());
}
"""

BROKEN = """\
dictum::include_dictionaries!("broken/*.json");

#[derive(dictum::Dictionary)]
struct Login {
    #[t(en = "{n, plural, one {x}")]
    welcome: dictum::Template,
}

pub fn show() -> String {
    format!("{} {}", dictionaries(Locale::En).a(1), Login::new(Locale::En).welcome(1))
}
"""

CONTENT = {
    "en": {"title": "The shop", "owes": "{name} owes {sum}", "odd": "[a](b) */ ``` \u202e end"},
    "de": {"title": "Der Laden", "owes": "{name} schuldet {sum}", "odd": "x"},
    "fr": {"title": "La boutique", "owes": "{name} doit {sum}", "odd": "y"},
}


class Analyzer(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.project = Path(cls.enterClassContext(tempfile.TemporaryDirectory())).resolve() / "a (café) #1"
        files = {f"content/{locale}.json": json.dumps({"shop": shop}, indent=2) for locale, shop in CONTENT.items()}
        files |= {"src/main.rs": MAIN, "src/lib.rs": BROKEN, "broken/en.json": '{"a": "{n, plural, one {x}"}'}
        files["Cargo.toml"] = (
            f'[package]\nname = "edited"\nedition = "2024"\n[dependencies]\ndictum = {{ path = {json.dumps(str(ROOT))} }}\n'
        )
        for path, text in files.items():
            (cls.project / path).parent.mkdir(parents=True, exist_ok=True)
            (cls.project / path).write_text(text)
        shutil.copy(ROOT / "Cargo.lock", cls.project)
        cls.server = Server(cls.project, ROOT / "target")
        cls.addClassCleanup(cls.server.stop)
        cls.uri = (cls.project / "src/main.rs").as_uri()
        document = {"uri": cls.uri, "languageId": "rust", "version": 1, "text": MAIN}
        cls.server.send(method="textDocument/didOpen", params={"textDocument": document})

    def ask(self, method, place, **more):
        """`place` is a piece of the source, with a bar where the cursor is."""
        before = MAIN[: MAIN.index(place.replace("|", "")) + place.index("|")].split("\n")
        position = {"line": len(before) - 1, "character": len(before[-1])}
        return self.server.request(f"textDocument/{method}", textDocument={"uri": self.uri}, position=position, **more)

    def hover(self, place):
        return self.ask("hover", place)["contents"]["value"]

    def completions(self, place):
        return {item["filterText"] for item in self.ask("completion", place)["items"]}

    def test_definition_leads_to_the_macro(self):
        lines = {
            "shop.|title": 0,
            "shop.|owes": 0,
            ".|sum(": 0,
            ").|shop()": 0,
            "::|Shop": 0,
            "= |dictionaries(": 0,
            "Locale::|Fr": 0,
            "Login::|new": 2,
            ").|welcome(": 2,
        }
        for place, line in lines.items():
            with self.subTest(place):
                found = self.ask("definition", place)
                starts = [(unquote(it["uri"]), it["range"]["start"]["line"]) for it in found]
                self.assertIn((unquote(self.uri), line), starts)

    def test_completion_offers_accessors_arguments_and_locales(self):
        self.assertLessEqual({"title", "owes", "odd"}, self.completions("shop.|title"))
        self.assertLessEqual({"name", "sum"}, self.completions("owes().|name"))
        self.assertLessEqual({"De", "En", "Fr"}, self.completions("Locale::|Fr"))
        self.assertIn("welcome", self.completions(").|welcome("))

    def test_hover_shows_the_text_in_several_locales(self):
        for key in ["title", "owes"]:
            hover = self.hover(f"shop.|{key}")
            for shop in CONTENT.values():
                self.assertIn(f"\n{shop[key]}\n", hover)
        self.assertIn("Bienvenue, {name}", self.hover(").|welcome("))

    def test_hover_starts_with_the_key(self):
        self.assertIn("\n`shop.title`, at ", self.hover("shop.|title"))
        self.assertIn("\n`fr`, ", self.hover("Locale::|Fr"))
        self.assertNotIn("*", self.hover(").|welcome("))

    def test_hover_links_to_the_line_of_each_text(self):
        shown = []
        for link in re.findall(r"\]\((file:[^)]*)\)", self.hover("shop.|owes")):
            url = urlsplit(link)
            shown.append(Path(unquote(url.path)).read_text().split("\n")[int(url.fragment.removeprefix("L")) - 1])
        self.assertEqual(shown, [f'    "owes": "{shop["owes"]}",' for shop in CONTENT.values()])

    def test_hover_shows_content_as_text(self):
        self.assertIn(f"```text\n{CONTENT['en']['odd']}\n```", self.hover("shop.|odd"))

    def test_types_are_inferred_without_errors(self):
        self.assertIn("title: &str", self.hover("let |title"))
        self.assertIn("owes: String", self.hover("let |owes"))
        self.assertEqual(self.server.request("textDocument/diagnostic", textDocument={"uri": self.uri})["items"], [])

    def test_each_mistake_in_content_gives_one_error(self):
        document = {"uri": (self.project / "src/lib.rs").as_uri()}
        errors = self.server.request("textDocument/diagnostic", textDocument=document)["items"]
        found = sorted((it["range"]["start"]["line"], it["message"].split("\n")[0]) for it in errors)
        self.assertEqual(found, [(0, "this `{` is never closed"), (4, "this `{` is never closed")])
