package org.hres.fmi.exchange;

/** The Model Exchange calls of an instance. Each throws an {@code FmuException} when the FMU refuses. */
public interface Equations {
    /** Settles the numbers of states and indicators, once the parameters are set and before initialisation. */
    void measure();

    int stateCount();

    int indicatorCount();

    /** Sets the time in s and the continuous states; false if the FMU discards them. */
    boolean move(double time, double[] states);

    /** False if the FMU discards this point, and wants a shorter step. */
    boolean readDerivatives(double[] derivatives);

    void readStates(double[] states);

    void readNominals(double[] nominals);

    void readIndicators(double[] indicators);

    /** Reports an accepted step, which may call for an event. */
    Request completeStep();

    void enterEventMode();

    /** Runs the rounds of an event at a time in s; false if the FMU asks to end. */
    boolean settleEvent(double time);

    /** The time in s of the next time event or tick of a clock, or positive infinity. */
    double nextEventTime();

    void enterContinuousTimeMode();

    /** What the FMU asks for next. */
    enum Request {
        NOTHING,
        EVENT,
        TERMINATE
    }
}
