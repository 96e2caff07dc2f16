"""Drives FMUs from a plain C loop. FMPy only loads and initialises them."""

import ctypes
import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path

import fmpy
import numpy as np
from fmpy.fmi2 import FMU2Slave
from measure import HERE, Array, timed

Values = Mapping[str, float | str | bool]
SET, GET, STEP = range(3)


class Call(ctypes.Structure):
    _fields_ = [("kind", ctypes.c_int), ("count", ctypes.c_int)] + [
        (name, ctypes.c_void_p) for name in ("instance", "transfer", "step", "references", "slots")
    ]


def compiled(name: str, scratch: Path) -> ctypes.CDLL:
    library = scratch / f"{name}.so"
    if not library.exists():
        flags = ["-O2", "-ffp-contract=off", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC"]
        subprocess.run(["cc", *flags, HERE / f"{name}.c", "-o", library, "-lm"], check=True)
    return ctypes.CDLL(str(library))


class Slave:
    """An initialised instance of one of the FMI 2 FMUs that were exported to a scratch folder."""

    def __init__(self, scratch: Path, kind: str, values: Values) -> None:
        folder = scratch / "unpacked" / kind
        if not folder.exists():
            fmpy.extract(scratch / "fmus" / "fmi2" / f"{kind}.fmu", folder)
        description = fmpy.read_model_description(folder, validate=False)
        self.references = {variable.name: variable.valueReference for variable in description.modelVariables}
        self.fmu = FMU2Slave(guid=description.guid, unzipDirectory=str(folder), modelIdentifier=kind, instanceName=kind)
        self.fmu.instantiate()
        self.fmu.setupExperiment(startTime=0)
        self.fmu.enterInitializationMode()
        for variable in description.modelVariables:
            value = values.get(variable.name)
            if isinstance(value, str):
                items = {item.name: int(item.value) for item in variable.declaredType.items}
                self.fmu.setInteger([variable.valueReference], [items[value]])
            elif value is not None:
                getattr(self.fmu, f"set{variable.type}")([variable.valueReference], [value])
        self.fmu.exitInitializationMode()

    def get(self, name: str) -> float:
        return float(self.fmu.getReal([self.references[name]])[0])


class Loop:
    """The calls of one step. Values travel through named slots, of which the table fills the first."""

    def __init__(self, scratch: Path, table: Mapping[str, Array]) -> None:
        self.library = compiled("calls", scratch)
        self.table = np.ascontiguousarray(np.column_stack(list(table.values())))
        self.slots = {name: slot for slot, name in enumerate(table)}
        self.calls: list[Call] = []
        self.kept: list[object] = []

    def set(self, slave: Slave, **slots: str) -> None:
        self.add(SET, slave, list(slots), list(slots.values()))

    def get(self, slave: Slave, **slots: str) -> None:
        self.add(GET, slave, list(slots), list(slots.values()))

    def step(self, slave: Slave) -> None:
        self.add(STEP, slave, [], [])

    def add(self, kind: int, slave: Slave, names: Sequence[str], slots: Sequence[str]) -> None:
        references = np.array([slave.references[name] for name in names], np.uint32)
        places = np.array([self.slots.setdefault(slot, len(self.slots)) for slot in slots], np.int32)
        self.kept += [references, places, slave]
        dll = slave.fmu.dll
        functions = (dll.fmi2SetReal if kind == SET else dll.fmi2GetReal, dll.fmi2DoStep)
        addresses = [ctypes.cast(function, ctypes.c_void_p) for function in functions]
        self.calls.append(
            Call(kind, len(names), slave.fmu.component, *addresses, references.ctypes.data, places.ctypes.data)
        )

    def seconds(self, size: float) -> float:
        """Takes one step for each row of the table."""
        steps, columns = self.table.shape
        values = np.zeros(len(self.slots))
        calls = (Call * len(self.calls))(*self.calls)
        arguments = (calls, len(calls), values.ctypes, self.table.ctypes, columns, ctypes.c_long(steps))

        def run() -> None:
            if self.library.repeat(*arguments, ctypes.c_double(size)) != 0:
                raise RuntimeError("an FMU refused a call")

        return timed(run)


def drive(scratch: Path, kind: str, values: Values, table: Mapping[str, Array], size: float) -> tuple[float, Slave]:
    """Sets the inputs, steps and gets the power, for each row."""
    slave = Slave(scratch, kind, {**{name: float(column[0]) for name, column in table.items()}, **values})
    loop = Loop(scratch, table)
    loop.set(slave, **{name: name for name in table})
    loop.step(slave)
    loop.get(slave, power="power")
    return loop.seconds(size), slave
