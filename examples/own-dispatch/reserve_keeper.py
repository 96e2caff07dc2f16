"""A plant controller that keeps a reserve in the store. It stands for one that you export from your own tool.

HRES wires it as a Dispatch by these variables' names. They have no units, so they are taken as SI.
"""

from pythonfmu import Fmi2Causality, Fmi2Slave, Fmi2Variability, Real

PARAMETERS = {"exportLimit": 800e3, "exportTarget": 250e3, "reserve": 0.4}
INPUTS = (
    "availableWindPower",
    "availablePvPower",
    "loadPower",
    "availableChargePower",
    "availableDischargePower",
    "stateOfCharge",
)
OUTPUTS = ("windPowerLimit", "pvPowerLimit", "storagePowerDemand")


class ReserveKeeper(Fmi2Slave):
    description = "Firms the export, but discharges only while the store is above its reserve"

    def __init__(self, **kwargs: object) -> None:
        super().__init__(**kwargs)
        for name, start in PARAMETERS.items():
            setattr(self, name, start)
            self.register_variable(Real(name, causality=Fmi2Causality.parameter, variability=Fmi2Variability.tunable))
        for name in INPUTS + OUTPUTS:
            setattr(self, name, 0.0)
            causality = Fmi2Causality.input if name in INPUTS else Fmi2Causality.output
            self.register_variable(Real(name, causality=causality))

    def do_step(self, current_time: float, step_size: float) -> bool:
        wind = max(self.availableWindPower, 0.0)
        pv = max(self.availablePvPower, 0.0)
        surplus = wind + pv - self.loadPower
        discharge = self.availableDischargePower if self.stateOfCharge > self.reserve else 0.0
        self.storagePowerDemand = min(max(self.exportTarget - surplus, -self.availableChargePower), discharge)

        excess = max(surplus + self.storagePowerDemand - self.exportLimit, 0.0)
        self.windPowerLimit = max(wind - excess, 0.0)
        self.pvPowerLimit = max(pv - max(excess - wind, 0.0), 0.0)
        return True
