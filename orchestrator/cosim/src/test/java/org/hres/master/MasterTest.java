package org.hres.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.OptionalDouble;
import org.hres.input.InputException;
import org.hres.system.Algorithm.Order;
import org.hres.system.Member.Pace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MasterTest {
    @ParameterizedTest
    @CsvSource({"GAUSS_SEIDEL, true", "GAUSS_SEIDEL, false", "JACOBI, false"})
    void couplingErrorIsOfFirstOrder(Order order, boolean outputsFollowInputs) {
        Blocks coarse = spiral(outputsFollowInputs);
        Blocks fine = spiral(outputsFollowInputs);
        coarse.order = order;
        fine.order = order;

        double ratio = spiralError(coarse.run(2, 0.004), 2) / spiralError(fine.run(2, 0.001), 2);

        assertThat(Math.log(ratio) / Math.log(4)).isCloseTo(1, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void errorControlMeetsItsToleranceInFewerStepsThanAFixedStep(boolean outputsFollowInputs) {
        Blocks controlled = spiral(outputsFollowInputs);
        controlled.stepTolerance = OptionalDouble.of(1e-3);
        double error = spiralError(controlled.run(1, 1), 1);

        Blocks whole = spiral(outputsFollowInputs);
        whole.stepTolerance = OptionalDouble.of(1e-3);
        long steps = whole.run(20, 1).master.acceptedSteps() + whole.master.rejectedSteps();
        double fixedErrorAtTheSameCost = spiralError(spiral(outputsFollowInputs).run(1, 1.0 / (steps / 20)), 1);

        assertThat(error).isLessThan(1e-3);
        assertThat(fixedErrorAtTheSameCost).isGreaterThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void gaussSeidelPassesAValueDownAChainWithinTheStepWhateverTheListing(boolean outputsFollowInputs) {
        Blocks chain = chain(outputsFollowInputs).run(5, 1);

        assertThat(chain.get("last.y")).isEqualTo(4.5 * 2 * 3);
    }

    @Test
    void jacobiDelaysAValueByAStepForEachConnection() {
        Blocks chain = chain(true);
        chain.order = Order.JACOBI;

        assertThat(chain.run(5, 1).get("last.y")).isEqualTo(3.5 * 2 * 3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void algebraicLoopWithAGainAboveOneIsSolved(boolean outputsFollowInputs) {
        Blocks loop = loop(new Blocks(outputsFollowInputs, true), -3);
        loop.iterateLoops = true;

        loop.run(2, 1);

        assertThat(loop.get("one.y")).isCloseTo(1 / (1 + 3.0), within(1e-9));
        assertThat(loop.get("two.x")).isCloseTo(2 / (1 + 3.0), within(1e-9));
        assertThat(loop.warnings).isEmpty();
    }

    @Test
    void algebraicLoopThatIsNotIteratedIsReported() {
        assertThat(loop(new Blocks(true, true), 0.1).run(1, 1).warnings)
                .anyMatch(warning -> warning.contains("algebraic loop") && warning.contains("two.y"));
    }

    @Test
    void loopWithNoSolutionFailsWithItsTime() {
        Blocks loop = loop(new Blocks(true, true), 1);
        loop.iterateLoops = true;

        assertThatThrownBy(() -> loop.run(1, 1))
                .isInstanceOf(RunException.class)
                .hasMessageContaining("does not converge at t = 0 s");
    }

    @Test
    void fmuThatCannotSaveItsStateIsNamedWithWhatThatRulesOut() {
        Blocks iterated = loop(new Blocks(false, false), 0.5);
        iterated.iterateLoops = true;
        Blocks controlled = loop(new Blocks(false, false), 0.5);
        controlled.stepTolerance = OptionalDouble.of(0.1);

        assertThatThrownBy(() -> iterated.run(1, 1))
                .isInstanceOf(InputException.class)
                .hasMessage("test: one cannot save its state, which rules out iterating loops");
        assertThatThrownBy(() -> controlled.run(1, 1)).hasMessageEndingWith("rules out an error-controlled step");
    }

    @Test
    void slowMemberHoldsItsInputAndIntegratesAFeedExactly() {
        Blocks blocks = new Blocks(true, true)
                .add("clock", Map.of("b", 1.0, "u", 1.0), new Pace(1, 7))
                .add("sampler", Map.of("b", 1.0), new Pace(4, 1))
                .add("meter", Map.of("b", 1.0), new Pace(4, 1))
                .connect("clock.x", "sampler.u")
                .feed("meter.u", (from, to) -> (from + to) / 2)
                .run(10, 1);

        assertThat(blocks.get("sampler.x")).isCloseTo(0 * 4 + 4 * 4 + 8 * 2, within(1e-9));
        assertThat(blocks.get("meter.x")).isCloseTo(10 * 10 / 2.0, within(1e-9));
    }

    @Test
    void eventsActFromTheirStepOn() {
        Blocks blocks = new Blocks(true, true)
                .add("one", Map.of("b", 1.0))
                .event(2, "one.u", 1)
                .event(3, "one.b", 10)
                .run(5, 1);

        assertThat(blocks.get("one.x")).isCloseTo(1 + 2 * 10, within(1e-9));
    }

    @Test
    void failureNamesTheMemberTheTimeAndItsOwnWords() {
        Blocks blocks = new Blocks(true, true).add("one", Map.of()).feed("one.u", (from, to) -> from < 0.07 ? 0 : 1e9);

        assertThatThrownBy(() -> blocks.run(1, 0.01))
                .isInstanceOf(RunException.class)
                .hasMessageStartingWith("one failed at t = 0.07 s: ")
                .hasMessageContaining("u is 1000000000; it must be at most 1000000");
    }

    /** x' = -x + 2 y and y' = -y - 2 x, from (1, 0): x = exp(-t) cos 2t and y = -exp(-t) sin 2t. */
    private static Blocks spiral(boolean outputsFollowInputs) {
        return new Blocks(outputsFollowInputs, true)
                .add("one", Map.of("a", -1.0, "b", 2.0, "x0", 1.0))
                .add("two", Map.of("a", -1.0, "b", -2.0))
                .connect("one.x", "two.u")
                .connect("two.x", "one.u");
    }

    private static double spiralError(Blocks spiral, double time) {
        return Math.hypot(
                spiral.get("one.x") - Math.exp(-time) * Math.cos(2 * time),
                spiral.get("two.x") + Math.exp(-time) * Math.sin(2 * time));
    }

    private static Blocks chain(boolean outputsFollowInputs) {
        return new Blocks(outputsFollowInputs, true)
                .add("last", Map.of("d", 3.0))
                .add("first", Map.of("d", 2.0))
                .connect("first.y", "last.u")
                .feed("first.u", (from, to) -> (from + to) / 2);
    }

    /** y = 1 + gain × y. */
    private static Blocks loop(Blocks blocks, double gain) {
        return blocks.add("one", Map.of("c", 1.0, "d", gain))
                .add("two", Map.of("d", 1.0, "b", 1.0))
                .connect("one.y", "two.u")
                .connect("two.y", "one.u");
    }
}
