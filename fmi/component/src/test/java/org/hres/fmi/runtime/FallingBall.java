package org.hres.fmi.runtime;

import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Condition;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Integration;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Text;
import org.hres.fmi.component.Timer;
import org.hres.fmi.component.Unit;
import org.hres.fmi.component.Whole;

/** A ball dropped from 1 m, with a state event at each bounce, a clock, and a latch on an input. */
final class FallingBall extends Component {
    private final Real gravity = parameter("gravity", Unit.ONE, 2).positive().tunable();
    private final Choice<Integration.Method> solver =
            parameter("solver", Integration.Method.values(), Integration.Method.DORMAND_PRINCE);
    private final Text noteFile = fileParameter("noteFile");
    private final Real noteLength = calculated("noteLength", Unit.ONE);
    private final Real lift = input("lift", Unit.ONE, 0);
    private final State height = outputState("height", Unit.METRE, "Height");
    private final State speed = outputState("speed", Unit.METRE_PER_SECOND, "Speed");
    private final Real kineticEnergy = output("kineticEnergy", Unit.JOULE).dependsOn(speed);
    private final Condition below = condition("below", "Below the floor");
    private final Condition lifted = condition("lifted", "The lift is strong");
    private final Flag everLifted = memory("everLifted", false);
    private final Timer clock = timer("clock", "Next tick");
    private final Whole ticks = memory("ticks", 0);
    private final Real sample = memory("sample", Unit.ONE);
    private final Real startTime = memory("startTime", Unit.SECOND);

    FallingBall() {
        super("FallingBall", "A test model");
    }

    @Override
    public void configure(Resources resources) {
        noteLength.set(noteFile.get().isEmpty() ? 0 : resources.parse(noteFile, String::length));
    }

    @Override
    public void start() {
        height.set(1);
        startTime.set(time());
        clock.schedule(time() + 0.25);
    }

    @Override
    public void derivatives() {
        height.setDerivative(speed.get());
        speed.setDerivative(lift.get() - gravity.get());
    }

    @Override
    public void conditions() {
        below.track(-height.get());
        lifted.track(lift.get() - 5);
    }

    @Override
    public void outputs() {
        kineticEnergy.set(speed.get() * speed.get() / 2);
    }

    @Override
    public void update() {
        if (below.holds() && speed.get() < 0) {
            speed.set(-speed.get());
        }
        everLifted.set(everLifted.get() || lifted.holds());
        if (clock.isDue()) {
            ticks.set(ticks.get() + 1);
            sample.set(lift.get());
            clock.schedule(startTime.get() + 0.25 * (ticks.get() + 1));
        }
    }

    @Override
    public Integration integration() {
        return new Integration(solver.get(), 0.1);
    }
}
