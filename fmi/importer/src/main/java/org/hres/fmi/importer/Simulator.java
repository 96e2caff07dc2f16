package org.hres.fmi.importer;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One instance of an FMU, seen as Co-Simulation. The caller keeps to FMI's order: set parameters, enter
 * initialisation, set inputs and read outputs, exit initialisation, then set, step and read. Every method throws
 * {@link FmuException} when the FMU refuses. For one thread at a time.
 */
public interface Simulator extends AutoCloseable {
    void enterInitialization(double startTime, double stopTime, OptionalDouble tolerance);

    void exitInitialization();

    /** Prepares numeric variables, of any mix of types, to be read or written together with no look-up. */
    Channel channel(List<ModelVariable> variables);

    String text(ModelVariable variable);

    void setText(ModelVariable variable, String value);

    /**
     * Advances by a whole step, events included.
     *
     * @return false if the FMU asks to end the simulation
     */
    boolean step(double time, double stepSize);

    /** After a step in which the FMU asked to end, the time in s that it had reached, if it says. */
    default OptionalDouble endTime() {
        return OptionalDouble.empty();
    }

    /** Keeps the present state, in place of the one kept before. Needs {@code canSaveState}. */
    void saveState();

    /** Goes back to the kept state, which stays kept. */
    void restoreState();

    /** The present state as bytes that outlive the process. Needs {@code canSerializeState}. */
    byte[] serializeState();

    /** Takes up a state from {@link #serializeState()}, after initialisation. */
    void deserializeState(byte[] bytes);

    /** Terminates the instance where that is legal, and frees it. Never throws. */
    @Override
    void close();

    /** Numeric variables as doubles: Booleans are 0 and 1, enumerations their item's number. */
    interface Channel {
        /** Reads the variables into consecutive places of an array. */
        void read(double[] values, int offset);

        /** Writes the variables from consecutive places of an array. */
        void write(double[] values, int offset);
    }
}
