package org.hres.fmi.binary;

import static org.hres.fmi.ffi.Memory.RAW;

import java.util.List;
import org.hres.fmi.description.ClockEntry;
import org.hres.fmi.description.ClockEntry.Timing;
import org.hres.fmi.description.Manifest;
import org.hres.fmi.exchange.Instants;
import org.hres.fmi.ffi.Function;
import org.hres.fmi.ffi.Memory;
import org.hres.fmi.importer.FmuException;

/** When an instance's clocks tick. All that changes is in one array, which is saved with the FMU's state. */
final class Clocks {
    private static final int NOT_YET_KNOWN = 0;
    private static final int CHANGED = 2;

    // The state's places: the time and the FMU's own next event, and then these for each clock.
    private static final int NOW = 0;
    private static final int ANNOUNCED = 1;
    private static final int ORIGIN = 2;
    private static final int INTERVAL = 3;
    private static final int TICKS = 4;
    private static final int PER_CLOCK = 3;

    final ClockedValues values;
    private final Session session;
    private final List<ClockEntry> clocks;
    private final double[] state;
    private final boolean[] active;
    private final long reference;
    private final long number;
    private final long flag;

    Clocks(Session session, ClockedValues values) {
        this.session = session;
        this.values = values;
        clocks = session.manifest.clocks();
        state = new double[ORIGIN + PER_CLOCK * clocks.size()];
        active = new boolean[clocks.size()];
        reference = session.memory.allocate(3 * Memory.WORD);
        number = reference + Memory.WORD;
        flag = number + Memory.WORD;
    }

    /** Refuses an FMU whose clocks would never tick. */
    static void requireRunnable(Manifest manifest) {
        for (ClockEntry clock : manifest.clocks()) {
            if (clock.timing() == Timing.TRIGGERED) {
                throw new FmuException("its input clock " + clock.name()
                        + " has to be triggered from outside, which HRES cannot do; export it with a periodic clock");
            }
            if (!manifest.exchange() && !manifest.eventMode()) {
                throw new FmuException(
                        "its clock " + clock.name() + " needs Event Mode, which its Co-Simulation does not offer");
            }
        }
    }

    boolean exist() {
        return !clocks.isEmpty();
    }

    double[] state() {
        return state;
    }

    double now() {
        return state[NOW];
    }

    void moveTo(double time) {
        state[NOW] = time;
    }

    /** Schedules the first ticks, at the end of Initialization Mode. */
    void start() {
        for (int i = 0; i < clocks.size(); i++) {
            ClockEntry clock = clocks.get(i);
            schedule(i, Double.POSITIVE_INFINITY, 0);
            if (isPeriodic(clock)) {
                boolean stated = clock.interval().isPresent();
                double shift = stated ? clock.shift() : askShift(clock);
                schedule(i, now() + shift, stated ? clock.interval().getAsDouble() : askPeriod(clock));
            } else if (clock.timing() != Timing.OWN && askInterval(clock) != NOT_YET_KNOWN) {
                schedule(i, now() + RAW.getDouble(number), 0);
            }
        }
    }

    /** Before a round of an event: activates the clocks that are due, and passes the values of all active ones. */
    void tick() {
        for (int i = 0; i < clocks.size(); i++) {
            active[i] = isDue(next(i));
            if (active[i]) {
                RAW.putByte(flag, (byte) 1);
                call("SetClock", clocks.get(i), flag, 0);
                values.give(clocks.get(i));
                state[TICKS + PER_CLOCK * i]++;
                if (!isPeriodic(clocks.get(i))) {
                    schedule(i, Double.POSITIVE_INFINITY, 0);
                }
            }
        }
        for (int i = 0; i < clocks.size(); i++) {
            ClockEntry clock = clocks.get(i);
            if (clock.timing() == Timing.OWN) {
                call("GetClock", clock, flag, 0);
                active[i] = RAW.getByte(flag) != 0;
                if (active[i]) {
                    values.give(clock);
                }
            }
            if (active[i]) {
                values.take(clock);
            }
        }
    }

    /**
     * After that round: takes up new intervals, and says whether a clock is due again at once.
     *
     * @param announced the time of the FMU's own next event, or positive infinity
     */
    boolean review(double announced) {
        // Some FMUs go on announcing a time event that has passed.
        state[ANNOUNCED] = announced > now() ? announced : Double.POSITIVE_INFINITY;
        boolean again = false;
        for (int i = 0; i < clocks.size(); i++) {
            ClockEntry clock = clocks.get(i);
            if (clock.timing() == Timing.TUNABLE && clock.interval().isEmpty()) {
                double period = askInterval(clock) == CHANGED ? period(clock) : state[INTERVAL + PER_CLOCK * i];
                if (period != state[INTERVAL + PER_CLOCK * i]) {
                    schedule(i, now() + period, period);
                }
            } else if (clock.timing() == Timing.CHANGING
                    ? active[i] && askInterval(clock) != NOT_YET_KNOWN
                    : clock.timing() == Timing.COUNTDOWN && askInterval(clock) == CHANGED) {
                schedule(i, now() + RAW.getDouble(number), 0);
            }
            again |= isDue(next(i));
        }
        return again;
    }

    /** The time in s of the next tick or announced event, or positive infinity. */
    double nextEvent() {
        double next = state[ANNOUNCED];
        for (int i = 0; i < clocks.size(); i++) {
            next = Math.min(next, next(i));
        }
        return next;
    }

    boolean isDue(double time) {
        return time <= now() + Instants.resolution(now());
    }

    /** A product, since a sum of periods would drift. */
    private double next(int clock) {
        int offset = PER_CLOCK * clock;
        return state[ORIGIN + offset] + state[TICKS + offset] * state[INTERVAL + offset];
    }

    private void schedule(int clock, double first, double period) {
        int offset = PER_CLOCK * clock;
        state[ORIGIN + offset] = first;
        state[INTERVAL + offset] = period;
        state[TICKS + offset] = 0;
    }

    private static boolean isPeriodic(ClockEntry clock) {
        return clock.timing() == Timing.CONSTANT || clock.timing() == Timing.FIXED || clock.timing() == Timing.TUNABLE;
    }

    private double askShift(ClockEntry clock) {
        call("GetShiftDecimal", clock, number, 0);
        return RAW.getDouble(number);
    }

    private double askPeriod(ClockEntry clock) {
        askInterval(clock);
        return period(clock);
    }

    private double period(ClockEntry clock) {
        double period = RAW.getDouble(number);
        if (!(period > 0 && Double.isFinite(period))) {
            throw new FmuException("it gives " + period + " s as the interval of its clock " + clock.name());
        }
        return period;
    }

    /** Gives the qualifier, and leaves the interval at {@link #number}. */
    private int askInterval(ClockEntry clock) {
        call("GetIntervalDecimal", clock, number, flag);
        return RAW.getInt(flag);
    }

    private void call(String name, ClockEntry clock, long first, long second) {
        Function function = session.function(name, "wwwww");
        long instance = session.pointer();
        RAW.putInt(reference, clock.valueReference());
        session.check(function, function.call(instance, reference, 1, first, second));
    }
}
