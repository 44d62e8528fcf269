"""Keep the Portuguese catalogue in step with the source, with no need for GNU gettext.

python scripts/translations.py           add new messages to django.po, then compile it
python scripts/translations.py --check   fail if a message is untranslated or a compiled file is stale
"""

import ast
import io
import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from django.utils.translation.template import templatize

ROOT = Path(__file__).parent.parent
PO = ROOT / "arealambert/locale/pt_BR/LC_MESSAGES/django.po"
SCRIPT_CATALOGUE = ROOT / "static/js/catalogue/pt-br.js"
# The first visit has no room for the words that only these folders say. They come with each one's words.js.
LATE_FOLDERS = [
    Path("static/js", name) for name in ("files/chooser", "deeds", "farm", "field", "keys", "survey", "lab", "rooms")
]
SOURCE_FOLDERS = ("areacore", "arealambert", "static/js", "templates")
HEADER = 'msgid ""\nmsgstr ""\n"Language: pt_BR\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n'
# Which argument of each call holds the English text.
PYTHON_CALLS = {
    **dict.fromkeys(("translatable", "say", "gettext", "_"), (1,)),
    **dict.fromkeys(("AreaError", "InvalidBoundary", "NotApplicable", "UnreadableFile", "warning"), (2,)),
}
SCRIPT_CALL = re.compile(r"""\bt\(\s*("(?:[^"\\]|\\.)*")""")
LATE_T = re.compile(r'import \{[^}]*\bt\b[^}]*\} from "[./]+/words\.js"')
PLACEHOLDER = re.compile(r"\{[^{}]*\}|%\(\w+\)s")


def messages_in(path: Path) -> Iterator[str]:
    """The English texts that a source file marks for translation."""
    source = path.read_text(encoding="utf-8")
    if path.suffix == ".js":
        yield from map(json.loads, SCRIPT_CALL.findall(source))
        return
    if path.suffix == ".html":
        source = "\n".join(line.strip() for line in templatize(source).splitlines())
    nested = list(messages_in_f_strings(source)) if path.suffix == ".py" else []
    for _, message, _, _ in extract("python", io.BytesIO(source.encode()), PYTHON_CALLS):
        if message not in nested:
            yield str(message)
    yield from nested


def messages_in_f_strings(source: str) -> Iterator[str]:
    """Babel finds these only on Python 3.12 and later."""
    f_strings = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.JoinedStr))
    for node in (inner for f_string in f_strings for inner in ast.walk(f_string)):
        match node:
            case ast.Call(ast.Name(name) | ast.Attribute(attr=name), [ast.Constant(str(text)), *_]):
                if name in PYTHON_CALLS:
                    yield text


def find_messages() -> dict[str, list[Path]]:
    """Every message, with the files that use it."""
    found: dict[str, list[Path]] = {}
    for path in sorted(path for folder in SOURCE_FOLDERS for path in (ROOT / folder).rglob("*.*")):
        if path.suffix in (".py", ".html", ".js"):
            for message in dict.fromkeys(messages_in(path)):
                found.setdefault(message, []).append(path.relative_to(ROOT))
    return found


def read_translations() -> dict[str, str]:
    """What django.po holds now."""
    with PO.open("rb") as file:
        return {str(entry.id): str(entry.string) for entry in read_po(file) if entry.id}


def outputs(used: dict[str, list[Path]], portuguese: dict[str, str]) -> dict[Path, bytes]:
    """The files as they should be."""
    entries = "".join(
        f"\n#: {' '.join(path.as_posix() for path in paths)}\nmsgid {quoted(english)}\n"
        f"msgstr {quoted(portuguese.get(english, ''))}\n"
        for english, paths in used.items()
    )
    catalogue = FixedCatalog(locale="pt_BR", fuzzy=False)
    for english in used:
        catalogue.add(english, portuguese.get(english, ""))
    compiled = io.BytesIO()
    write_mo(compiled, catalogue)
    in_scripts = {e: portuguese.get(e) or e for e, paths in used.items() if any(p.suffix == ".js" for p in paths)}
    scripts: dict[Path, dict[str, str]] = {late_catalogue(folder): {} for folder in LATE_FOLDERS}
    for english, text in in_scripts.items():
        homes = {catalogue_for(path) for path in used[english] if path.suffix == ".js"}
        for home in {SCRIPT_CATALOGUE} & homes or homes:
            scripts.setdefault(home, {})[english] = text
    return {
        PO: (HEADER + entries).encode(),
        PO.with_suffix(".mo"): compiled.getvalue(),
        **{path: as_script(messages) for path, messages in scripts.items()},
    }


def catalogue_for(script: Path) -> Path:
    """A late folder's own catalogue, if the script takes its `t` from that folder's words.js."""
    folder = next((folder for folder in LATE_FOLDERS if script.is_relative_to(folder)), None)
    source = (ROOT / script).read_text(encoding="utf-8")
    if folder and (script == folder / "words.js" or LATE_T.search(source)):
        return late_catalogue(folder)
    return SCRIPT_CATALOGUE


def late_catalogue(folder: Path) -> Path:
    """The file that a late folder's words.js imports."""
    return SCRIPT_CATALOGUE.with_stem(f"pt-br-{folder.name}")


def as_script(messages: dict[str, str]) -> bytes:
    """A catalogue that the page can import."""
    script = json.dumps(messages, ensure_ascii=False, indent=0)
    return f"// Made from django.po by scripts/translations.py.\nexport default {script};\n".encode()


class FixedCatalog(Catalog):
    """A catalogue with no date or tool version in its header, so that it compiles to the same bytes anywhere."""

    @property
    def mime_headers(self) -> list[tuple[str, str]]:
        return [("Language", "pt_BR"), ("Content-Type", "text/plain; charset=UTF-8")]

    @mime_headers.setter
    def mime_headers(self, headers: object) -> None:
        pass


def quoted(text: str) -> str:
    """A string as a .po file writes it."""
    return json.dumps(text, ensure_ascii=False)


def main(check: bool) -> int:
    """Write or check the files, and list what needs a translator."""
    used, portuguese = find_messages(), read_translations()
    faults = [f"Untranslated: {english}" for english in used if not portuguese.get(english)]
    faults += [
        f"The placeholders differ: {english}"
        for english in used
        if portuguese.get(english)
        and set(PLACEHOLDER.findall(english)) != set(PLACEHOLDER.findall(portuguese[english]))
    ]
    for path, content in outputs(used, portuguese).items():
        if not check:
            path.write_bytes(content)
        elif path.read_bytes() != content:
            faults.append(f"Out of date: {path.relative_to(ROOT)}. Run scripts/translations.py.")
    print("\n".join(faults) or f"All {len(used)} messages are translated.")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main("--check" in sys.argv))
