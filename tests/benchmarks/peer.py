"""Runs an SSP archive in another master, as a process of its own: peer.py MASTER ARCHIVE STEPS FOLDER [COLUMN...]"""

import ctypes
import sys
from pathlib import Path
from xml.etree import ElementTree

STEP = 0.01


def libcosim(archive: str, steps: int, folder: Path, columns: list[str]) -> None:
    from libcosimpy._internal import libcosimc
    from libcosimpy.CosimExecution import CosimExecution

    execution = CosimExecution.from_ssp_file(archive, step_size=round(STEP * 1e9))
    if columns:
        root = ElementTree.Element("simulators", timestampedFilenames="false")
        for member in sorted({column.split(".")[0] for column in columns}):
            simulator = ElementTree.SubElement(root, "simulator", name=member)
            for column in columns:
                if column.startswith(f"{member}."):
                    ElementTree.SubElement(simulator, "variable", name=column.split(".")[1])
        ElementTree.ElementTree(root).write(folder / "LogConfig.xml")
        # The Python package offers only the observer that writes every parameter too.
        create = libcosimc()["cosim_file_observer_create_from_cfg"]
        create.restype = ctypes.c_void_p
        observer = ctypes.c_void_p(create(bytes(folder), bytes(folder / "LogConfig.xml")))
        if libcosimc()["cosim_execution_add_observer"](execution._CosimExecution__ptr, observer) != 0:
            sys.exit("libcosim took no observer")
    if not execution.step(steps):
        sys.exit("libcosim failed")


def ecos(archive: str, steps: int, folder: Path, columns: list[str]) -> None:
    from ecospy import EcosSimulation

    with EcosSimulation(ssp_path=archive, step_size=STEP) as simulation:
        if columns:
            simulation.add_csv_writer(
                str(folder / "ecos.csv"), identifiers=[each.replace(".", "::") for each in columns]
            )
        simulation.init(parameter_set="initialValues")
        simulation.step(steps)
        simulation.terminate()


if __name__ == "__main__":
    master = {"libcosim": libcosim, "Ecos": ecos}[sys.argv[1]]
    master(sys.argv[2], int(sys.argv[3]), Path(sys.argv[4]), sys.argv[5:])
