"""The generator torque law for winds below rated, T = k w^2. It stands for a controller from your own tool.

It works in rpm and kN.m, and says so; HRES converts to and from the turbine's SI.
"""

import math

from pythonfmu3 import Float64, Fmi3Causality, Fmi3Slave, Fmi3Variability, Unit


class SquareLaw(Fmi3Slave):
    description = "Generator torque in proportion to the square of the speed"

    def __init__(self, **kwargs: object) -> None:
        super().__init__(**kwargs)
        self.time = 0.0
        self.gain = 2.5e-5
        self.speed = 0.0
        self.register_units(
            [Unit(name="rpm", rad=1, s=-1, factor=math.pi / 30), Unit(name="kN.m", kg=1, m=2, s=-2, factor=1000)]
        )
        continuous = Fmi3Variability.continuous
        self.register_variable(Float64("time", causality=Fmi3Causality.independent, variability=continuous))
        self.register_variable(Float64("gain", causality=Fmi3Causality.parameter, variability=Fmi3Variability.tunable))
        self.register_variable(Float64("speed", causality=Fmi3Causality.input, unit="rpm"))
        self.register_variable(
            Float64("torque", causality=Fmi3Causality.output, unit="kN.m", getter=lambda: self.gain * self.speed**2)
        )

    def do_step(self, current_time: float, step_size: float) -> bool:
        self.time = current_time + step_size
        return True
