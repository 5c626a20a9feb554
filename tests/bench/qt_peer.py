"""The same panels as baseline.py draws, in pyqtgraph: the faster peer of the slider's benchmark.

It too builds its items once, and only gives them new data for each picture.
"""

import json
import sys
import time
from typing import Any

import numpy as np
import pyqtgraph as pg

from baseline import COLOURS, KAPPAS, NAMES, box_runs, step_all


def add_text(plot: Any, x: float, y: float) -> Any:
    text = pg.TextItem(color="k")
    text.setPos(x, y)
    plot.addItem(text)
    return text


class Picture:
    """The three main panels, the matrix and the map."""

    def __init__(self) -> None:
        pg.setConfigOptions(antialias=True, background="w", foreground="k")
        self.window = pg.GraphicsLayoutWidget(size=(1920, 1080))
        self.title = self.window.addLabel("", row=0, col=0)
        whole = self.add_plot("Cell averages", (1, 0), (0, 1), (-0.2, 2.3))
        near = self.add_plot("Around the cut", (2, 0), (-2, 2), (-1.2, 2.5))
        paths = self.add_plot("Domain of dependence", (3, 0), (-2, 2), (-0.7, 1))
        matrix = self.add_plot("Weights", (1, 1), (-1, 5), (-5, 5))
        safe = self.add_plot("Where it is safe", (2, 1), (0, 1.2), (-0.5, 3))
        self.window.ci.layout.setColumnStretchFactor(0, 3)

        whole.addLegend(colCount=5)
        self.exact = whole.plot(pen="gray", name="exact")
        self.curves = [whole.plot(stepMode="center", pen=pg.mkPen(colour, width=2), name=f"κ = {k}")
                       for colour, k in zip(COLOURS, KAPPAS)]
        self.bars = [pg.BarGraphItem(x0=[0], x1=[1], height=[0], brush=colour)
                     for colour in ["#e0e5ee", *COLOURS]]
        for bars in self.bars:
            near.addItem(bars)
        self.markers = [plot.plot(pen=None, symbol=list("sdo") + ["star"], symbolBrush=COLOURS,
                                  x=[0] * 4, y=[0] * 4) for plot in (whole, near, safe)]
        for plot in (whole, near):
            for bound in (0, 1):
                plot.addLine(y=bound, pen=pg.mkPen("darkred", dash=[5, 4]))
        near.getAxis("bottom").setTicks([list(zip([-1.5, -0.5, 0.18, 0.68, 1.5], NAMES))])
        self.paths = paths.plot(pen=pg.mkPen("k", width=2), connect="pairs")
        image = pg.ImageItem(np.array([[2, 0, 0, 1, 1, 2, 2]]), rect=(0, -0.5, 1.2, 3.5))
        safe.addItem(image)

        self.numbers = [add_text(plot, 0.55, 2) for plot in (whole, near)]
        self.numbers += [add_text(near, x, 1.4) for x in (-1.5, -0.5, 0, 0.1, 0.2, 0.3, 0.7, 1.5)]
        self.numbers += [add_text(paths, x, y) for y in (-0.1, -0.4) for x in (-0.5, 0.15, 0.65)]
        self.numbers += [add_text(matrix, j, 5 - i) for i in range(5) for j in (i - 1, i)]
        self.numbers += [add_text(matrix, 0, -i) for i in range(5)]
        self.window.show()

    def add_plot(self, title: str, place: tuple[int, int], x: tuple[float, float],
                 y: tuple[float, float]) -> Any:
        plot = self.window.addPlot(*place, title=title)
        plot.setRange(xRange=x, yRange=y, padding=0)
        return plot

    def show(self, runs: list[Any], alpha: float, lam: float) -> None:
        faces = np.insert(np.linspace(0, 1, 11), 6, 0.5 + alpha / 10)
        small = [u[5] for u in runs]
        slots = np.linspace(0, 0.36, 5)
        self.bars[0].setOpts(x0=[-2, -1, 0.36, 1], x1=[-1, 0, 1, 2], height=runs[0][[3, 4, 6, 7]])
        for i, u in enumerate(runs):
            self.curves[i].setData(faces, u)
            self.bars[1 + i].setOpts(x0=[slots[i]], x1=[slots[i + 1]], height=[u[5]])
        self.markers[0].setData([0.5] * 4, small)
        self.markers[1].setData(slots[:4] + 0.045, small)
        self.markers[2].setData([lam] * 4, KAPPAS)
        left, right = 0.1 + lam / 10, 0.5 + lam / 10
        self.exact.setData([0, left, left, right, right, 1], [0, 0, 1, 1, 0, 0])
        self.paths.setData([x - lam * t for x in (-1, 0, 0.36, 1, 2) for t in (0, 1)], [1, 0] * 5)
        self.title.setText(f"α = {alpha:.3g}   λ = {lam:.3g}   step 1")
        for text in self.numbers:
            text.setText(f"{lam / (1 - alpha):.4g}")


def redraw_times(count: int) -> list[float]:
    application = pg.mkQApp()
    picture, times = Picture(), []
    for move in range(count):
        application.processEvents()
        start, runs, lam = time.perf_counter(), box_runs(), 0.4 + 0.01 * (move % 10)
        step_all(runs, lam)
        picture.show(runs, 0.001, lam)
        picture.window.viewport().repaint()
        times.append(time.perf_counter() - start)
    return times


if __name__ == "__main__":
    print(json.dumps({"times": redraw_times(int(sys.argv[1]))}))
