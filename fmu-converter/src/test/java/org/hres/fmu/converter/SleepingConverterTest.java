package org.hres.fmu.converter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hres.fmi.component.Unit.ONE;

import org.hres.fmi.component.Component;
import org.hres.fmi.component.Condition;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.State;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;

class SleepingConverterTest {
    @Test
    void anAdaptiveSolverWithEventsGivesTheSameBitsAsWithNoConverter() {
        Bench bare = new Bench(new BareSpring());
        Bench converted = new Bench(new SpringWithConverter()).set("nominalFrequency", 50);
        for (int i = 0; i < 100; i++) {
            assertThat(converted.step(0.7).get("position"))
                    .isEqualTo(bare.step(0.7).get("position"));
        }
    }

    /** A mass on a spring that is stiffer on one side, so that error control and event search both matter. */
    private static final class Spring extends Part {
        private final State position = outputState("position", ONE, "Position");
        private final State speed = state("speed", ONE, "Speed");
        private final Condition stiff = condition("stiff", "On the stiff side");

        Spring(Part owner) {
            super(owner);
        }

        void start() {
            position.set(0.5);
        }

        void derivatives() {
            position.setDerivative(speed.get());
            speed.setDerivative((stiff.holds() ? -9 : -2) * position.get());
        }

        void conditions() {
            stiff.track(position.get());
        }
    }

    private static final class BareSpring extends Component {
        private final Spring spring = new Spring(this);

        BareSpring() {
            super("BareSpring", "A spring for tests");
        }

        @Override
        public void configure(Resources resources) {}

        @Override
        public void start() {
            spring.start();
        }

        @Override
        public void derivatives() {
            spring.derivatives();
        }

        @Override
        public void conditions() {
            spring.conditions();
        }

        @Override
        public void outputs() {}
    }

    private static final class SpringWithConverter extends ConverterComponent {
        private final Spring spring = new Spring(this);
        private final GridConverter converter = new GridConverter(this);

        SpringWithConverter() {
            super("SpringWithConverter", "A spring whose position stands for a power");
        }

        @Override
        protected GridConverter converter() {
            return converter;
        }

        @Override
        protected double configureSource(Resources resources) {
            return 1;
        }

        @Override
        protected void startSource() {
            spring.start();
        }

        @Override
        protected double sourceDerivatives() {
            spring.derivatives();
            return spring.position.get();
        }

        @Override
        protected void sourceConditions() {
            spring.conditions();
        }

        @Override
        public void outputs() {}

        @Override
        protected double sourceDetails() {
            return spring.position.get();
        }

        @Override
        protected double powerAtSetPoint() {
            return spring.position.get();
        }

        @Override
        protected boolean hasClosedForm() {
            return false;
        }

        @Override
        protected double advanceSource(double gone, double duration) {
            throw new AssertionError("the spring has no closed form");
        }
    }
}
