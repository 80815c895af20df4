"""Gathers the licences of the crates in the program. Usage: package_licences.py TARGET-TRIPLE OUTPUT"""

import json
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

LICENCE_NAME = re.compile(r"licen[cs]e|copying|copyright|notice", re.IGNORECASE)
HEADING = """Linkwright is built with Rust's standard library (MIT OR Apache-2.0) and with these crates, whose source is at
crates.io. Their licences follow the list, each text once. A crate that ships no text has the standard one."""


def cargo(*arguments: str) -> str:
    return subprocess.run(["cargo", *arguments, "--locked"], check=True, stdout=subprocess.PIPE).stdout.decode()


def licence_files(crate: Path) -> list[Path]:
    named = [
        path for path in [*crate.glob("*"), *crate.glob("*/*")] if LICENCE_NAME.search(str(path.relative_to(crate)))
    ]
    of_fonts = crate.glob("fonts/*.txt")
    return sorted({path for path in [*named, *of_fonts] if path.is_file() and path.suffix != ".rs"})


def main(triple: str, output: str) -> None:
    # Only `cargo tree` leaves out what features and tests alone would bring in.
    tree = cargo("tree", "--target", triple, "--edges", "normal,no-proc-macro", "--prefix", "none")
    linked = {" ".join(line.split()[:2]) for line in tree.splitlines()}
    packages = json.loads(cargo("metadata", "--format-version", "1", "--filter-platform", triple))["packages"]
    rows = []
    users_of_text: dict[str, list[str]] = defaultdict(list)
    for package in packages:
        name = f"{package['name']} v{package['version']}"
        if name not in linked or package["source"] is None:
            continue
        files = licence_files(Path(package["manifest_path"]).parent)
        if not package["license"] and not files:
            sys.exit(f"{name} states no licence")
        authors = ", ".join(package["authors"]) or package["repository"] or "its authors"
        rows.append(f"{name}: {package['license'] or 'see below'}; by {authors}")
        for file in files:
            users_of_text[file.read_text(encoding="utf-8", errors="replace").strip()].append(name)
    texts = [f"{'=' * 80}\n{', '.join(users)}\n\n{text}" for text, users in users_of_text.items()]
    Path(output).write_text("\n\n".join([HEADING, "\n".join(rows), *texts]) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
