"""One row of the validation page."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Check:
    """A measured figure beside the bound that it must keep. A guard is no target: it was set just above the figure."""

    subject: str
    reference: str
    measured: float
    bound: float
    unit: str = ""
    at_least: bool = False
    guard: bool = False

    @property
    def passed(self) -> bool:
        return self.measured >= self.bound if self.at_least else self.measured <= self.bound
