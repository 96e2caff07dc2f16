package org.hres.ssp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;

/** Short ways to write the parts of an SSP. Reading one runs no code, so its FMU is a description alone. */
final class Sketch {
    private static final String UNITS = """
            <Unit name="W"><BaseUnit kg="1" m="2" s="-3"/></Unit>
            <Unit name="kW"><BaseUnit kg="1" m="2" s="-3" factor="1000"/></Unit>
            <Unit name="K"><BaseUnit K="1"/></Unit>
            <Unit name="degC"><BaseUnit K="1" offset="273.15"/></Unit>""";

    private static final String FMU = """
            <fmiModelDescription fmiVersion="3.0" modelName="Box" instantiationToken="">
              <CoSimulation modelIdentifier="box"/>
              <UnitDefinitions>%s</UnitDefinitions>
              <TypeDefinitions>
                <EnumerationType name="Mode"><Item name="off" value="1"/><Item name="on" value="5"/></EnumerationType>
              </TypeDefinitions>
              <ModelVariables>
                <Float64 name="k" valueReference="1" causality="parameter" variability="tunable" start="0" min="0"/>
                <Float64 name="limit.T" valueReference="2" causality="parameter" start="0" unit="K"/>
                <Float64 name="u" valueReference="3" causality="input" start="0" unit="W"/>
                <Float64 name="y" valueReference="4" causality="output" unit="kW"/>
                <Float64 name="T" valueReference="5" causality="output" unit="K"/>
                <Enumeration name="mode" valueReference="6" causality="parameter" declaredType="Mode" start="1"/>
                <UInt64 name="n" valueReference="7" causality="structuralParameter" start="2"/>
                <Float64 name="in" valueReference="8" causality="input" start="0"><Dimension valueReference="7"/></Float64>
                <Float64 name="out" valueReference="9" causality="output"><Dimension valueReference="7"/></Float64>
                <Boolean name="enable" valueReference="10" causality="input" start="false"/>
                <Boolean name="ready" valueReference="11" causality="output"/>
                <String name="curveFile" valueReference="12" causality="parameter"><Start value=""/></String>
              </ModelVariables>
            </fmiModelDescription>""".formatted(UNITS);

    private Sketch() {}

    static byte[] fmu() throws IOException {
        return zip(Map.of("modelDescription.xml", FMU, "resources/own.ssv", set(real("k", 77))));
    }

    /** An archive of texts and bytes. */
    static byte[] zip(Map<String, ?> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Packer packer = new Packer(bytes)) {
            for (Map.Entry<String, ?> file : files.entrySet()) {
                byte[] content =
                        file.getValue() instanceof String text ? text.getBytes(UTF_8) : (byte[]) file.getValue();
                packer.add(file.getKey(), new ByteArrayInputStream(content));
            }
        }
        return bytes.toByteArray();
    }

    static String description(String... content) {
        return "<SystemStructureDescription version='2.0' name='test'>" + system("top", content) + "<Units>" + UNITS
                + "</Units></SystemStructureDescription>";
    }

    static String system(String name, String... content) {
        return tag("System", "name='" + name + "' id='" + name + "'", content);
    }

    static String elements(String... content) {
        return tag("Elements", "", content);
    }

    static String box(String name, String... content) {
        return tag("Component", "name='" + name + "' source='resources/the%20box.fmu'", content);
    }

    static String connector(String name, String kind, String unit) {
        String type = tag("Real", "unit='" + unit + "'");
        return tag("Connectors", "", tag("Connector", "name='" + name + "' kind='" + kind + "'", type));
    }

    /** Takes ends of the form {@code element:connector}. */
    static String wire(String start, String end, String attributes, String... content) {
        String ends = start.replaceFirst("(.*):(.*)", "startElement='$1' startConnector='$2' ")
                + end.replaceFirst("(.*):(.*)", "endElement='$1' endConnector='$2' ");
        return tag("Connections", "", tag("Connection", ends + attributes, content));
    }

    static String binding(String attributes, String... content) {
        return tag("ParameterBindings", "", tag("ParameterBinding", attributes, content));
    }

    static String values(String... parameters) {
        return binding("", tag("ParameterValues", "", set(parameters)));
    }

    static String set(String... parameters) {
        return tag("ParameterSet", "version='1.0' name='set'", tag("Parameters", "", parameters));
    }

    static String real(String name, double value) {
        return parameter(name, "Real", "value='" + value + "'");
    }

    static String parameter(String name, String type, String attributes) {
        return tag("Parameter", "name='" + name + "'", tag(type, attributes));
    }

    static String tag(String name, String attributes, String... content) {
        return "<" + name + " " + attributes + ">" + String.join("", content) + "</" + name + ">";
    }
}
