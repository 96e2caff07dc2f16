package org.hres.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            capacity: 1500 kW         | 6: battery.capacity is "1500 kW", a power; it needs an energy, such as 1500 kWh
            capacty: 1 kWh            | 6: battery.capacty is not a parameter of Storage; did you mean "capacity"?
            initialStateOfCharge: 50  | 6: battery.initialStateOfCharge is "50", but it must be at most 1
            maximumStateOfCharge: 0.1 | 6: battery: minimumStateOfCharge
            model: energi             | 6: battery.model is "energi", which is not known; did you mean "energy"?
            storedEnergy: 1 kWh       | 6: battery.storedEnergy is not a parameter of Storage
            capacity:                 | 6: battery.capacity has no value
            """)
    void aBadParameterGivesOneLineWithItsPlace(String line, String message) throws IOException {
        Path file = Files.writeString(
                folder.resolve("plant.yaml"),
                "time: {duration: 1 h, step: 1 min}\ncomponents:\n  battery:\n    type: Storage\n    parameters:\n      "
                        + line + "\n  dispatch: {type: Dispatch}\n");

        assertRefused(
                Invocation.of("run", file.toString(), "--engine", "jvm", "--out", out().toString()),
                "plant.yaml:" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time.stpe=1 s                                   | did you mean "step"?
            time.step=7 min                                 | not a whole number of steps of 420 s
            time.step=1 us                                  | more than 2000000000 steps
            time=null                                       | time.step is missing
            components.wind.type=Turbine                    | did you mean "WindTurbine"?
            components.wind.fmu=nowhere.fmu                 | there is no file nowhere.fmu
            components.wind.parameters.cpTableFile=none.txt | there is no file none.txt
            components.wind.preset=nrel5mw                  | did you mean "nrel-5mw"?
            components.wind.step=20 min                     | whole multiple or a whole fraction
            components.batery=null                          | did you mean "battery"?
            weather.wind=null                               | the weather has no wind
            connections=[wind.energy -> battery.powerDemand]| wind.energy is an energy (J), but battery.powerDemand needs a power
            connections=[wnd.power -> battery.powerDemand]  | there is no component "wnd"; did you mean "wind"?
            events=[{at: 0 s, set: {battery.model: energy}}]| not an input or a tunable parameter
            record.variables=wind.powr                      | did you mean "wind.power"?
            formatVersion=2                                 | must be at most 1
            nothing                                         | key.path=value
            """)
    void aBadOverrideGivesOneLine(String override, String message) {
        assertRefused(Invocation.onExample("run", "case-study", out(), "--set", override), message);
    }

    @Test
    void aMissingFileGivesOneLine() {
        assertRefused(Invocation.onExample("run", "nothing", out()), "nothing.yaml");
        assertRefused(Invocation.onExample("run", "measured-year", out()), "--set weather.file=");
        assertRefused(Invocation.onExample("run", "measured-year", out(), "--set", "weather.file=no.csv"), "no.csv");
    }

    @Test
    void aMistypedCommandOrOptionGivesOneLine() {
        assertRefused(Invocation.of("rnu"), "rnu");
        assertRefused(Invocation.of("run", "a.yaml", "--engin", "jvm"), "--engin");
        assertRefused(Invocation.onExample("run", "gust", out(), "--stop-at", "5 kW"), "it needs a time");
    }

    private void assertRefused(Invocation call, String message) {
        assertThat(call.err()).hasLineCount(1).contains(message);
        assertThat(call.status()).isEqualTo(2);
        assertThat(out()).doesNotExist();
    }

    private Path out() {
        return folder.resolve("out");
    }
}
