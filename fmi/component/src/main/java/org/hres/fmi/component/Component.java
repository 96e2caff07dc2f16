package org.hres.fmi.component;

/**
 * A model that becomes an FMU. A subclass has a public constructor without arguments, is listed in
 * {@code META-INF/services}, declares its variables as fields, and gives its equations in the methods below. Model
 * Exchange and Co-Simulation, native or in the JVM, all run these same methods.
 *
 * <p>All that changes during a run lives in declared variables, which makes saved state complete. Other fields hold
 * only what {@link #configure} builds from the parameters, or a cache that cannot change a result by one bit.
 * {@link #derivatives}, {@link #conditions}, {@link #outputs} and {@link #details} are pure: they are called in any
 * order, at trial states, and none may rely on another having run. They are the hot path, and should not allocate.
 *
 * <p>Any method refuses bad values with an {@link IllegalArgumentException}, whose message the user reads.
 */
public abstract class Component extends Part {
    private final String name;
    private final String description;

    /**
     * Names the FMU.
     *
     * @param name the model identifier, a valid C name
     * @param description one sentence
     */
    protected Component(String name, String description) {
        this.name = name;
        this.description = description;
    }

    /**
     * Builds the model from the parameters. Runs before the start, and again when a tunable parameter changes or a
     * state with other parameters is restored, so it leaves states and memories alone.
     */
    public abstract void configure(Resources resources);

    /**
     * Gives states, memories and timers their first values, from parameters and inputs. They hold their declared
     * values on entry, and no condition holds yet. An event follows at once.
     */
    public void start() {}

    /** Sets the derivative of every active state. */
    public void derivatives() {}

    /** Tracks the margin of every condition in use. */
    public void conditions() {}

    /** Sets every output that is not a state, a memory or a detail. */
    public abstract void outputs();

    /**
     * Sets the outputs that are marked as a {@link Variable#detail()}: those that cost much, and that a master does
     * not read at every step. The other outputs are up to date on entry; nothing else may be relied on.
     */
    public void details() {}

    /**
     * Acts on an event: the only place, after the start, where memories, timers and states may be assigned. Runs
     * after conditions change, when a timer is due, and when a discrete input or a tunable parameter changes, and
     * again until nothing changes any more. Importers may add events at will, so with no cause it changes nothing.
     */
    public void update() {}

    /**
     * Raises the {@link Caveat} of each limit that the model is beyond. Runs when initialisation ends and after every
     * completed step, never at a solver's trial state, and changes no state or memory.
     *
     * @param step for how long the inputs were held, in s; 0 at the start and in Model Exchange
     */
    public void checkRange(double step) {}

    /** How Co-Simulation integrates the states. Asked after {@link #configure}. */
    public Integration integration() {
        return Integration.ADAPTIVE;
    }

    /**
     * Advances the states by a Co-Simulation step in closed form, with inputs held, in place of the solver. The
     * interval holds no time event, but state events within it are the component's to deal with; conditions are
     * brought up to date at its end. Within a long step it is asked again after each event and now and then, so a
     * model that has settled can skip the rest.
     *
     * @param interval in s, from {@link #time()}
     * @return false, with nothing changed, where the present model has no closed form
     */
    public boolean advance(double interval) {
        return false;
    }

    /** The run that tools offer by default, and that the FMU's reference result shows. */
    public Experiment experiment() {
        return new Experiment(60, 0.1);
    }

    /**
     * A run from time zero.
     *
     * @param stopTime in s
     * @param step the communication step in s
     */
    public record Experiment(double stopTime, double step) {}

    public final String name() {
        return name;
    }

    public final String description() {
        return description;
    }

    public final Declarations declarations() {
        return declarations;
    }
}
