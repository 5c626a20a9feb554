"""What a lecturer would write in NumPy and Matplotlib: the other side of the benchmarks.

It steps in place, builds its artists once, and only gives them new data for each picture.
"""

import json
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np

KAPPAS = [0.0, 0.5, 1.0, 2.0]
COLOURS = ["#0072b2", "#009e73", "#cc79a7", "#d55e00"]
NAMES = ["k−2", "k−1", "k₁", "k₂", "k+1"]


def step(u: Any, change: Any, alpha: float, lam: float, kappa: Any) -> None:
    """One DoD step with the cut in the middle, in place. Each column of u may have its own κ."""
    cut = len(u) // 2
    np.subtract(u[:-1], u[1:], out=change[1:])
    change[0] = u[-1] - u[0]
    change *= lam
    change[cut] = kappa * (u[cut - 1] - u[cut])
    flux = u[cut - 1] + kappa * alpha / lam * (u[cut] - u[cut - 1])
    change[cut + 1] = lam / (1 - alpha) * (flux - u[cut + 1])
    u += change


class Picture:
    """The three main panels, and on request the matrix and the map."""

    def __init__(self, with_why: bool) -> None:
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure

        self.figure = Figure(figsize=(12, 6.75), dpi=160)
        self.canvas = FigureCanvasAgg(self.figure)
        width = 0.62 if with_why else 0.9
        rows = [(0.64, 0.27), (0.28, 0.27), (0.09, 0.11)]
        whole, near, paths = [self.figure.add_axes((0.07, y, width, h)) for y, h in rows]
        self.title = self.figure.text(0.07, 0.96, "")
        self.exact = whole.plot([], [], color="grey", label="exact")[0]
        self.curves, self.markers, self.notes = [], [], []
        for axes, title, span in [(whole, "Cell averages", (0, 1)), (near, "Near", (-2, 2))]:
            axes.set(xlim=span, ylim=(-1.4, 2.4), title=title)
            axes.axhspan(1, 3, color="#fdf0ec")
            axes.axhspan(-2, 0, color="#fdf0ec")
            self.notes.append(axes.text(0.55, 2, "", color="darkred"))
            for i, colour in enumerate(COLOURS):
                self.curves += axes.step([], [], where="post", color=colour, lw=7 - 1.8 * i,
                                         label=f"κ = {KAPPAS[i]}")
                self.markers += axes.plot([], [], "sDo*"[i], color=colour)
        whole.legend(loc="upper right", ncol=5)
        near.set_xticks([-1.5, -0.5, 0.15, 0.65, 1.5], NAMES)
        paths.set(xlim=(-2, 2), xticks=[], yticks=[0, 1], title="Domain of dependence")
        self.arrows = [paths.annotate("", (x, 0), (x, 1), arrowprops={"arrowstyle": "->"})
                       for x in (-1, 0, 0.3, 1, 2)]
        self.shade = paths.fill([0.3, 1, 1, 0.3], [1, 1, 0, 0], "#d3e3f5")[0]
        self.numbers = [paths.text(x, y, "") for y in (-0.3, -0.6) for x in (-0.5, 0.15, 0.65)]
        if with_why:
            matrix = self.figure.add_axes((0.75, 0.6, 0.22, 0.3), title="Weights")
            matrix.set_xticks(range(5), NAMES)
            matrix.set_yticks(range(5), NAMES)
            self.numbers += [matrix.text(j, i, "") for i in range(5) for j in (i - 1, i)]
            self.numbers += [self.figure.text(0.73, 0.52 - 0.03 * i, "") for i in range(5)]
            safe = self.figure.add_axes((0.75, 0.07, 0.22, 0.26), title="Where it is safe")
            safe.imshow([[2], [0], [0], [1], [1], [2], [2]], extent=(0, 1.2, 3, -0.5),
                        aspect="auto")
            safe.plot([0.4] * 4, KAPPAS, "o")

    def show(self, runs: list[Any], alpha: float, lam: float, number: int) -> None:
        faces = np.insert(np.linspace(0, 1, 11), 6, 0.5 + alpha / 10)
        for i, u in enumerate(runs):
            self.curves[i].set_data(faces, np.append(u, u[-1]))
            self.curves[4 + i].set_data([-2, -1, 0, 0.3, 1, 2], np.append(u[3:8], u[7]))
            self.markers[i].set_data([0.5], [u[5]])
            self.markers[4 + i].set_data([0.15], [u[5]])
        x = np.linspace(0, 1, 500)
        self.exact.set_data(x, abs((x - number * lam / 10) % 1 - 0.3) <= 0.2)
        self.title.set_text(f"α = {alpha:.3g}   λ = {lam:.3g}   step {number}")
        for note in self.notes:
            note.set_text(f"overshoot to {runs[-1].max():.4g}")
        for arrow in self.arrows:
            arrow.xy = (arrow.xyann[0] - lam, 0)
        self.shade.set_xy([(0.3, 1), (1, 1), (1 - lam, 0), (0.3 - lam, 0)])
        for text in self.numbers:
            text.set_text(f"{lam / (1 - alpha):.4g}")


