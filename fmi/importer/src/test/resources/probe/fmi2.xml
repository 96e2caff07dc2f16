<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="Probe" guid="probe" numberOfEventIndicators="1">
  <ModelExchange modelIdentifier="probe" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
  <CoSimulation modelIdentifier="probe" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
  <UnitDefinitions><Unit name="km/h"><BaseUnit m="1" s="-1" factor="0.25"/></Unit></UnitDefinitions>
  <TypeDefinitions><SimpleType name="Speed"><Real unit="km/h" min="-5" max="9"/></SimpleType></TypeDefinitions>
  <ModelVariables>
    <ScalarVariable name="u" valueReference="1" causality="input"><Real declaredType="Speed" max="INF" start="0"/></ScalarVariable>
    <ScalarVariable name="gain" valueReference="2" causality="parameter" variability="tunable"><Real start="2"/></ScalarVariable>
    <ScalarVariable name="y" valueReference="3" causality="output"><Real/></ScalarVariable>
    <ScalarVariable name="x" valueReference="4" causality="output"><Real/></ScalarVariable>
    <ScalarVariable name="resets" valueReference="5" causality="output" variability="discrete"><Integer/></ScalarVariable>
    <ScalarVariable name="ticks" valueReference="6" variability="discrete"><Integer/></ScalarVariable>
    <ScalarVariable name="trouble" valueReference="7" causality="input" variability="discrete"><Integer start="0"/></ScalarVariable>
    <ScalarVariable name="label" valueReference="8" causality="parameter" variability="tunable"><String start=""/></ScalarVariable>
    <ScalarVariable name="calls" valueReference="11" variability="discrete"><Integer/></ScalarVariable>
    <ScalarVariable name="resource" valueReference="12"><Real/></ScalarVariable>
    <ScalarVariable name="flag" valueReference="13" causality="input" variability="discrete"><Boolean start="false"/></ScalarVariable>
    <ScalarVariable name="der(x)" valueReference="0"><Real derivative="4"/></ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs><Unknown index="3" dependencies="1"/><Unknown index="4" dependencies=""/><Unknown index="5"/></Outputs>
    <Derivatives><Unknown index="12"/></Derivatives>
  </ModelStructure>
</fmiModelDescription>
