"""Every FMI 3 FMU in CasADi, which builds its functions from the declared dependencies."""

import casadi
import fmpy
import numpy as np
import pytest
from fmu_rig import TYPES, unpack


@pytest.mark.parametrize("name", TYPES)
def test_casadi_loads_and_evaluates_as_fmpy_does(fmus, name, tmp_path):
    folder = str(unpack(fmus / "fmi3" / f"{name}.fmu", tmp_path))
    description = fmpy.read_model_description(folder)
    references = {variable.name: variable.valueReference for variable in description.modelVariables}
    model = casadi.DaeBuilder(name, folder)
    assert len(model.x()) == len(description.derivatives)

    fmu = fmpy.instantiate_fmu(folder, description, "ModelExchange")

    def get(names):
        return np.array(fmu.getFloat64([references[each] for each in names]) if names else [])

    fmu.enterInitializationMode()
    fmu.exitInitializationMode()
    fmu.updateDiscreteStates()
    fmu.enterContinuousTimeMode()
    inputs, outputs = model.u(), model.y()
    point = get(model.x()) * 1.01, get(inputs) * 0.99
    for names, values in zip((model.x(), inputs), point, strict=True):
        fmu.setFloat64([references[each] for each in names], list(values))
    expected = get([f"der({state})" for state in model.x()]), get(outputs)
    fmu.freeInstance()

    function = model.create("f", ["x", "u"], ["ode", "y"])
    for actual, wanted in zip(function(*point), expected, strict=True):
        assert actual.full().ravel() == pytest.approx(wanted, rel=1e-9, abs=1e-9)
    assert all(np.isfinite(block.full()).all() for block in function.jacobian()(*point, 0, 0))


def test_casadi_finds_the_shafts_stiffness_in_its_jacobian(fmus, tmp_path):
    model = casadi.DaeBuilder("WindTurbine", str(unpack(fmus / "fmi3/WindTurbine.fmu", tmp_path)))
    states = [1.0 if name == "rotorSpeed" else 0.0 for name in model.x()]
    jacobian = model.create("j", ["x", "u"], ["jac_y_x"])(states, model.start(model.u()))
    slope = jacobian[model.y().index("shaftTorque"), model.x().index("shaftTwist")]
    assert [float(slope)] == pytest.approx(model.start("shaftStiffness"), rel=1e-6)
