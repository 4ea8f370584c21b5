"""Every format goes out as XLIFF, is changed by translate-toolkit, and comes back. DICTUM is the command's path."""

import copy
import itertools
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from translate.storage.xliff import xlifffile
from translate.storage.xliff2 import Xliff2File

FIXTURES = Path(__file__).resolve().parents[2] / "fixtures"
# A fixture, a locale that it has, and the call's options.
CASES = [
    ("app", "fr", ""),
    ("arb", "ru", ""),
    ("fluent", "pl", ", formatters = { upper = upper, platform = platform }"),
    ("gettext", "sl", ""),
    ("i18next", "ru", ""),
    ("i18next-v3", "pl", ""),
    ("inlang", "ru", ', format = "inlang"'),
    ("intlayer", "ru", ""),
    ("leptos", "fr", ', format = "leptos"'),
    ("mf2", "de", ""),
    ("rich", "fr", ""),
    ("rust-i18n", "zh-CN", ""),
    ("slang", "de", ""),
    ("vue-locales", "de", ', format = "vue-i18n"'),
    ("vue-i18n", "de", ', format = "vue-i18n"'),
    ("rails", "ru", ', format = "rails"'),
    ("chrome", "pt-BR", ', format = "chrome"'),
    ("formatjs", "de", ', format = "formatjs"'),
    ("printf", "de", ', format = "po"'),
]
MARK = ' Ω & "é"'


def marked(text):
    """MessageFormat 2 allows nothing after a quoted pattern."""
    is_quoted = text.lstrip().startswith((".input", ".local", ".match")) and text.rstrip().endswith("}}")
    return text.rstrip()[:-2] + MARK + "}}" if is_quoted else text + MARK


def translate(unit):
    """Makes the target a marked copy of the source, inline codes and all."""
    source = unit.xmlelement.find(".//{*}source")
    codes, head = [copy.deepcopy(code) for code in source], source.text or ""
    is_quoted = marked(unit.source) != unit.source + MARK
    unit.target = "to be replaced"
    target = unit.xmlelement.find(".//{*}target")
    target[:] = codes
    target.text = head if codes else marked(head)
    if codes:
        tail = codes[-1].tail or ""
        codes[-1].tail = tail.rstrip()[:-2] + MARK + "}}" if is_quoted else tail + MARK
    segment = target.getparent()
    (target if segment is unit.xmlelement else segment).set("state", "translated")


class Exchange(unittest.TestCase):
    def dictum(self, folder, *arguments):
        done = subprocess.run([os.environ["DICTUM"], *arguments], cwd=folder, capture_output=True, check=False)
        self.assertEqual(done.returncode, 0, done.stderr.decode())
        return done.stdout

    def test_changes_come_back(self):
        versions = [("1.2", xlifffile), ("2.0", Xliff2File)]
        for (name, known, options), (version, store), protect, is_new in itertools.product(
            CASES, versions, [[], ["--protect"]], [False, True]
        ):
            locale = "uk" if is_new else known
            with self.subTest((name, locale, version, protect)), tempfile.TemporaryDirectory() as folder:
                shutil.copytree(FIXTURES / name, Path(folder, "content"))
                Path(folder, "Cargo.toml").write_text("[package]\nname = 'app'")
                Path(folder, "main.rs").write_text(f'dictum::include_dictionaries!("content/**"{options});')
                before = self.texts(folder, locale)

                document = store.parsestring(
                    self.dictum(folder, "export", "--locale", locale, "--xliff", version, *protect)
                )
                self.assertEqual(len(document.units), len(before))
                for unit in document.units:
                    translate(unit)
                Path(folder, "in.xlf").write_bytes(bytes(document))
                self.dictum(folder, "import", "in.xlf")

                expected = {key: (source, marked(source)) for key, (source, _) in before.items()}
                self.assertEqual(self.texts(folder, locale), expected)

    def texts(self, folder, locale):
        units = xlifffile.parsestring(self.dictum(folder, "export", "--locale", locale)).units
        self.assertTrue(units)
        return {unit.getid(): (unit.source, unit.target) for unit in units}
