package org.hres.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hres.cli.Hres;
import org.hres.run.Finished;
import org.hres.scenario.Scenario;
import org.hres.system.Engine;
import org.hres.system.FmuLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModalAnalysisTest {
    private static final String WIND = "components.wind.parameters.";

    @Test
    void aFreeShaftHasItsClosedFormMode() {
        ModalAnalysis analysis = analyse(
                "turbulence",
                "weather.wind=0",
                "components.wind.parameters={externalControl: true, steadyStart: false, initialRotorSpeed: 1}");

        Eigenmode shaft = ledBy(analysis, "wind.shaftTwist");
        assertThat(shaft.naturalFrequency()).isCloseTo(2.22293, within(5e-6));
        assertThat(shaft.dampingRatio()).isCloseTo(0.05002, within(5e-6));
        assertThat(shaft.states().get(0).share()).isCloseTo(0.5, within(1e-3));
        assertThat(analysis.idle()).contains("wind.energy");
    }

    @Test
    void afterADipTheShaftRingsAtItsMode(@TempDir Path folder) {
        Finished run = Finished.run(Finished.example("fault-ride-through"), folder);
        double[] time = run.column("time");
        double[] torque = run.column("wind.shaftTorque");
        double[] crests = IntStream.range(1, time.length - 1)
                .filter(i -> time[i] > 2 && torque[i] > torque[i - 1] && torque[i] > torque[i + 1])
                .mapToDouble(i -> time[i])
                .limit(9)
                .toArray();

        assertThat(8 / (crests[8] - crests[0]))
                .isCloseTo(
                        ledBy(analyse("fault-ride-through"), "wind.shaftTwist").frequency(), withinPercentage(2));
    }

    /** The roots of 2 H T s² + (2 H + D T) s + D + 1/R, where the store's synthetic inertia adds to H. */
    @Test
    void aConverterActsOnTheGridsModeThroughTheConnections() {
        String grid = "components.grid.parameters={systemPower: 100 MW, inertiaConstant: 4 s, "
                + "governorTimeConstant: 5 s, governorFastShare: 0}";
        String store = "components.battery={type: Storage, parameters: {maximumChargePower: 50 MW,"
                + " maximumDischargePower: 50 MW, capacity: 50 MWh, syntheticInertia: 4 s, inertiaFilterTime: 0.02 s},"
                + " inputs: {powerDemand: 1 MW}}";

        Eigenmode swing = ledBy(
                analyse("fault-ride-through", "components.wind=null", "weather=null", grid, store),
                "grid.speedDeviation");

        double inertia = 4 + 4 * 50 / 100.0;
        double natural = Math.sqrt((1 + 1 / 0.05) / (2 * inertia * 5));
        assertThat(swing.naturalFrequency()).isCloseTo(natural / (2 * Math.PI), withinPercentage(0.2));
        assertThat(swing.growthRate()).isCloseTo(-(2 * inertia + 5) / (4 * inertia * 5), withinPercentage(3));
    }

    @Test
    void theDamperAddsAboutAFifthToTheDampingRatio() {
        double with = ledBy(analyse("turbulence"), "wind.shaftTwist").dampingRatio();
        double without = ledBy(analyse("turbulence", WIND + "driveTrainDamper=false"), "wind.shaftTwist")
                .dampingRatio();

        assertThat(with - without).isCloseTo(0.2, within(0.01));
    }

    @Test
    void aFlexibleTurbinesDamperActsOnItsTrueShaftModeAndLeavesAllModesDamped() {
        String calm = WIND + "turbulenceIntensity=0";
        String even = WIND + "rotorShearExponent=0";
        String wind = "components.wind.inputs.windSpeed=9";
        ModalAnalysis with = analyse("fatigue", calm, even, wind, WIND + "driveTrainDamper=true");
        ModalAnalysis without = analyse("fatigue", calm, even, wind);

        assertThat(nearest(with, 1.74).dampingRatio() - nearest(without, 1.74).dampingRatio())
                .isCloseTo(0.2, within(0.04));
        assertThat(nearest(with, 3.77).dampingRatio())
                .isGreaterThan(0.9 * nearest(without, 3.77).dampingRatio());
        assertThat(with.modes()).allMatch(mode -> mode.dampingRatio() > 0);
    }

    @Test
    void theCommandSaysWhatIsLeftOutAndWhatIsNotAtRest() {
        assertThat(print("feeder-week")).contains("as they are not built in: network");
        assertThat(print("fault-ride-through")).contains("wind.shaftTwist 50 %").doesNotContain("Not at rest");
        assertThat(print("fault-ride-through", "--at", "2 s")).contains("Modes at t = 2 s", "Not at rest");
    }

    private static String print(String example, String... options) {
        StringWriter out = new StringWriter();
        String[] arguments = new String[options.length + 2];
        arguments[0] = "modes";
        arguments[1] = Finished.example(example).toString();
        System.arraycopy(options, 0, arguments, 2, options.length);
        assertThat(Hres.execute(new PrintWriter(out), new PrintWriter(out), arguments))
                .isZero();
        return out.toString();
    }

    private static Eigenmode nearest(ModalAnalysis analysis, double hertz) {
        return analysis.modes().stream()
                .filter(mode -> mode.frequency() > 0)
                .min(Comparator.comparingDouble(mode -> Math.abs(mode.naturalFrequency() - hertz)))
                .orElseThrow();
    }

    private static Eigenmode ledBy(ModalAnalysis analysis, String state) {
        return analysis.modes().stream()
                .filter(mode -> mode.states().stream()
                        .limit(2)
                        .anyMatch(share -> share.state().equals(state)))
                .findFirst()
                .orElseThrow();
    }

    private static ModalAnalysis analyse(String example, String... overrides) {
        Scenario scenario = Scenario.read(Finished.example(example), List.of(overrides));
        try (FmuLibrary library = new FmuLibrary(Engine.JVM)) {
            return ModalAnalysis.of(scenario.wire(library, 1, warning -> {}).system(), 0, Set.of(), warning -> {});
        }
    }
}
