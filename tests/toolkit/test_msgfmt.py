"""Whatever `dictum fill` and `dictum import` write to a PO file passes GNU `msgfmt --check`. DICTUM is the command."""

import os
import random
import subprocess
import tempfile
import unittest
from pathlib import Path

from translate.storage.xliff import xlifffile

HEADER = 'msgid ""\nmsgstr ""\n"Project-Id-Version: app 1\\n"\n"POT-Creation-Date: 2026-01-02 03:04+0000\\n"\n'
# A flag, the placeholders of the source, and others that a translator might write.
NOTATIONS = [
    ("c-format", ["%d", "%s"], ["%i", "%u", "%ld", "%1$d", "%2$s", "%5s", "%", "%%", "% d"]),
    ("python-format", ["%(n)d", "%(who)s"], ["%(n)s", "%(whom)s", "%s", "%", "%%"]),
    ("python-format", ["%d", "%s"], ["%1$d", "%2$s", "%f", "%%"]),
    ("python-brace-format", ["{n}", "{who}"], ["{n:d}", "{}", "{", "{{", "{who!s}"]),
    ("no-c-format", ["%d", "x"], ["%", "{"]),
]
NOISE = ["é", '"', "\\", "\n", "\t", " ", "word " * 20]
LOCALES = ["ja", "fr", "ru", "ar", "cy", "lv", "sl", "ga", "br", "mt", "pt-BR", "sr-Latn"]


class Msgfmt(unittest.TestCase):
    def run_in(self, folder, *command, codes=(0,)):
        done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
        self.assertIn(done.returncode, codes, done.stderr.decode())
        return done

    def test_what_is_written_passes(self):
        for seed, locale in enumerate(LOCALES):
            with self.subTest(locale), tempfile.TemporaryDirectory() as folder:
                self.exchange(random.Random(seed), Path(folder), locale, is_filled_first=seed % 2 == 0)

    def exchange(self, chance, folder, locale, is_filled_first):
        dictum, template, notations = os.environ["DICTUM"], HEADER, {}
        for index in range(60):
            flag, own, _ = notations[str(index)] = chance.choice(NOTATIONS)
            text = " ".join([str(index), *own]) + chance.choice(["", ".", "\\n"])
            forms = f'msgid_plural "{text}"\nmsgstr[0] ""\nmsgstr[1] ""' if index % 3 == 0 else 'msgstr ""'
            template += f'\n#, {flag}\nmsgid "{text}"\n{forms}\n'
        (folder / "po").mkdir()
        (folder / "po/app.pot").write_text(template)
        (folder / "Cargo.toml").write_text("[package]\nname = 'app'")
        (folder / "main.rs").write_text('dictum::include_dictionaries!("po");')
        if is_filled_first:
            self.run_in(folder, dictum, "fill", "--locale", locale)

        document = xlifffile.parsestring(self.run_in(folder, dictum, "export", "--locale", locale).stdout)
        for unit in document.units:
            _, own, others = notations[unit.source.split()[0]]
            words = [chance.choice([*others, ""]) if chance.random() < 0.15 else word for word in own]
            unit.target = " ".join(["t", words[0], chance.choice(NOISE), words[1]]) + "\n" * unit.source.endswith("\n")
        (folder / "in.xlf").write_bytes(bytes(document))
        self.run_in(folder, dictum, "import", "in.xlf", codes=(0, 1))

        [written] = (folder / "po").glob("*.po")
        said = self.run_in(folder, "msgfmt", "--check", "--statistics", "-o", os.devnull, written).stderr.decode()
        self.assertRegex(said, r"^[3-5]\d translated messages[^\n]*\n$")