def box_runs() -> list[Any]:
    return [np.array([0.0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0]) for _ in KAPPAS]


def step_all(runs: list[Any], lam: float) -> None:
    for u, kappa in zip(runs, KAPPAS):
        step(u, np.empty(11), 0.001, lam, kappa)


def redraw_times(count: int) -> list[float]:
    picture, times = Picture(with_why=True), []
    for move in range(count):
        start, runs, lam = time.perf_counter(), box_runs(), 0.4 + 0.01 * (move % 10)
        step_all(runs, lam)
        picture.show(runs, 0.001, lam, 1)
        picture.canvas.draw()
        times.append(time.perf_counter() - start)
    return times


def export(folder: Path, frames: int) -> None:
    picture, runs = Picture(with_why=False), box_runs()
    for frame in range(frames):
        picture.show(runs, 0.001, 0.4, frame)
        picture.figure.savefig(folder / f"frame_{frame:05}.png")
        step_all(runs, 0.4)


def seconds_per_step() -> float:
    u = np.sin(np.linspace(0, 2 * np.pi, 100_001))
    change, times = np.empty_like(u), []
    for _ in range(9):
        start = time.perf_counter()
        for _ in range(1000):
            step(u, change, 0.001, 0.4, 1)
        times.append((time.perf_counter() - start) / 1000)
    return float(np.median(times))


def sweep() -> dict[str, Any]:
    """101 values of κ as one array over a period of 1000 cells, and the spectrum of each on 64."""
    kappas, times = np.linspace(0, 2, 101), []
    for _ in range(5):
        start = time.perf_counter()
        u = np.zeros((1001, 101))
        u[100:500] = 1
        change = np.empty_like(u)
        for _ in range(2500):
            step(u, change, 0.001, 0.4, kappas)
        stepped = time.perf_counter()
        for kappa in kappas:
            matrix = np.eye(65)
            step(matrix, np.empty_like(matrix), 0.001, 0.4, kappa)
            np.linalg.eigvals(matrix)
        times.append((stepped - start, time.perf_counter() - start))
    stepping, table = np.median(times, axis=0)
    return {"stepping": stepping, "table": table, "small_cell": list(u[500])}


def seconds_per_step_in_plane(cells: int) -> float:
    """Upwind on as many cells as are wet, in one flat array with rows of 512, in place.

    It leaves out the ramp and the inflow.
    """
    row = 512
    u = np.random.default_rng(1).random(row + cells)
    inner, west, south = u[row:], u[row - 1:-1], u[:-row]
    from_west, from_south = np.empty_like(inner), np.empty_like(inner)
    times = []
    for _ in range(9):
        start = time.perf_counter()
        for _ in range(100):
            np.multiply(west, 0.35, out=from_west)
            np.multiply(south, 0.2, out=from_south)
            inner *= 0.45
            inner += from_west
            inner += from_south
        times.append((time.perf_counter() - start) / 100)
    return float(np.median(times))


def pcolormesh_times() -> list[float]:
    """The field alone on 256 × 256 cells, with the ramp over it, at 1920 × 1080."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = Figure(figsize=(12, 6.75), dpi=160)
    canvas = FigureCanvasAgg(figure)
    axes = figure.add_axes((0.05, 0.1, 0.45, 0.8))
    faces = np.linspace(0, 1, 257)
    u = np.tile(abs(faces[1:] - 0.3) <= 0.2, (256, 1)).astype(float)
    mesh = axes.pcolormesh(faces, faces, u, cmap="Blues")
    axes.fill([0.2, 1, 1], [0, 0, 0.46], "#e8e4d9")
    figure.colorbar(mesh, cax=figure.add_axes((0.52, 0.1, 0.02, 0.8)))
    times = []
    for _ in range(61):
        start = time.perf_counter()
        u[1:, 1:] += 0.35 * (u[1:, :-1] - u[1:, 1:]) + 0.2 * (u[:-1, 1:] - u[1:, 1:])
        mesh.set_array(u.ravel())
        canvas.draw()
        times.append(time.perf_counter() - start)
    return times


if __name__ == "__main__":
    if sys.argv[1] == "redraw":
        print(json.dumps({"times": redraw_times(int(sys.argv[2]))}))
    elif sys.argv[1] == "export":
        export(Path(sys.argv[2]), int(sys.argv[3]))
    elif sys.argv[1] == "pcolormesh":
        print(json.dumps({"times": pcolormesh_times()}))
    elif sys.argv[1] == "sweep":
        print(json.dumps(sweep()))
    elif sys.argv[1] == "ramp":
        print(json.dumps({"fresh": seconds_per_step_in_plane(int(sys.argv[2]))}))
    else:
        print(json.dumps({"fresh": seconds_per_step()}))
