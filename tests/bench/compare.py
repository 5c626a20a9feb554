"""Runs both sides of each benchmark, one after the other, and prints the ratios.

Usage: compare.py BUILD_FOLDER [--long] [PART...]. Memory is read from /proc.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

PROGRAM = [str(Path(sys.argv[1]).resolve() / "bin/cutcell-lab")]
OURS = [str(Path(sys.argv[1]).resolve() / "bin/cutcell-bench")]
THEIRS = [sys.executable, str(Path(__file__).resolve().with_name("baseline.py"))]
QT_PEER = [sys.executable, str(Path(__file__).resolve().with_name("qt_peer.py")), "301"]
IS_LONG = "--long" in sys.argv


@dataclass
class Run:
    seconds: float
    processor_seconds: float
    peak_megabytes: float
    page_faults: int
    output: str

    def __getitem__(self, key: str) -> Any:
        return json.loads(self.output)[key]


def run(command: list[str], watch: Callable[[int], None] | None = None) -> Run:
    """Runs a command to its end. `watch` gets its process number while it runs."""
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=errors)
        if watch:
            watch(process.pid)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        output.seek(0)
        errors.seek(0)
        if os.WIFEXITED(status) and status != 0 or os.WIFSIGNALED(status) and not watch:
            sys.exit(f"{command} failed: {errors.read()}")
        return Run(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024,
                   usage.ru_minflt, output.read(100_000))


def export(frames: int, folder: str) -> list[str]:
    return PROGRAM + ["export", "--steps", str(frames - 1), "--out", folder]


def milliseconds(command: list[str]) -> tuple[float, float]:
    """The median and the 95th percentile."""
    quantiles = statistics.quantiles(run(command)["times"][1:], n=20)
    return 1e3 * quantiles[9], 1e3 * quantiles[18]


def slider() -> None:
    ours = milliseconds(OURS + ["slider"])
    for peer, command in [("Matplotlib", THEIRS + ["redraw", "61"]), ("pyqtgraph", QT_PEER)]:
        for name, us, them in zip(("median", "95th percentile"), ours, milliseconds(command)):
            print(f"Slider to picture, {name}: {them / us:.1f}× as fast as {peer} "
                  f"({us:.1f} ms against {them:.1f} ms)")
    slow = milliseconds(OURS + ["slider-degree-3"])[1]
    print(f"Four runs of degree 3 on 100 cells, 95th percentile: {slow / ours[1]:.1f}× the default "
          f"scene's time ({slow:.1f} ms)")


def region() -> None:
    ours = run(OURS + ["map"])
    print(f"Safe region on 100 cells: first picture after {ours['first']:.2f} s, "
          f"last after {ours['last']:.2f} s")


def frames() -> None:
    before = run(export(200, "before"))
    theirs = run(THEIRS + ["export", ".", "200"])
    # Ours is short enough for the machine's load to show, so it is the median of three.
    ours = sorted([before, run(export(200, "ours")), run(export(200, "after"))],
                  key=lambda one: one.seconds)[1]
    sizes = [sum(file.stat().st_size for file in Path(f).glob("*.png")) for f in ("ours", ".")]
    print(f"200 PNG frames: {theirs.seconds / ours.seconds:.1f}× faster ({ours.seconds:.1f} s "
          f"against {theirs.seconds:.1f} s), files {sizes[0] / sizes[1]:.2f}× the size, "
          f"{ours.page_faults / 200:.0f} page faults a frame")


def stepping() -> None:
    ours, theirs = run(OURS + ["stepping"]), run(THEIRS + ["stepping"])
    print(f"Stepping: {theirs['fresh'] / ours['fresh']:.1f}× NumPy, "
          f"{100 * ours['copy'] / ours['fresh']:.0f} % of a copy's speed; "
          f"box after 1e5 steps takes {ours['late'] / ours['fresh']:.2f}× the time")


def ramp() -> None:
    turns = []
    for _ in range(7):  # a step is so short that the machine's load shows
        ours = run(OURS + ["ramp"])
        turns.append((ours, run(THEIRS + ["ramp", str(ours["cells"])])["fresh"]))
    plain, fed = (statistics.median(theirs / ours[key] for ours, theirs in turns)
                  for key in ("fresh", "with inflow"))
    print(f"Stepping on the ramp, N = 512: {plain:.1f}× NumPy; {fed:.1f}× if only our side has "
          "an inflow to integrate")
    us, them = milliseconds(OURS + ["ramp-playing"]), milliseconds(THEIRS + ["pcolormesh"])
    print(f"Playing N = 256, 95th percentile: {them[1] / us[1]:.1f}× as fast as pcolormesh "
          f"({us[1]:.1f} ms against {them[1]:.1f} ms; medians {us[0]:.1f} and {them[0]:.1f} ms)")
    us, line = milliseconds(OURS + ["ramp-slider"]), milliseconds(OURS + ["slider"])
    print(f"α slider at N = 40, 95th percentile: {us[1] / line[1]:.1f}× the default scene's time "
          f"({us[1]:.1f} ms; median {us[0]:.1f} ms)")
    fine = run(OURS + ["ramp-window", "1024"])
    print(f"Four runs at N = 1024, played to the end: peak {fine.peak_megabytes:.0f} MB, "
          f"longest stall {1e3 * fine['stall']:.0f} ms")
    before, after = (run(OURS + ["ramp-solving", cells]) for cells in ("512", "1024"))
    print(f"Fourfold cells on the ramp: {after['seconds'] / before['seconds']:.1f}× the time, "
          f"{after.peak_megabytes / before.peak_megabytes:.1f}× the memory")


def sweep_table(values: int, cells: int, steps: int) -> Run:
    """The median of five runs of the whole program."""
    command = PROGRAM + ["sweep", "--sweep", f"kappa=0:2:{values}", "--cells", str(cells),
                         "--steps", str(steps), "--step", str(steps)]
    return sorted((run(command) for _ in range(5)), key=lambda one: one.seconds)[2]


def sweep() -> None:
    for name, usual, swept in [("slider", ["slider"], ["sweep-slider"]),
                               ("playback", ["playing", "Monotonicity"], ["playing", "Sweep"])]:
        before, after = milliseconds(OURS + usual), milliseconds(OURS + swept)
        print(f"The sweep's curve under {name}: median {after[0] / before[0]:.2f}× the default "
              f"picture's time ({after[0]:.1f} ms), 95th percentile {after[1] / before[1]:.2f}×")
    ours, theirs = sweep_table(101, 1000, 2500), run(THEIRS + ["sweep"])
    rows = [row.split(",") for row in ours.output.splitlines()[1:]]
    if any(abs(float(row[7]) - value) > 1e-9 for row, value in zip(rows, theirs["small_cell"])):
        sys.exit("The two sweeps differ in the small cell.")
    stepped = run(OURS + ["sweep"])
    print(f"A sweep of 101 values, N = 1000, one period: "
          f"{theirs['stepping'] / stepped['stepping']:.1f}× NumPy "
          f"({1e3 * stepped['stepping']:.0f} ms on "
          f"{stepped.processor_seconds / stepped.seconds:.1f} cores)")
    print(f"The whole sweep command, with a spectrum for each value: "
          f"{theirs['table'] / ours.seconds:.1f}× NumPy's stepping and spectra "
          f"({1e3 * ours.seconds:.0f} ms)")
    base = sweep_table(101, 4000, 10_000)
    for name, larger in [("values", (404, 4000, 10_000)), ("cells", (101, 16_000, 10_000)),
                         ("steps", (101, 4000, 40_000))]:
        after_run = sweep_table(*larger)
        print(f"A sweep of fourfold {name}: {after_run.seconds / base.seconds:.1f}× the time, "
              f"{after_run.peak_megabytes / base.peak_megabytes:.1f}× the memory")


def drawing() -> None:
    ours = run(OURS + ["drawing"])
    for case in ("million", "sawtooth"):
        print(f"Drawing six runs, {case}: {ours[case] / ours['default']:.1f}× the default "
              f"scene's {1e3 * ours['default']:.1f} ms")


def lecture() -> None:
    short, long = (milliseconds(OURS + ["lecture", slides])[0] for slides in ("1", "500"))
    print(f"A frame of a lecture of 500 slides: {long / short:.2f}× the time of one of 1 slide "
          f"({long:.1f} ms)")


def stalls() -> None:
    ours = run(OURS + ["stalls"])
    for case in ("million", "map", "export"):
        print(f"Longest stall, {case}: {1e3 * ours[case]:.0f} ms")


def start() -> None:
    us, them = (statistics.median(run(command).seconds for _ in range(5))
                for command in (OURS + ["first-picture"], THEIRS + ["redraw", "1"]))
    print(f"First picture: {them / us:.1f}× faster ({1e3 * us:.0f} ms against {1e3 * them:.0f} ms)")


def memory_over_time(name: str, command: list[str]) -> None:
    samples: list[float] = []

    def watch(pid: int) -> None:
        while pages := int(Path(f"/proc/{pid}/statm").read_text().split()[1]):
            samples.append(pages * os.sysconf("SC_PAGE_SIZE") / 2**20)
            time.sleep(0.1)

    ours = run(command, watch)
    quarter = len(samples) // 4
    print(f"Memory, {name} ({ours.seconds:.0f} s): peak {ours.peak_megabytes:.0f} MB; median "
          f"{statistics.median(samples[quarter:2 * quarter]):.0f} MB in the second quarter, "
          f"{statistics.median(samples[-quarter:]):.0f} MB in the last")


def memory() -> None:
    count = 5000 if IS_LONG else 500
    memory_over_time("default scene in a loop", OURS + ["loop", "10", "600" if IS_LONG else "10"])
    memory_over_time("four runs at N = 1e6", OURS + ["loop", "1000000", "40" if IS_LONG else "15"])
    memory_over_time(f"export of {count} frames", export(count, "many"))
    preview = run(OURS + ["preview"])
    print(f"Memory, export dialog on a ramp of N = 1024: {preview['before']:.0f} MB before, "
          f"{preview['open']:.0f} MB while it is open, {preview['after']:.0f} MB after")


def monkey() -> None:
    actions = "50000" if IS_LONG else "10000"
    memory_over_time(f"{actions} random actions", OURS + ["monkey", actions])


def growth() -> None:
    def solve(cells: int, steps: int) -> list[str]:
        return PROGRAM + ["solve", "--scheme", "dod", "--cells", str(cells), "--steps", str(steps)]

    for name, small, large in [("cells", solve(10**5, 2000), solve(10**6, 2000)),
                               ("steps", solve(10**4, 10**5), solve(10**4, 10**6)),
                               ("frames", export(30, "few"), export(300, "more"))]:
        before, after = run(small), run(large)
        print(f"Tenfold {name}: {after.seconds / before.seconds:.1f}× the time, "
              f"{after.peak_megabytes / before.peak_megabytes:.1f}× the memory")


def idle() -> None:
    def watch(pid: int) -> None:
        ticks = []
        for _ in range(2):
            time.sleep(3)
            ticks.append(sum(map(int, Path(f"/proc/{pid}/stat").read_text().split()[13:15])))
        print(f"Paused for 3 s: {ticks[1] - ticks[0]} ticks of processor time")
        os.kill(pid, 15)

    run(PROGRAM, watch)


def main() -> None:
    wanted = [word for word in sys.argv[2:] if word != "--long"]
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ.update(QT_QPA_PLATFORM="offscreen", XDG_CONFIG_HOME=folder, XDG_DATA_HOME=folder)
        parts = (slider, region, frames, stepping, ramp, sweep, drawing, lecture, stalls, start,
                 memory, monkey, growth, idle)
        for part in parts:
            if not wanted or part.__name__ in wanted:
                part()
                sys.stdout.flush()


if __name__ == "__main__":
    main()
