package org.hres.fmu.converter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hres.fmi.component.Unit.ONE;

import org.hres.fmi.component.Component;
import org.hres.fmi.component.Condition;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.State;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;

class SleepingConverterTest {
    @Test
    void anAdaptiveSolverWithEventsGivesTheSameBitsAsWithNoConverter() {
        Bench bare = new Bench(new Spring());
        Bench converted = new Bench(new SpringWithConverter()).set("nominalFrequency", 50);
        for (int i = 0; i < 100; i++) {
            assertThat(converted.step(0.7).get("position"))
                    .isEqualTo(bare.step(0.7).get("position"));
        }
    }

    /** A mass on a spring that is stiffer on one side, so that error control and event search both matter. */
    private static class Spring extends Component {
        final State position = outputState("position", ONE, "Position");
        private final State speed = state("speed", ONE, "Speed");
        private final Condition stiff = condition("stiff", "On the stiff side");

        Spring() {
            super("Spring", "A spring for tests");
        }

        @Override
        public void configure(Resources resources) {}

        @Override
        public void start() {
            position.set(0.5);
        }

        @Override
        public void derivatives() {
            position.setDerivative(speed.get());
            speed.setDerivative((stiff.holds() ? -9 : -2) * position.get());
        }

        @Override
        public void conditions() {
            stiff.track(position.get());
        }

        @Override
        public void outputs() {}
    }

    private static final class SpringWithConverter extends Spring {
        private final GridConverter converter = new GridConverter(this);

        @Override
        public void configure(Resources resources) {
            converter.configure(1);
        }

        @Override
        public void start() {
            converter.start();
            super.start();
        }

        @Override
        public void derivatives() {
            super.derivatives();
            converter.derivatives(position.get());
        }

        @Override
        public void conditions() {
            super.conditions();
            converter.conditions();
        }
    }
}
