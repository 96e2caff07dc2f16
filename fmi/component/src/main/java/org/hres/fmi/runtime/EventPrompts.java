package org.hres.fmi.runtime;

import java.util.ArrayList;
import java.util.List;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Timer;
import org.hres.fmi.component.Variable;

/**
 * The event indicators that OpenModelica needs beside the component's own. It passes a Boolean input on only at an
 * event, so each is a real level here, true above one half. And with a late start it stays in event mode until some
 * indicator changes its sign, so one does just after the start.
 */
final class EventPrompts {
    private static final double THRESHOLD = 0.5;
    /** The delay of the first event, in resolutions of time. */
    private static final double DELAY = 10;

    private final Instance instance;
    private final List<Flag> flags = new ArrayList<>();
    private final double[] levels;
    private final int count;

    EventPrompts(Instance instance, List<Variable<?>> variables) {
        this.instance = instance;
        for (Variable<?> variable : variables) {
            if (variable instanceof Flag flag && instance.flavour.isLevel(flag)) {
                flags.add(flag);
            }
        }
        levels = new double[flags.size()];
        count = instance.flavour == Flavour.OPEN_MODELICA ? levels.length + 1 : 0;
        followFlags();
    }

    int count() {
        return count;
    }

    double level(Variable<?> flag) {
        return levels[flags.indexOf(flag)];
    }

    /** Between events the flag waits, so that a solver's trial steps change nothing discrete. */
    void setLevel(Variable<?> flag, double level) {
        if (!Double.isFinite(level)) {
            throw new IllegalArgumentException(flag.name() + " is " + level + "; it must be a finite number");
        }
        if (instance.mode != Mode.CONTINUOUS_TIME) {
            instance.access().set(flag, level > THRESHOLD ? 1 : 0);
        }
        levels[flags.indexOf(flag)] = level;
    }

    boolean isEventDue() {
        for (int i = 0; i < levels.length; i++) {
            if (flags.get(i).get() != levels[i] > THRESHOLD) {
                return true;
            }
        }
        return false;
    }

    /** At an event, gives each flag the value of its level. */
    void followLevels() {
        for (int i = 0; i < levels.length; i++) {
            setLevel(flags.get(i), levels[i]);
        }
    }

    /** A saved state holds the flags alone. */
    void followFlags() {
        for (int i = 0; i < levels.length; i++) {
            levels[i] = flags.get(i).number();
        }
    }

    void indicators(double[] values, int offset) {
        for (int i = 0; i < levels.length; i++) {
            values[offset + i] = levels[i] - THRESHOLD;
        }
        if (count > 0) {
            values[offset + levels.length] =
                    instance.time() - instance.startTime - DELAY * Timer.resolution(instance.startTime);
        }
    }
}
