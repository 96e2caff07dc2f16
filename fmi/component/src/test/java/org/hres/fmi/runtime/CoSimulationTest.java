package org.hres.fmi.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoSimulationTest {
    private final Bench ball = new Bench(new FallingBall());

    @ParameterizedTest
    @ValueSource(strings = {"dormandPrince", "rungeKutta4"})
    void bouncesWithinOneStepFollowTheParabola(String solver) {
        ball.set("solver", solver).set("gravity", 8).step(3.3);

        assertThat(ball.get("height")).isCloseTo(1 - 4 * 0.3 * 0.3, within(1e-7));
        assertThat(ball.get("ticks")).isEqualTo(13);
    }

    @Test
    void shortStepsMeetTheBouncesAsOneLongStepDoes() {
        ball.set("gravity", 8).run(3.3, 0.03);

        assertThat(ball.get("height")).isCloseTo(1 - 4 * 0.3 * 0.3, within(1e-7));
    }

    @Test
    void readingBetweenTwoSetsLeavesNoTrace() {
        ball.start().set("lift", 9);
        assertThat(ball.get("everLifted")).isOne();

        ball.set("lift", 0).step(0.1);

        assertThat(ball.get("everLifted")).isZero();
    }

    @Test
    void timerAtACommunicationPointSamplesTheNewInput() {
        ball.step(0.25).set("lift", 1).step(0.1);

        assertThat(ball.get("sample")).isOne();
    }

    @Test
    void tunedParameterActsFromThenOn() {
        ball.step(0.1).set("gravity", 4).step(0.1);

        assertThat(ball.get("speed")).isCloseTo(-0.6, within(1e-12));
        assertThatThrownBy(() -> ball.set("solver", "rungeKutta4")).hasMessage("cannot set solver in step mode");
    }

    @Test
    void refusedValueIsNamedAndChangesNothing() {
        assertThatThrownBy(() -> ball.set("lift", Double.NaN)).hasMessage("lift is NaN; it must be a finite number");
        assertThatThrownBy(() -> ball.set("gravity", 0)).hasMessage("gravity is 0; it must be above 0");

        assertThat(ball.step(0.5).get("speed")).isCloseTo(-1, within(1e-12));
    }

    @Test
    void roundedTimesLateInAYearDoNotDriftButAJumpIsRefused() {
        double year = 31_536_000;
        Instance instance = ball.set("gravity", 1e-3).instance();
        instance.setUpExperiment(0, year, Double.POSITIVE_INFINITY);
        ball.start();
        for (int i = 0; i < 600; i++) {
            instance.coSimulation().doStep(year + Math.round(i / 60e-6) * 1e-6, 0.016667, false);
        }

        assertThat(ball.get("speed")).isCloseTo(-0.01, within(2e-9));
        assertThatThrownBy(() -> instance.coSimulation().doStep(year + 10.001, 1 / 60.0, false))
                .hasMessageContaining("but the FMU is at");
    }

    @Test
    void hugeStepFailsAndResetRecovers() {
        ball.set("solver", "rungeKutta4");
        assertThatThrownBy(() -> ball.step(1e12)).hasMessageContaining("take shorter steps");
        assertThatThrownBy(() -> ball.step(1)).hasMessageContaining("after a failed step");

        ball.instance().reset();
        ball.instance().enterInitializationMode();

        assertThat(ball.step(0.5).get("height")).isCloseTo(0.75, within(1e-12));
    }

    @Test
    void earlyReturnStopsAtTheTimeEvent() {
        Instance instance = new Instance(new FallingBall(), Instance.Kind.CO_SIMULATION_WITH_EVENTS, path -> null, "");
        instance.enterInitializationMode();
        instance.exitInitializationMode();
        instance.coSimulation().enterStepMode();

        assertThat(instance.coSimulation().doStep(0, 1, true)).isFalse();
        assertThat(instance.time()).isEqualTo(0.25);
        assertThat(instance.coSimulation().eventHandlingNeeded()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void filesAreReadInAnyCommonEncoding(String encoding, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("note.txt"), "25 °C", Charset.forName(encoding));

        assertThat(ball.set("noteFile", file.toString()).get("noteLength")).isEqualTo(5);
    }
}
