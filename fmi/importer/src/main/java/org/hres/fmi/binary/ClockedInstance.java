package org.hres.fmi.binary;

import java.util.List;
import java.util.OptionalDouble;
import org.hres.fmi.exchange.EventChannel;
import org.hres.fmi.exchange.Instants;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.Simulator.Channel;

/** An instance of FMI 3.0 Co-Simulation that has clocks, and so runs with Event Mode. It rests in Step Mode. */
final class ClockedInstance extends Fmi3Instance implements EventChannel.Events {
    private final NativeEvents events;
    private boolean finished;

    ClockedInstance(Session session) {
        super(session);
        events = new NativeEvents(session, clocks);
    }

    @Override
    public void exitInitialization() {
        super.exitInitialization();
        finishEvent();
    }

    @Override
    public boolean step(double time, double stepSize) {
        double end = time + stepSize;
        clocks.moveTo(time);
        for (int crowded = 0; !finished && !clocks.isDue(end); ) {
            double from = clocks.now();
            boolean cut = clocks.nextEvent() < end - Instants.resolution(end);
            if (cut && !session.manifest.description().capabilities().canVaryStep()) {
                throw new FmuException("it has an event at t = " + clocks.nextEvent()
                        + " s, but cannot vary its step; choose a step that divides its clocks' intervals");
            }
            double target = cut ? clocks.nextEvent() : end;
            finished = !super.step(from, cut || from != time ? target - from : stepSize);
            clocks.moveTo(returnedEarly() || finished ? reached() : target);
            crowded = Instants.crowding(crowded, from, clocks.now());
            if (needsEvent() || clocks.isDue(clocks.nextEvent())) {
                inEvent(() -> {});
            }
        }
        return !finished;
    }

    @Override
    public OptionalDouble endTime() {
        return OptionalDouble.of(clocks.now());
    }

    @Override
    public boolean isRunning() {
        return session.isRunning();
    }

    @Override
    public void inEvent(Runnable change) {
        if (!finished) {
            events.enter();
            change.run();
            finishEvent();
        }
    }

    private void finishEvent() {
        finished = !events.settle(clocks.now());
        if (!finished) {
            session.call("EnterStepMode");
        }
    }

    @Override
    public Channel channel(List<ModelVariable> variables) {
        return new EventChannel(
                this,
                super::channel,
                variables,
                variable -> variable.variability() != ModelVariable.Variability.CONTINUOUS);
    }

    @Override
    public void setText(ModelVariable variable, String value) {
        if (!isRunning()) {
            super.setText(variable, value);
        } else if (!value.equals(text(variable))) {
            inEvent(() -> super.setText(variable, value));
        }
    }

    @Override
    public void restoreState() {
        super.restoreState();
        finished = false;
    }
}
