"""Writes the validation page's plots."""

from pathlib import Path

from matplotlib import rc_context
from matplotlib.figure import Figure


def save(figure: Figure, file: Path) -> None:
    """With no date and no random ids, so that the same plot gives the same bytes."""
    with rc_context({"svg.hashsalt": "hres"}):
        figure.savefig(file, metadata={"Date": None})
