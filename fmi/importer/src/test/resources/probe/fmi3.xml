<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="3.0" modelName="Probe" instantiationToken="probe">
  <ModelExchange modelIdentifier="probe" canGetAndSetFMUState="true" canSerializeFMUState="true" needsCompletedIntegratorStep="true"/>
  <CoSimulation modelIdentifier="probe" canGetAndSetFMUState="true" canSerializeFMUState="true"/>
  <UnitDefinitions><Unit name="km/h"><BaseUnit m="1" s="-1" factor="0.25"/></Unit></UnitDefinitions>
  <TypeDefinitions><Float64Type name="Speed" unit="km/h" min="-5" max="9"/></TypeDefinitions>
  <LogCategories><Category name="logEvents"/><Category name="logStatusError"/></LogCategories>
  <ModelVariables>
    <Float64 name="u" valueReference="1" causality="input" declaredType="Speed" max="INF" start="0"/>
    <Float64 name="gain" valueReference="2" causality="parameter" variability="tunable" start="2"/>
    <Float64 name="y" valueReference="3" causality="output"><Alias name="product"/></Float64>
    <Float64 name="x" valueReference="4" causality="output"/>
    <Int32 name="resets" valueReference="5" causality="output"/>
    <Int32 name="ticks" valueReference="6"/>
    <Int32 name="trouble" valueReference="7" causality="input" start="0"/>
    <String name="label" valueReference="8" causality="parameter" variability="tunable"><Start value=""/></String>
    <Float64 name="vector" valueReference="9" causality="parameter" variability="tunable" start="1"><Dimension valueReference="10"/></Float64>
    <UInt64 name="size" valueReference="10" causality="structuralParameter" start="2"/>
    <Int32 name="calls" valueReference="11"/>
    <Float64 name="resource" valueReference="12"/>
    <Boolean name="flag" valueReference="13" causality="input" start="false"/>
    <Float32 name="float32" valueReference="14" causality="parameter" start="0"/>
    <Int8 name="int8" valueReference="15" causality="parameter" start="0"/>
    <UInt8 name="uint8" valueReference="16" causality="parameter" start="0"/>
    <Int16 name="int16" valueReference="17" causality="parameter" start="0"/>
    <UInt16 name="uint16" valueReference="18" causality="parameter" start="0"/>
    <UInt32 name="uint32" valueReference="19" causality="parameter" start="0"/>
    <Int64 name="int64" valueReference="20" causality="parameter" start="0"/>
    <UInt64 name="uint64" valueReference="0" causality="parameter" start="0"/>
    <Binary name="blob" valueReference="4294967295" causality="parameter"><Start value=""/></Binary>
  </ModelVariables>
  <ModelStructure>
    <Output valueReference="3" dependencies="1"/>
    <Output valueReference="4" dependencies=""/>
    <Output valueReference="5"/>
  </ModelStructure>
</fmiModelDescription>
