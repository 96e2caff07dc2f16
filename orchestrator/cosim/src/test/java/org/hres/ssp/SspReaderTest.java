package org.hres.ssp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hres.ssp.Sketch.binding;
import static org.hres.ssp.Sketch.box;
import static org.hres.ssp.Sketch.connector;
import static org.hres.ssp.Sketch.description;
import static org.hres.ssp.Sketch.elements;
import static org.hres.ssp.Sketch.parameter;
import static org.hres.ssp.Sketch.real;
import static org.hres.ssp.Sketch.set;
import static org.hres.ssp.Sketch.system;
import static org.hres.ssp.Sketch.tag;
import static org.hres.ssp.Sketch.values;
import static org.hres.ssp.Sketch.wire;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hres.input.InputException;
import org.hres.system.Engine;
import org.hres.system.FmuLibrary;
import org.hres.system.WiredSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SspReaderTest {
    private static final String DOUBLING = tag("LinearTransformation", "factor='2' offset='1'");

    private final Map<String, Object> files = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private WiredSystem read(String... content) throws IOException {
        files.put("SystemStructure.ssd", description(content));
        files.put("resources/the box.fmu", Sketch.fmu());
        return read(Files.write(folder.resolve("test.ssp"), Sketch.zip(files)));
    }

    private WiredSystem read(Path file) {
        try (FmuLibrary library = new FmuLibrary(Engine.FMU)) {
            return SspReader.read(file, library, warnings::add).system();
        }
    }

    private static Stream<String> starts(WiredSystem system) {
        return system.members().stream()
                .flatMap(member -> member.parameters().stream())
                .map(value -> value.port().name() + " = " + value.number());
    }

    private static Stream<String> wires(WiredSystem system) {
        return system.connections().stream()
                .map(wire -> wire.to().name() + " = " + wire.factor() + " "
                        + wire.from().name() + " + " + wire.offset());
    }

    @Test
    void outerBindingsBeatInnerOnesAndLaterOnesEarlierOnes() throws IOException {
        String inner = system(
                "sub",
                values(real("a.k", 2), real("b.k", 2)),
                elements(
                        box("a", values(real("k", 1))),
                        box("b", values(real("k", 1))),
                        box("c", values(real("k", 1)), values(real("k", 4)))));
        WiredSystem system = read(values(real("sub.a.k", 3), real("sub.a.typo", 0)), elements(inner));
        assertThat(starts(system)).containsExactly("sub.a.k = 3.0", "sub.b.k = 2.0", "sub.c.k = 4.0");
        assertThat(warnings).singleElement().asString().endsWith("no variable takes the value for sub.a.typo");
    }

    @Test
    void aNameWithDotsReachesAllThatItCanMean() throws IOException {
        WiredSystem system =
                read(values(real("b.c.limit.T", 9)), elements(system("b", elements(box("c"))), box("b.c")));
        assertThat(starts(system)).containsExactly("b.c.limit.T = 9.0", "b.c_2.limit.T = 9.0");
    }

    @Test
    void aMappingRenamesAndConvertsUnitsBeforeItTransforms() throws IOException {
        files.put("resources/p.ssv", set(parameter("hot", "Real", "value='26.85' unit='degC'"), real("a.k", 5)));
        files.put(
                "resources/p.ssm",
                tag(
                        "ParameterMapping",
                        "version='1.0'",
                        tag("MappingEntry", "source='x.hot' target='a.limit.T'", DOUBLING),
                        tag("MappingEntry", "source='x.hot' target='b.limit.T' suppressUnitConversion='true'")));
        WiredSystem system = read(
                binding("source='resources/p.ssv' prefix='x.'", tag("ParameterMapping", "source='resources/p.ssm'")),
                elements(box("a"), box("b")));
        assertThat(starts(system)).containsExactly("a.limit.T = 601.0", "b.limit.T = 26.85");
    }

    @Test
    void bindsItemsArraysAndSetsFromInsideTheFmu() throws IOException {
        String given = values(
                parameter("mode", "Enumeration", "value='on'"),
                parameter("in", "Float64", "value='7 8 9'"),
                parameter("n", "UInt64", "value='3'"));
        assertThat(starts(
                        read(elements(box("a", given, binding("source='resources/own.ssv' sourceBase='component'"))))))
                .containsExactly(
                        "a.mode = 5.0", "a.in[1] = 7.0", "a.in[2] = 8.0", "a.in[3] = 9.0", "a.n = 3.0", "a.k = 77.0");
    }

    @Test
    void composesUnitsAndTransformationsThroughNestedSystemsInEitherDirection() throws IOException {
        String inner =
                system("sub", connector("p", "input", "kW"), elements(box("b")), wire("b:u", ":p", "", DOUBLING));
        WiredSystem system = read(
                elements(box("a"), inner, box("c")),
                wire("a:y", "sub:p", "", DOUBLING),
                wire("a:y", "c:u", "suppressUnitConversion='true'"));
        assertThat(wires(system)).containsExactly("c.u = 1.0 a.y + 0.0", "sub.b.u = 4000.0 a.y + 2001.0");
    }

    @Test
    void connectsArraysBooleansAndDictionaries() throws IOException {
        String inverting = tag(
                "BooleanMappingTransformation",
                "",
                tag("MapEntry", "source='true' target='false'"),
                tag("MapEntry", "source='false' target='true'"));
        String entry = connector("p", "inout", "");
        WiredSystem system = read(
                elements(
                        box("a"),
                        box("b"),
                        tag("SignalDictionaryReference", "name='in' dictionary='bus'", entry),
                        tag("SignalDictionaryReference", "name='out' dictionary='bus'", entry)),
                wire("a:out", "b:in", ""),
                wire("a:ready", "b:enable", "", inverting),
                wire("in:p", "a:y", ""),
                wire("b:u", "out:p", ""),
                tag("SignalDictionaries", "", tag("SignalDictionary", "name='bus'")));
        assertThat(wires(system))
                .containsExactly(
                        "b.in[1] = 1.0 a.out[1] + 0.0",
                        "b.in[2] = 1.0 a.out[2] + 0.0",
                        "b.enable = -1.0 a.ready + 1.0",
                        "b.u = 1000.0 a.y + 0.0");
    }

    @Test
    void unfoldsPackagesAndEmbeddedSystemsWithTheComponentsValuesOnTop() throws IOException {
        String[] reusable = {
            connector("gain", "parameter", ""), values(real("gain", 1)), elements(box("a")), wire(":gain", "a:k", "")
        };
        files.put(
                "resources/inner.ssp",
                Sketch.zip(Map.of("Variant.ssd", description(reusable), "resources/the box.fmu", Sketch.fmu())));
        String packaged = "name='p' type='application/x-ssp-package' source='resources/inner.ssp#Variant.ssd'";
        WiredSystem system = read(elements(
                tag("Component", packaged, values(real("gain", 2))),
                system("s", reusable),
                tag("Component", "name='copy' source='#s'", values(real("gain", 3)))));
        assertThat(starts(system)).containsExactly("p.a.k = 2.0", "s.a.k = 1.0", "copy.a.k = 3.0");
    }

    @Test
    void readsABareDescriptionWithOmSimulatorsStep() throws IOException {
        Files.write(Files.createDirectory(folder.resolve("resources")).resolve("the box.fmu"), Sketch.fmu());
        String step = tag("Annotations", "", tag("Annotation", "", tag("oms:FixedStepMaster", "stepSize='0.25'")));
        WiredSystem system = read(Files.writeString(folder.resolve("a.ssd"), description(elements(box("a")), step)));
        assertThat(system.timeline().steps()).isEqualTo(4);
    }

    static Stream<Arguments> faults() {
        String two = elements(box("a"), box("b"));
        String loop = system("s", connector("i", "input", ""), connector("o", "output", ""), wire(":i", ":o", ""));
        return Stream.of(
                Arguments.of(two + wire("a:T", "b:u", ""), "a temperature (K) cannot become a power (W)"),
                Arguments.of(two + wire("a:y", "b:T", ""), "y and T both give values"),
                Arguments.of(two + wire("a:y", "b:enabled", ""), "did you mean \"enable\"?"),
                Arguments.of(two + wire("a:y", "b:u", "") + wire("b:y", "b:u", ""), "u is already driven"),
                Arguments.of(two + values(real("a.k", -1)), "a.k would be -1, outside its range"),
                Arguments.of(
                        elements(box("a"), loop) + wire("s:o", "s:i", "") + wire("s:o", "a:u", ""), "run in a circle"),
                Arguments.of(elements(tag("Component", "name='a' source='../a.fmu'")), "must be within the archive"),
                Arguments.of(elements(tag("Component", "name='a' source='file:///a.fmu'")), "must be a relative path"),
                Arguments.of(elements(tag("Component", "name='a' source='a.fmu'")), "holds no a.fmu"),
                Arguments.of(elements(tag("Component", "name='a' source='#top'")), "deeper than the limit of 16"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesThePlaceAndTheCauseOfAFault(String content, String cause) {
        assertThatThrownBy(() -> read(content))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("test.ssp/SystemStructure.ssd:1: ")
                .hasMessageContaining(cause);
    }
}
