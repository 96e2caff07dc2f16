package org.hres.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.hres.input.InputException;
import org.hres.series.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherTest extends WithFiles {
    @Test
    void theWindComesFromTheHeightNearestTheHub() {
        write("w.csv", "time,WS_10m_Avg,Wind speed (80 m)\n0,4,7\n600,4,7\n");
        Draw draw = whole(read("weather: {file: w.csv}"));
        assertThat(draw.wind(30).orElseThrow().height()).hasValue(10);
        assertThat(draw.wind(60).orElseThrow().speed().mean(0, 600)).isEqualTo(7);
        assertThat(draw.statistics().windHeight()).hasValue(10.0);
        assertThat(draw.statistics().meanWindSpeed()).hasValue(4.0);
    }

    @Test
    void airDensityFollowsTheStandardAtmosphere() {
        write("w.csv", "time,wind,pressure [hPa],temperature at 0 m [C]\n0,5,1013.25,15\n600,5,1013.25,15\n");
        Draw draw = whole(read("weather: {file: w.csv}"));
        assertThat(draw.airDensity(0).orElseThrow().mean(0, 600)).isCloseTo(1.2250, within(1e-4));
        assertThat(draw.airDensity(1000).orElseThrow().mean(0, 600)).isCloseTo(1.1117, within(1e-4));
    }

    @Test
    void columnsAreNamedWhereTheyAreNotRecognised() {
        write("w.csv", "Zeit;Anemo 1;Luft\n0;36;68\n600;36;68\n");
        Draw draw = whole(read("""
                weather:
                  file: w.csv
                  timeColumn: zeit
                  columns:
                    windSpeed: {name: anemo 1, unit: km/h, height: 50 m}
                    ambientTemperature: {name: Luft, unit: degF}
                """));
        assertThat(draw.statistics().meanWindSpeed()).hasValueCloseTo(10.0, within(1e-12));
        assertThat(draw.statistics().meanAmbientTemperature()).hasValueCloseTo(293.15, within(1e-12));
        assertThat(draw.wind(90).orElseThrow().height()).hasValue(50);
    }

    @Test
    void aColumnThatOnlyLooksLikeWeatherCanBeIgnored() {
        write("w.csv", "time,wind,pressure [bar]\n0,5,180\n600,5,180\n");
        assertThatThrownBy(() -> read("weather: {file: w.csv}")).hasMessageContaining("w.csv:2");
        assertThat(wind(read("weather: {file: w.csv, columns: {pressure: none}}"))
                        .mean(0, 600))
                .isEqualTo(5);
    }

    @Test
    void aBareListOfLoadsTakesAnIntervalAUnitAndAScale() {
        write("l.txt", "1\n2\n3\n");
        Signal load = whole(read("load: {file: l.txt, interval: 1 h, unit: kW, scale: 2}"))
                .load()
                .orElseThrow();
        assertThat(hours(load, 3)).containsExactly(2000, 4000, 6000);
        assertThat(read("load: {file: l.txt, interval: 1 h}").warnings(3600))
                .singleElement()
                .asString()
                .contains("load.unit");
    }

    @Test
    void sunlightThatMissesNoonRaisesAWarning() {
        writeHours("w.csv", "time,ghi", "2024-04-08T00:00", 15 * 24, row -> row % 24 >= 8 && row % 24 < 16 ? 500 : 0);
        String scenario = "weather: {file: w.csv, site: {latitude: 40, longitude: -75}, timeZone: %s}";
        assertThat(read(scenario.formatted("-05:00")).warnings(3600)).isEmpty();
        assertThat(read(scenario.formatted("UTC")).warnings(3600))
                .singleElement()
                .asString()
                .contains("300 min before");
    }

    @Test
    void aLevelMountingLeavesGeneratedSunlightAsItIs() {
        Draw draw =
                read("weather: {start: 2024-03-20 00:00Z, site: {latitude: 50, longitude: 0}, irradiance: {sunnyDay: {peak: 600}}}")
                        .draw(DAY, HOUR, 1);
        double level = draw.irradiance(setting("{tilt: 0, incidenceLoss: none, skyModel: isotropic}"))
                .orElseThrow()
                .mean(0, DAY);
        assertThat(level).isCloseTo(600 / Math.PI, within(1e-9));
        assertThat(draw.irradiance(setting("tilt: 50 deg")).orElseThrow().mean(0, DAY))
                .isGreaterThan(1.2 * level);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "weather: {file: } | pass --set weather.file=",
                "weather: {file: none.csv} | none.csv: no such file",
                "weather: {temperature: 25} | between 180 and 340 K",
                "weather: {file: w.csv, timeZone: Mars} | not a zone",
                "weather: {file: w.csv, columns: {windSpeed: gusts}} | there is no column \"gusts\"",
                "weather: {file: w.csv, columns: {windSpeed: b}} | w.csv:2: column \"b\" is 400 m/s",
                "weather: {file: w.csv, wind: {column: b}} | applies to a file beside it",
                "weather: {wind: {constant: 5, weibull: {mean: 5}}} | both constant and weibull",
                "weather: {wind: {constant: 5, turbulence: {}}} | either intensity or category",
                "load: {file: w.csv} | name one in load.column"
            })
    void aFaultIsNamedWithItsRemedy(String scenario, String message) {
        write("w.csv", "time,irradiance,b\n0,1,400\n600,2,400\n");
        assertThatThrownBy(() -> read(scenario))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void irradianceInThePlaneIsNeverTiltedAgain() {
        write("w.csv", "time,irradiance\n0,100\n600,200\n");
        assertThatThrownBy(() -> whole(read("weather: {file: w.csv}")).irradiance(setting("tilt: 30 deg")))
                .hasMessageContaining("columns.ghi");
    }
}
