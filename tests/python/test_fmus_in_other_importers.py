"""Every FMU's default experiment in libcosim and Ecos, which share no code with FMPy or with each other."""

import fmpy
import pytest
from ecospy import EcosSimulation, EcosSimulationStructure
from fmu_rig import TYPES, VERSIONS, assert_close, reference_result
from libcosimpy.CosimExecution import CosimExecution
from libcosimpy.CosimObserver import CosimObserver
from libcosimpy.CosimSlave import CosimLocalSlave


def assert_gives_reference_result(fmu, step, read):
    """Takes the reference result's steps, and reads each real output after each."""
    expected = reference_result(fmu)[1:]
    outputs = [output.variable for output in fmpy.read_model_description(fmu).outputs]
    series = {variable: [] for variable in outputs if variable.type in ("Real", "Float64")}
    for _ in expected:
        step()
        for variable, values in series.items():
            values.append(read(variable))
    assert series
    for variable, values in series.items():
        assert_close(values, expected[variable.name], 1e-9, variable.name)


@pytest.mark.parametrize("name", TYPES)
def test_libcosim_gives_the_reference_result(fmus, name):
    fmu = fmus / "fmi2" / f"{name}.fmu"
    execution = CosimExecution.from_step_size(round(1e9 * reference_result(fmu)["time"][1]))
    slave = CosimLocalSlave(str(fmu), "subject")
    index = execution.add_local_slave(slave)
    observer = CosimObserver.create_last_value()
    execution.add_observer(observer)
    assert_gives_reference_result(
        fmu, execution.step, lambda v: observer.last_real_values(index, [v.valueReference])[0]
    )


@pytest.mark.parametrize("name", TYPES)
@pytest.mark.parametrize("version", VERSIONS)
def test_ecos_gives_the_reference_result(fmus, name, version):
    fmu = fmus / version / f"{name}.fmu"
    with EcosSimulationStructure() as structure:
        structure.add_model("subject", str(fmu))
        with EcosSimulation(structure=structure, step_size=reference_result(fmu)["time"][1]) as simulation:
            simulation.init()
            assert_gives_reference_result(fmu, simulation.step, lambda v: simulation.get_real(f"subject::{v.name}"))
            simulation.terminate()
