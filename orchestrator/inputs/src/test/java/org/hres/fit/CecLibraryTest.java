package org.hres.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hres.fmi.runtime.Bench;
import org.hres.fmu.pv.PvArray;
import org.hres.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CecLibraryTest {
    private static final String INVERTERS = """
            Name,Vac,Pso,Paco,Pdco,Vdco,C0,C1,C2,C3,Pnt,Mppt_low,Mppt_high
            Units,V,W,W,W,V,1/W,1/V,1/V,1/V,W,V,V
            [0],ac,pso,paco,pdco,vdco,c0,c1,c2,c3,pnt,low,high
            Acme: A-300 [240V],240,2.5,300,312.5,40,-0.00004,-0.0001,0.002,-0.01,0.25,30,50
            Acme: A-5.0,240,20,5000,5200,400,-0.000004,0,0,0,1.5,300,500
            Acme: A-50,240,1,50,53,20,-0.0004,0,0,0,0.1,15,25
            """;

    @TempDir
    private Path folder;

    private Path inverters() throws IOException {
        return Files.writeString(folder.resolve("inverters.csv"), INVERTERS);
    }

    private static Bench oneModule(Map<String, String> parameters) {
        Bench bench = new Bench(new PvArray()).set("modulesInSeries", 1).set("stringsInParallel", 1);
        parameters.forEach((name, value) -> {
            switch (name) {
                case "inverterModel" -> bench.set(name, value);
                case "fitFromDatasheet" -> bench.set(name, Boolean.parseBoolean(value));
                default -> bench.set(name, Double.parseDouble(value));
            }
        });
        return bench;
    }

    @Test
    void anInverterClipsAtItsRatingAndDrawsItsTareAtNight() throws IOException {
        Bench bench = oneModule(CecLibrary.inverter(inverters(), "Acme: A-300 [240V]"))
                .set("thermalModel", "measured")
                .set("irradiance", 1600)
                .start();

        assertThat(bench.get("power")).isEqualTo(300);
        assertThat(bench.set("irradiance", 0).get("power")).isEqualTo(-0.25);
    }

    @Test
    void aModuleGivesTheRatedPowerThatTheLibraryLists() {
        String data = System.getenv("HRES_REFERENCE_DATA");
        assumeTrue(data != null, "HRES_REFERENCE_DATA is not set");
        Path library = Path.of(data, "pv", "sam-library-cec-modules-2021-12-01_first200.csv");

        Bench bench = oneModule(CecLibrary.module(library, "Ablytek 6MN6A270")).start();

        assertThat(bench.get("peakPower")).isCloseTo(270.643, withinPercentage(0.02));
        assertThat(bench.get("cellTemperature")).isCloseTo(298.15 + 27.4 / 0.8, withinPercentage(1e-9));
    }

    @Test
    void pvlibsSpellingOfANameWillDoUnlessItFitsTwo() throws IOException {
        assertThat(CecLibrary.inverter(inverters(), "Acme__A_300__240V_")).containsEntry("sandiaDcPower", "312.5");
        assertThat(CecLibrary.inverter(inverters(), "Acme: A-50")).containsEntry("inverterRatedPower", "50");
        assertThatThrownBy(() -> CecLibrary.inverter(inverters(), "acme a50"))
                .hasMessageContaining("\"Acme: A-5.0\" on line 5, \"Acme: A-50\" on line 6");
    }

    @Test
    void anUnknownNameOrTheWrongLibraryIsExplained() {
        assertThatThrownBy(() -> CecLibrary.inverter(inverters(), "Acme: A-300 [208V]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the nearest are \"Acme: A-300 [240V]\"");
        assertThatThrownBy(() -> CecLibrary.module(inverters(), "Acme"))
                .hasMessageContaining("not a CEC module library");
    }
}
