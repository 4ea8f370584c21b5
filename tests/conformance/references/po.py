"""Answers for gettext: GNU msgfmt compiles each file, and Python's gettext reads the result."""

import ctypes
import gettext
import io
import json
import subprocess
import sys

LIBC = ctypes.CDLL(None)


def fill(flag, text, arguments):
    if flag == "c-format":
        buffer = ctypes.create_string_buffer(4096)
        values = arguments["0"].encode(), ctypes.c_int(arguments["1"]), ctypes.c_double(arguments["2"])
        LIBC.snprintf(buffer, ctypes.c_size_t(len(buffer)), text.encode(), *values)
        return buffer.value.decode()
    if flag == "python-format":
        return text % arguments
    return text.format(**arguments) if flag else text


def answers(catalogue):
    source = catalogue["files"]["ru.po"].encode()
    compiled = subprocess.run(["msgfmt", "-o", "-", "-"], input=source, stdout=subprocess.PIPE, check=True).stdout
    locales = {"en": gettext.NullTranslations()}
    locales["ru"] = gettext.GNUTranslations(io.BytesIO(compiled)) if compiled else locales["en"]
    for query in catalogue["queries"]:
        entry, arguments = catalogue["settings"][query["key"]], query["arguments"]
        names = query["key"].split("\x04")
        plural = [] if entry["plural"] is None else [entry["plural"], arguments["count"]]
        method = ("n" if plural else "") + ("p" if len(names) > 1 else "") + "gettext"
        yield fill(entry["flag"], getattr(locales[query["locale"]], method)(*names, *plural), arguments)


json.dump([list(answers(catalogue)) for catalogue in json.load(sys.stdin)], sys.stdout)
