"""Fails on a source that does not compile by itself.

The unity build hides a missing include behind those of the file before it, and a precompiled header
hides it too. To save time, a source does get a precompiled header here, but only one that it
includes anyway.
"""

import json
import os
import shlex
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from layers import includes_under

ROOT = Path(__file__).resolve().parent.parent
# Headers that many sources include and that take long to read, the largest first.
COMMON_HEADERS = [
    "tests/support/lab.h", "tests/support/suite.h", "ui/panels/panel.h", "ui/figure/plot/canvas.h",
    "ui/document/document.h", "ui/scene/scene.h", "solver/run/state.h",
    "solver/numerics/clipping.h",
]
FEWEST_USERS = 4  # for fewer, precompiling takes longer than it saves


@dataclass(frozen=True)
class Setting:
    compiler: tuple[str, ...]  # with its options
    header: str | None


def reached_from(file: str, includes: dict[str, list[str]]) -> set[str]:
    reached: set[str] = set()
    waiting = list(includes[file])
    while waiting:
        header = waiting.pop()
        if header not in reached:
            reached.add(header)
            waiting += includes.get(header, [])
    return reached


def settings_of_sources(tree: Path) -> dict[str, Setting]:
    includes = includes_under(ROOT, ("solver", "ui", "app", "tests"))
    settings = {}
    for entry in json.loads((tree / "compile_commands.json").read_text(encoding="utf-8")):
        source = Path(os.path.relpath(entry["file"], ROOT)).as_posix()
        if source in includes:  # and not generated
            words = shlex.split(entry["command"])
            reached = reached_from(source, includes)
            header = next((header for header in COMMON_HEADERS if header in reached), None)
            settings[source] = Setting((*words[:words.index("-o")], "-w"), header)
    return settings


def precompile(setting: Setting, wrapper: Path) -> None:
    wrapper.write_text(f'#include "{setting.header}"\n', encoding="utf-8")
    # A header that fails here is read as text, and fails again in the sources that include it.
    Path(f"{wrapper}.gch").unlink(missing_ok=True)
    subprocess.run([*setting.compiler, "-x", "c++-header", str(wrapper)], capture_output=True)


def main() -> int:
    tree = Path(sys.argv[1]).resolve()
    settings = settings_of_sources(tree)
    scratch = tree / "alone"
    scratch.mkdir(exist_ok=True)
    wrappers = {setting: scratch / f"{number}.h"
                for number, (setting, users) in enumerate(Counter(settings.values()).items())
                if setting.header and users >= FEWEST_USERS}

    def complaint_about(source: str) -> str:
        (scratch / f"{Path(source).stem}.moc").touch()  # moc's output is not ours to check
        setting = settings[source]
        header = ["-include", str(wrappers[setting])] if setting in wrappers else []
        command = [*setting.compiler, *header, f"-I{scratch}", "-fsyntax-only", str(ROOT / source)]
        check = subprocess.run(command, capture_output=True, text=True)
        return f"{source}:\n{check.stderr}" if check.returncode != 0 else ""

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(precompile, wrappers, wrappers.values()))
        complaints = list(filter(None, pool.map(complaint_about, settings)))
    print("\n".join(complaints) or f"Each of the {len(settings)} sources compiles by itself.")
    return 1 if complaints else 0


if __name__ == "__main__":
    sys.exit(main())
