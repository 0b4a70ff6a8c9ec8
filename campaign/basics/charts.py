"""The look that all plots share, and their conversion to SVG or PNG."""

import io
import re
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from importlib import import_module
from typing import TYPE_CHECKING, Any

from campaign.basics import formats

if TYPE_CHECKING:
    from markupsafe import Markup
    from matplotlib.axes import Axes

INK, MUTED, GRID = "#1b2733", "#55636f", "#dfe4e8"
BLUE, GREEN, RED, AMBER = "#1d4f7c", "#1f6f4a", "#b3261e", "#8a5a00"

_STYLE: dict[Any, Any] = {
    "font.family": "sans-serif",
    "font.sans-serif": ["Helvetica", "Arial", "Liberation Sans", "DejaVu Sans"],
    "font.size": 9,
    "text.color": INK,
    "text.parse_math": False,  # users' names are not formulas
    "text.usetex": False,
    "axes.edgecolor": MUTED,
    "axes.labelcolor": INK,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": GRID,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "legend.frameon": False,
    "svg.fonttype": "none",
}
# matplotlib's settings are global, and the web app draws from several threads.
_DRAWING = threading.Lock()


@dataclass(frozen=True)
class Chart:
    """A plot that is drawn on demand. `description` stands in for the picture where it cannot be seen."""

    description: str
    draw: Callable[["Axes"], None]
    height: float = 2.9

    def image(self, kind: str) -> bytes:
        """A file's content; `kind` is "svg" or "png"."""
        from matplotlib import rc_context
        from matplotlib.figure import Figure

        output = io.BytesIO()
        blank = dict.fromkeys(("Creator", "Date", "Format", "Type") if kind == "svg" else ("Software",))
        with _DRAWING, rc_context({**_STYLE, "svg.hashsalt": self.description}), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing")
            figure = Figure(figsize=(7, self.height))
            figure.subplots_adjust(left=0.1, right=0.96, bottom=0.48 / self.height, top=1 - 0.12 / self.height)
            self.draw(figure.add_subplot())
            figure.savefig(output, format=kind, dpi=200, metadata=blank)
        return output.getvalue()

    def inline(self) -> "Markup":
        """An <svg> element for a page, with no address in it and nothing that styles the rest of the page."""
        from markupsafe import Markup

        source = self.image("svg").decode()
        opening = re.search(r'<svg[^>]*(viewBox="[^"]*")[^>]*>', source)
        assert opening is not None
        body = re.sub(r'<style.*?</style>|(?<=<g) id="[^"]*"', "", source[opening.end() :], flags=re.DOTALL)
        start = Markup('<svg class="chart" role="img" aria-label="{}" ').format(self.description)
        return start + Markup(f'{opening[1]} stroke-linejoin="round">{body}')


@contextmanager
def loading_meanwhile() -> Iterator[None]:
    """Load matplotlib, which takes half a second, while the block waits for the database."""
    loading = threading.Thread(target=import_module, args=["matplotlib.figure"])
    loading.start()
    try:
        yield
    finally:
        loading.join()


def percent_axis(axes: "Axes", label: str) -> None:
    axes.set_ylim(0, 1.02)
    axes.yaxis.set_major_formatter(lambda value, _: f"{value:.0%}")
    axes.set_ylabel(label)


def shortfall_label(shortfall: float, _position: object = None, *, percent: bool = False) -> str:
    """The tick for an axis that holds reliability − 1, which keeps many nines apart."""
    gap = Decimal(f"{-shortfall:.6g}")
    if 0 < gap < Decimal("1e-6"):
        return f"1 − {gap:.3g}"
    return formats.percent(1 - gap) if percent else formats.plain(1 - gap)


def logarithmic_x(axes: "Axes") -> None:
    """Plain numbers at 1, 2 and 5 of each decade or, over many decades, at their starts."""
    from matplotlib.ticker import AutoLocator, LogLocator, NullLocator

    axes.set_xscale("log")
    low, high = axes.get_xlim()
    locator = AutoLocator() if high < 5 * low else LogLocator(subs=(1, 2, 5) if high < 1000 * low else (1,))
    axes.xaxis.set(major_locator=locator, minor_locator=NullLocator())
    axes.xaxis.set_major_formatter(lambda value, _: f"{value:g}")
