package org.hres.fmi.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ModelExchangeTest {
    private final Instance instance = new Instance(new FallingBall(), Instance.Kind.MODEL_EXCHANGE, path -> null, "");
    private final ModelExchange ball = instance.modelExchange();
    private final double[] values = new double[2];

    @BeforeEach
    void start() {
        instance.enterInitializationMode();
        instance.exitInitializationMode();
        assertThat(ball.updateDiscreteStates().nextEventTime()).isEqualTo(0.25);
        ball.enterContinuousTimeMode();
    }

    @Test
    void crossingActsOnlyInEventMode() {
        ball.setContinuousStates(new double[] {-0.1, -2});
        ball.getEventIndicators(values);
        assertThat(values[0]).isPositive();
        ball.getDerivatives(values);
        assertThat(values).containsExactly(-2, -2);
        assertThat(ball.completedIntegratorStep()).isTrue();

        ball.enterEventMode();

        assertThat(ball.updateDiscreteStates().statesChanged()).isTrue();
        ball.getContinuousStates(values);
        assertThat(values).containsExactly(-0.1, 2);
    }

    @Test
    void directionalDerivativeMatchesCalculus() {
        ball.setContinuousStates(new double[] {1, 3});
        int[] unknowns = {reference("kineticEnergy"), reference("der(speed)")};
        int[] knowns = {reference("speed"), reference("lift")};

        instance.access().directionalDerivative(unknowns, knowns, new double[] {2, 5}, values);

        assertThat(values).containsExactly(new double[] {6, 5}, within(1e-8));
    }

    private static int reference(String name) {
        return name.hashCode() & Integer.MAX_VALUE;
    }
}
