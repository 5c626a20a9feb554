"""Fails if two sources of one library give a name to something in their anonymous namespaces.

They are compiled in batches. The two would clash once a new file moved them into one batch.
"""

import re
import sys
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ANONYMOUS = re.compile(r"^namespace \{\n(.*?)^\} // namespace$", re.MULTILINE | re.DOTALL)
TYPE = r"^(?:struct|class|enum class) (\w+)"
CONSTANT = r"^const(?:expr)? [\w:<>, ]+ (\w+)(?: =|\{|\()"
# With its parameters, since overloads do not clash.
FUNCTION = r"^\w[\w:<>,&* ]* (\w+\([^)]*\)) \{"


def names_in(text: str) -> set[str]:
    return {" ".join(name.split())
            for block in ANONYMOUS.findall(text)
            for pattern in (TYPE, CONSTANT, FUNCTION)
            for name in re.findall(pattern, block, re.MULTILINE)}


def main() -> int:
    sources: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for library in ("solver", "ui", "app"):
        for path in sorted((ROOT / library).rglob("*.cpp")):
            text = path.read_text(encoding="utf-8")
            namespace = "".join(re.findall(r"^namespace (cutcell\S*)", text, re.MULTILINE)[-1:])
            for name in names_in(text):
                sources[library, namespace, name].append(path.relative_to(ROOT).as_posix())
    clashes = [f"{key[-1]} stands in {' and '.join(files)}"
               for key, files in sources.items() if len(files) > 1]
    print("\n".join(clashes) or "No two sources of a library share a private name.")
    return 1 if clashes else 0


if __name__ == "__main__":
    sys.exit(main())
