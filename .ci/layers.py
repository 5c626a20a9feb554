"""Fails on an include that runs against the layers of docs/development/architecture.md."""

import re
import sys
from pathlib import Path

# A file may include its own folder and those before it.
LAYERS = [
    "solver/input", "solver/threads", "solver/numerics", "solver/problem", "solver/verdicts",
    "solver/run", "solver/studies",
    "solver/line/mesh", "solver/line/stepping", "solver/line/schemes", "solver/line/analysis",
    "solver/line",
    "solver/ramp/mesh", "solver/ramp/stepping", "solver/ramp/analysis", "solver/ramp",
    "ui/text", "ui/json", "ui/scene",
    "ui/figure/style", "ui/figure/typeset", "ui/figure/plot",
    "ui/panels", "ui/panels/averages", "ui/panels/shared",
    "ui/panels/line/parts", "ui/panels/line", "ui/panels/ramp/parts", "ui/panels/ramp",
    "ui/models", "ui/figure/page",
    "ui/options", "ui/files", "ui/document", "ui/compute", "ui/widgets", "ui/controls",
    "ui/export/plan", "ui/export/handout",
    "ui/export/formats", "ui/export/formats/svg", "ui/export/formats/web",
    "ui/export", "ui/export/dialog",
    "ui/lecture", "ui/window", "app",
]
# Only a model's own folders and this one may include its headers.
TABLE_OF_MODELS = "ui/models"
MODELS = ("line", "ramp")


def folder_of(file: str) -> str:
    return file.rpartition("/")[0]


def model_of(file: str) -> str | None:
    return next((model for model in MODELS if f"/{model}/" in file), None)


def faults_of(file: str, includes: dict[str, list[str]]) -> list[str]:
    if folder_of(file) not in LAYERS:
        return [f"{file}: its folder is not among the layers"]
    allowed = LAYERS[: LAYERS.index(folder_of(file)) + 1]
    faults = [f"{file}: includes {header}, which is not of a lower layer"
              for header in includes[file] if folder_of(header) not in allowed]
    if folder_of(file) != TABLE_OF_MODELS:
        faults += [f"{file}: includes {header}, which belongs to one model"
                   for header in includes[file]
                   if folder_of(header) == TABLE_OF_MODELS
                   or model_of(header) not in (None, model_of(file))]
    return faults


def includes_under(root: Path, tops: tuple[str, ...]) -> dict[str, list[str]]:
    """For each source and header, the project's own headers that it names."""
    return {
        path.relative_to(root).as_posix():
            re.findall(r'^#include "(.+)"', path.read_text(encoding="utf-8"), re.MULTILINE)
        for top in tops
        for path in (root / top).rglob("*") if path.suffix in (".h", ".cpp")
    }


def main() -> int:
    includes = includes_under(Path(__file__).parent.parent, ("solver", "ui", "app"))
    faults = [fault for file in sorted(includes) for fault in faults_of(file, includes)]
    print("\n".join(faults) or f"The {len(includes)} source files keep to their layers.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
