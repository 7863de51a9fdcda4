#!/usr/bin/python3
"""Keeps translations/*.ts in step with the sources.

update   adds each new string as unfinished, and drops those that are gone
check    fails on any string that is missing, unfinished or stale, or whose translation does not fit it
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
from collections import Counter
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ["app", "core", "ui"]
PLURAL_FORMS = {"en": 2, "de": 2, "fa": 1}
# What a translation must have as often as its source.
KEPT = {
    "placeholders": r"%L?[1-9]",
    "markup": r"</?[a-z]+\b[^<>]*>|&[a-z]+;",
    "line breaks": r"\n",
    "options": r"--[a-z][a-z-]+",
    "file patterns": r"\*\.[a-z]+|;;",
    "ellipsis": r"…$",
}
MNEMONIC = r"&(?![a-z]+;)[^&\s]"


class Key(NamedTuple):
    context: str
    source: str
    comment: str
    is_plural: bool


class Entry(NamedTuple):
    forms: list[str]
    is_finished: bool


def read(path: Path) -> dict[Key, Entry]:
    entries = {}
    for context in ET.parse(path).iterfind("context"):
        for message in context.iterfind("message"):
            key = Key(context.findtext("name", ""), message.findtext("source", ""),
                      message.findtext("comment", ""), message.get("numerus") == "yes")
            for translation in message.iterfind("translation"):
                parts = translation.findall("numerusform") or [translation]
                forms = [part.text or "" for part in parts]
                entries[key] = Entry(forms, all(forms) and "type" not in translation.attrib)
    return entries


def write(path: Path, entries: dict[Key, Entry]) -> None:
    """Keeps the file's language and its note of origin."""
    root = ET.parse(path).getroot()
    for old in root.findall("context"):
        root.remove(old)
    contexts = {}
    for key, entry in entries.items():
        if key.context not in contexts:
            contexts[key.context] = ET.SubElement(root, "context")
            ET.SubElement(contexts[key.context], "name").text = key.context
        message = ET.SubElement(contexts[key.context], "message", {"numerus": "yes"} if key.is_plural else {})
        ET.SubElement(message, "source").text = key.source
        if key.comment:
            ET.SubElement(message, "comment").text = key.comment
        translation = ET.SubElement(message, "translation", {} if entry.is_finished else {"type": "unfinished"})
        for form in entry.forms:
            (ET.SubElement(translation, "numerusform") if key.is_plural else translation).text = form
    ET.indent(root, "  ")
    body = ET.tostring(root, encoding="unicode", short_empty_elements=False)
    # Direction marks are invisible, and would reorder the file in an editor.
    body = re.sub("[\u200e\u200f\u2066-\u2069]", lambda mark: f"&#x{ord(mark[0]):x};", body)
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


def run_time_contexts() -> set[str]:
    """Those in which the program looks strings up."""
    contexts = set()
    for path in (path for folder in FOLDERS for path in (ROOT / folder).rglob("*") if path.suffix in (".h", ".cpp")):
        code = path.read_text(encoding="utf-8")
        contexts.update(re.findall(r'(?:Q_DECLARE_TR_FUNCTIONS\(|::translate\(\s*")([\w:]+)', code))
        for match in re.finditer(r"class (\w+)[^;{]*\{\s*Q_OBJECT", code):
            spaces = re.findall(r"^namespace ([\w:]+) \{", code[:match.start()], re.MULTILINE)
            closed = re.findall(r"^\} // namespace ([\w:]+)", code[:match.start()], re.MULTILINE)
            contexts.add("::".join([*(Counter(spaces) - Counter(closed)), match[1]]))
    return contexts


def collect() -> list[Key]:
    """The strings of the sources, each in the context that it has at run time."""
    lupdate = shutil.which("lupdate", path=f"/usr/lib/qt6/bin:{os.environ['PATH']}")
    if not lupdate:
        sys.exit("lupdate is missing. It is in the package qt6-l10n-tools.")
    with tempfile.TemporaryDirectory() as folder:
        found = Path(folder) / "found.ts"
        subprocess.run([lupdate, "-locations", "none", "-I", ".", *FOLDERS, "-ts", found],
                       cwd=ROOT, check=True, capture_output=True)
        keys = list(read(found))
    contexts = run_time_contexts()

    def resolved(key: Key) -> Key:
        # lupdate loses the namespace after some C++20 constructs.
        fitting = [context for context in contexts if f"::{context}".endswith(f"::{key.context}")]
        if len(fitting) != 1:
            sys.exit(f"“{key.source}” would never be translated: {key.context} needs Q_OBJECT or "
                     "Q_DECLARE_TR_FUNCTIONS with its full name.")
        return key._replace(context=fitting[0])

    return sorted({resolved(key) for key in keys})


def misfits(key: Key, entry: Entry, language: str) -> list[str]:
    if not entry.is_finished:
        return ["unfinished"]
    if len(entry.forms) != (PLURAL_FORMS[language] if key.is_plural else 1):
        return ["wrong number of plural forms"]
    faults = [f"different {name}" for name, pattern in KEPT.items() for form in entry.forms
              if Counter(re.findall(pattern, form)) != Counter(re.findall(pattern, key.source))]
    if any(len(re.findall(MNEMONIC, form)) != len(re.findall(MNEMONIC, key.source)) for form in entry.forms):
        faults.append("different number of mnemonics")
    # A singular may spell its number out.
    if re.findall("%L?n", entry.forms[-1]) != re.findall("%L?n", key.source):
        faults.append("different count")
    return faults


def updated(entries: dict[Key, Entry], keys: list[Key], language: str) -> dict[Key, Entry]:
    """A new string gets the translation that it has in another context as a suggestion."""
    known = {key._replace(context=""): entry.forms for key, entry in entries.items() if entry.is_finished}
    return {key: entries.get(key) or Entry(
        known.get(key._replace(context=""), [""] * (PLURAL_FORMS[language] if key.is_plural else 1)), False)
        for key in keys}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("mode", choices=["update", "check"])
    mode = parser.parse_args().mode
    all_keys = collect()
    faults = []
    for path in sorted((ROOT / "translations").glob("*.ts")):
        language = path.stem.partition("_")[2]
        # The sources are English already, but for their plurals.
        keys = [key for key in all_keys if key.is_plural or language != "en"]
        entries = read(path)
        if mode == "update":
            entries = updated(entries, keys, language)
            write(path, entries)
        found = [(key, "missing") for key in keys if key not in entries]
        found += [(key, "no longer in the sources") for key in sorted(entries.keys() - keys)]
        found += [(key, fault) for key in keys if key in entries for fault in misfits(key, entries[key], language)]
        faults += [f"{path.relative_to(ROOT)}: {key.context}: {fault}: {key.source!r}" for key, fault in found]
    print(*faults, f"{len(all_keys)} strings, {len(faults)} faults", sep="\n")
    return 1 if faults and mode == "check" else 0


if __name__ == "__main__":
    sys.exit(main())
