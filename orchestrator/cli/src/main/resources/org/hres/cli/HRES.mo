package HRES "The FMUs of HRES as blocks. Run import.mos first. Values are in SI units, and 1e30 is no limit"
@BLOCKS@
  block Lag "Breaks a loop of FMUs, which OpenModelica cannot solve. Put one in each output of a Dispatch"
    parameter Real timeConstant(unit = "s") = 0.01;
    parameter Real initialValue = 0;
    parameter Real size = 1e6 "Typical size of the signal, by which the solver scales its error";
    parameter Real minimum = -maximum;
    parameter Real maximum = 1e3*size "Takes the place of no limit, which would take long to decay";
    Modelica.Blocks.Interfaces.RealInput u annotation(Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
    Modelica.Blocks.Interfaces.RealOutput y annotation(Placement(transformation(extent = {{100, -10}, {120, 10}})));
  protected
    Real lagged(start = initialValue, fixed = true, nominal = size);
  equation
    timeConstant*der(lagged) = min(maximum, u) - lagged;
    y = max(minimum, lagged);
  end Lag;

  package Examples
    model Plant "A turbine, a PV array and a battery hold 4 MW through a gust"
      constant Real pi = 2*asin(1.0);
      // Conditions on time make events. With min and max, the solver would step from calm to calm over the gust.
      Real phase = if time > 15 and time < 25.5 then pi*(time - 15)/10.5 else 0;
      WindTurbine wind(windSpeed = 10.5 - 0.37*7*sin(3*phase)*(1 - cos(2*phase)));
      PvArray pv(irradiance = 900, ambientTemperature = 293.15);
      Storage battery(
        capacity = 2.7e9,
        initialStateOfCharge = 0.5,
        maximumChargePower = 1.5e6,
        maximumDischargePower = 1.5e6,
        dispatchInterval = 0.01);
      Dispatch dispatch(
        strategy = Dispatch.StrategyChoice.firming,
        exportTarget = 4e6,
        exportLimit = 5e6,
        dispatchInterval = 0.01,
        loadPower = 3e5);
      Lag batteryDemand;
      Lag windLimit(initialValue = 5e6, minimum = 0, maximum = 1e8);
      Lag pvLimit(initialValue = 5e6, minimum = 0, maximum = 1e8);
    equation
      connect(wind.availablePower, dispatch.availableWindPower);
      connect(pv.availablePower, dispatch.availablePvPower);
      connect(battery.availableChargePower, dispatch.availableChargePower);
      connect(battery.availableDischargePower, dispatch.availableDischargePower);
      connect(battery.stateOfCharge, dispatch.stateOfCharge);
      connect(dispatch.storagePowerDemand, batteryDemand.u);
      connect(dispatch.windPowerLimit, windLimit.u);
      connect(dispatch.pvPowerLimit, pvLimit.u);
      connect(batteryDemand.y, battery.powerDemand);
      connect(windLimit.y, wind.powerLimit);
      connect(pvLimit.y, pv.powerLimit);
      annotation(experiment(StopTime = 90, Interval = 0.1));
    end Plant;
  end Examples;
end HRES;
