package org.hres.fmi.exchange;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.Simulator.Channel;

/** Sets some variables only in an event, and makes one when any of them changes. */
public final class EventChannel implements Channel {
    /** The instance that the variables belong to. */
    public interface Events {
        /** Whether initialisation is over. */
        boolean isRunning();

        /** Makes a change in Event Mode, and handles the event. It does nothing once the FMU has asked to end. */
        void inEvent(Runnable change);
    }

    private final Events events;
    private final Channel all;
    private final Channel others;
    private final boolean[] needsEvent;
    private final double[] scratch;

    /** Takes the maker of plain channels, and the test for the variables that need an event. */
    public EventChannel(
            Events events,
            Function<List<ModelVariable>, Channel> plain,
            List<ModelVariable> variables,
            Predicate<ModelVariable> eventful) {
        this.events = events;
        needsEvent = new boolean[variables.size()];
        for (int i = 0; i < needsEvent.length; i++) {
            needsEvent[i] = eventful.test(variables.get(i));
        }
        all = plain.apply(variables);
        others = plain.apply(variables.stream().filter(eventful.negate()).toList());
        scratch = new double[variables.size()];
    }

    @Override
    public void read(double[] values, int offset) {
        all.read(values, offset);
    }

    @Override
    public void write(double[] values, int offset) {
        if (!events.isRunning()) {
            all.write(values, offset);
            return;
        }
        all.read(scratch, 0);
        int count = 0;
        for (int i = 0; i < scratch.length; i++) {
            if (!needsEvent[i]) {
                scratch[count++] = values[offset + i];
            } else if (scratch[i] != values[offset + i]) {
                events.inEvent(() -> all.write(values, offset));
                return;
            }
        }
        others.write(scratch, 0);
    }
}
