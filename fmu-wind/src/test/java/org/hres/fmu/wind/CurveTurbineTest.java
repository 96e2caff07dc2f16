package org.hres.fmu.wind;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTurbineTest {
    private static Bench caseStudy(double wind) throws IOException {
        return Turbines.preset("geared-1mw", wind);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 0, parked",
        "10, 399625, producing",
        "16, 1e6, producing",
        "25, 1e6, producing",
        "25.01, 0, stormShutdown"
    })
    void followsTheWindAtOnce(double wind, double power, String state) throws IOException {
        Bench turbine = caseStudy(30).step(900).set("windSpeed", wind);
        assertThat(turbine.get("power")).isCloseTo(power, within(0.5));
        assertThat(turbine.step(3600).get("energy") / 3600).isCloseTo(power, within(0.5));
        assertThat(turbine.text("operatingState")).isEqualTo(state);
    }

    @Test
    void givesThePublishedMeanUnderAWeibullWind() throws IOException {
        Bench turbine = caseStudy(0).start();
        double mean = 0;
        for (int bin = 0; bin < 3000; bin++) {
            double share = exceedance(bin / 100.0) - exceedance((bin + 1) / 100.0);
            mean += share * turbine.set("windSpeed", (bin + 0.5) / 100).get("power");
        }
        assertThat(mean).isCloseTo(171_417, within(1.0));
    }

    @Test
    void bothShearLawsRaiseAMeasuredWindToTheHub() {
        Bench powerLaw = Turbines.standard(5).set("measurementHeight", 10).set("shearExponent", 0.5);
        assertThat(powerLaw.start().get("hubWindSpeed")).isCloseTo(15, within(1e-12));
        Bench logarithmic = Turbines.standard(5).set("measurementHeight", 9).set("shearLaw", "logarithmic");
        assertThat(logarithmic.set("roughnessLength", 0.09).start().get("hubWindSpeed"))
                .isCloseTo(7.5, within(1e-12));
    }

    @Test
    void thinAirCountsAsASlowerWindOfTheSamePower() throws IOException {
        assertThat(caseStudy(12.5).set("airDensity", 1.225 * 0.512).start().get("power"))
                .isCloseTo(399_625, within(0.5));
    }

    @Test
    void readsACurveFileOnlyAsAPowerCurve(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("curve.csv"), "v [m/s];P [kW]\n2,5;1\n10;400\n", UTF_16)
                .toString();
        assertThat(caseStudy(20).set("powerCurveFile", file).start().get("power"))
                .isEqualTo(4e5);
        assertThatThrownBy(
                        () -> Turbines.standard(10).set("powerCurveFile", file).start())
                .hasMessageContaining("driveTrain must be powerCurve");
    }

    private static double exceedance(double wind) {
        return Math.exp(-Math.pow(wind / 6.615145, 1.710018));
    }
}
