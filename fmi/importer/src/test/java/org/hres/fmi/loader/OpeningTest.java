package org.hres.fmi.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hres.fmi.loader.Fmus.Interface.CO_SIMULATION;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.UnitDefinition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpeningTest {
    private static final String XML = "modelDescription.xml";

    @TempDir
    Path folder;

    private static Fmu open(Map<String, byte[]> files) {
        return Probe.open(files, CO_SIMULATION);
    }

    private static Fmu describedAs(String xml) {
        return open(Map.of(XML, xml.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void readsTypesUnitsAndDependenciesWithNoBinary(int version) {
        try (Fmu fmu = describedAs(Probe.description(version))) {
            Map<String, ModelVariable> variables = fmu.description().variables();
            ModelVariable input = variables.get("u");
            assertThat(input.unit()).isEqualTo(new UnitDefinition("km/h", List.of(0, 1, -1, 0, 0, 0, 0, 0), 0.25, 0));
            assertThat(List.of(input.minimum(), input.maximum())).containsExactly(-5.0, Double.POSITIVE_INFINITY);
            assertThat(variables.get("y").feedthrough()).containsExactly("u");
            assertThat(variables.get("x").feedthrough()).isEmpty();
            assertThat(variables.get("resets").feedthrough()).containsExactly("u", "trouble", "flag");
            assertThat(fmu.description().capabilities().outputsFollowInputs()).isFalse();
        }
    }

    @Test
    void aMissingBinaryNamesThePlatformsPresent() {
        Map<String, byte[]> files = Probe.files(3);
        files.put("binaries/x86-windows/probe.dll", files.remove(Probe.LIBRARY));
        files.put("binaries/ppc64-linux/probe.so", new byte[1]);
        try (Fmu fmu = open(files)) {
            assertThatThrownBy(() -> new Probe(fmu))
                    .hasMessage(
                            "probe.fmu: has no binary for " + Probe.PLATFORM + ", only for ppc64-linux, x86-windows");
        }
    }

    @Test
    void aRefusedInstanceGivesTheFmusReason() {
        Map<String, byte[]> files = Probe.files(2);
        files.put(
                XML,
                Probe.description(2).replace("guid=\"probe\"", "guid=\"x\"").getBytes(UTF_8));
        try (Fmu fmu = open(files)) {
            assertThatThrownBy(() -> new Probe(fmu)).hasMessageStartingWith("wrong token");
        }
    }

    @Test
    void toleratesBackslashesAndDotsInEntryNames() {
        Map<String, byte[]> files = Probe.files(3);
        files.put(".\\resources\\number.txt", files.remove("resources/number.txt"));
        try (Probe probe = new Probe(open(files))) {
            assertThat(probe.get("resource")).isEqualTo(42);
        }
    }

    @Test
    void leavesNoTemporaryFilesWhateverHappens() throws IOException {
        Map<String, byte[]> files = Probe.files(2);
        String usual = System.setProperty("java.io.tmpdir", folder.toString());
        try {
            Probe probe = new Probe(open(files)).start();
            assertThat(folder).isNotEmptyDirectory();
            probe.close();
            files.put(Probe.LIBRARY, new byte[100]);
            try (Fmu broken = open(files)) {
                assertThatThrownBy(() -> new Probe(broken)).hasMessageContaining("cannot load " + Probe.LIBRARY);
            }
            assertThatThrownBy(() -> describedAs("<a>")).hasMessageContaining("is not well-formed XML");
            assertThatThrownBy(() -> Fmus.open("x.fmu", new ByteArrayInputStream(new byte[9])))
                    .hasMessageStartingWith("x.fmu: cannot be read as a zip archive");
            assertThat(folder).isEmptyDirectory();
        } finally {
            System.setProperty("java.io.tmpdir", usual);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"../out", "resources/../../out", "/out", "C:\\out", "resources\\..\\..\\out"})
    void refusesAnEntryThatLeavesItsFolder(String name) {
        assertThatThrownBy(() -> open(Map.of(name, new byte[1])))
                .hasMessage("probe.fmu: the entry \"" + name + "\" leads out of the archive's folder");
    }

    @Test
    void refusesAnExternalEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        assertThatThrownBy(() -> describedAs("<!DOCTYPE a [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><a>&e;</a>"))
                .hasMessageStartingWith("probe.fmu/modelDescription.xml:1: has a DOCTYPE");
    }

    @Test
    void refusesWhatIsPastALimitOfCountOrNesting() {
        Map<String, byte[]> files = Probe.files(2);
        for (int i = 0; i < 50_000; i++) {
            files.put("r/" + i, new byte[0]);
        }
        assertThatThrownBy(() -> open(files)).hasMessageEndingWith("has 50003 entries; the limit is 50000");
        assertThatThrownBy(() -> open(Map.of("a/".repeat(40) + "b", new byte[0])))
                .hasMessageEndingWith("nested deeper than the limit of 32");
        assertThatThrownBy(() -> describedAs("<a>".repeat(200))).hasMessageEndingWith("the limit of 100");
        assertThatThrownBy(() -> describedAs(
                        Probe.description(3).replace("Parameter\" start=\"2\"", "Parameter\" start=\"4000000000\"")))
                .hasMessageContaining("vector has a dimension of 4000000000");
    }

    @ParameterizedTest
    @CsvSource({"3000000000, unpacks to more than the limit of 2 GiB", "100, it is larger than the archive says"})
    void refusesAnEntryThatIsTooLargeOrLiesAboutItsSize(long statedSize, String message) {
        byte[] zip = Probe.zip(Map.of(XML, Probe.description(2).getBytes(UTF_8)));
        ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        // The end record gives the directory's place, and the first entry there has its unpacked size at 24.
        bytes.putInt(bytes.getInt(zip.length - 6) + 24, (int) statedSize);
        assertThatThrownBy(() -> Fmus.open("x.fmu", new ByteArrayInputStream(zip)))
                .hasMessageEndingWith(message);
    }

    @Property(tries = 300, seed = "1")
    void aDamagedDescriptionIsReadOrRefusedInOneLine(
            @ForAll @IntRange(min = 2, max = 3) int version,
            @ForAll @IntRange(max = 2000) int place,
            @ForAll @IntRange(min = 1, max = 12) int length) {
        String xml = new StringBuilder(Probe.description(version))
                .delete(place, place + length)
                .toString();
        try (Fmu fmu = describedAs(xml)) {
            assertThat(fmu.description().fmiVersion()).startsWith(version + ".");
        } catch (FmuException refusal) {
            assertThat(refusal.getMessage()).startsWith("probe.fmu/" + XML).doesNotContain("\n");
        }
    }
}
