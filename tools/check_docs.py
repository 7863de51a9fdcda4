#!/usr/bin/python3
"""Fails when a link, an anchor or a picture in the README or in docs/ leads nowhere.

It also fails on a page or a picture that no other page links to, and on a page that a source file names but that does
not exist. Links to other sites are not followed.

    tools/check_docs.py [FOLDER]

FOLDER holds README.md and docs/, as the installed manual does. Without it, the pages of the source tree are checked.
"""

import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

FENCED_BLOCK = re.compile(r"^ *```.*?^ *```", re.MULTILINE | re.DOTALL)
INLINE_CODE = re.compile(r"`[^`\n]*`")
LINK_TARGET = re.compile(r"\]\(([^)\s]+)\)")
HEADING = re.compile(r"^#+ +(.*)$", re.MULTILINE)
PAGE_IN_SOURCE = re.compile(r"\bdocs/[\w/-]+\.md\b")
SOURCES = ["*.cpp", "*.h", "*.py", "*.sh", "*.txt"]


def prose_of(page: Path) -> str:
    return FENCED_BLOCK.sub("", page.read_text(encoding="utf-8"))


def anchors_of(page: Path) -> set[str]:
    """The anchors as GitHub makes them: a repeated heading gets -1, -2 and so on."""
    counts = Counter(re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
                     for heading in HEADING.findall(prose_of(page)))
    return set(counts) | {f"{anchor}-{repeat}" for anchor, count in counts.items() for repeat in range(1, count)}


def local_links_of(page: Path) -> list[str]:
    return [link for link in LINK_TARGET.findall(INLINE_CODE.sub("", prose_of(page))) if "://" not in link]


def file_of(link: str, page: Path) -> Path:
    path = link.partition("#")[0]
    return (page.parent / path).resolve() if path else page


def broken_links(page: Path, folder: Path) -> list[str]:
    faults = []
    for link in local_links_of(page):
        target, anchor = file_of(link, page), link.partition("#")[2]
        if not target.exists():
            faults.append(f"{page.relative_to(folder)}: {link} does not exist.")
        elif anchor and anchor not in anchors_of(target):
            faults.append(f"{page.relative_to(folder)}: {link} names no heading.")
    return faults


def unused_files(pages: list[Path], folder: Path) -> list[str]:
    used: set[Path] = set()
    for page in pages:
        used |= {file_of(link, page) for link in local_links_of(page)} - {page}
    return [f"No page links to {path.relative_to(folder)}."
            for path in sorted((folder / "docs").rglob("*")) if path.is_file() and path not in used]


def missing_pages_in_sources(folder: Path) -> list[str]:
    listing = subprocess.run(["git", "ls-files", "-z", *SOURCES], cwd=ROOT, capture_output=True, text=True, check=True)
    faults = []
    for source in filter(None, listing.stdout.split("\0")):
        text = (ROOT / source).read_text(encoding="utf-8", errors="replace")
        faults += [f"{source}: {page} does not exist."
                   for page in PAGE_IN_SOURCE.findall(text) if not (folder / page).exists()]
    return faults


def main() -> int:
    folder = Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else ROOT
    pages = [folder / "README.md", *sorted((folder / "docs").rglob("*.md"))]
    faults = [fault for page in pages for fault in broken_links(page, folder)]
    faults += unused_files(pages, folder) + missing_pages_in_sources(folder)
    print(*faults, f"{len(pages)} pages, {len(faults)} faults", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
