package org.hres.fmi.exchange;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hres.fmi.exchange.Equations.Request;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.Simulator;
import org.jspecify.annotations.Nullable;

/** A Model Exchange instance with a solver. Between calls it rests in Continuous-Time Mode, with no event pending. */
public final class ExchangeSimulator implements Simulator, EventChannel.Events {
    private static final double DEFAULT_TOLERANCE = 1e-6;

    private static final byte STATE_VERSION = 1;
    private static final int STATE_BYTES = 2 + 3 * Double.BYTES;

    private final Simulator instance;
    private final Equations equations;
    private double startTime;
    private double tolerance = DEFAULT_TOLERANCE;
    private @Nullable EventIntegrator integrator;
    private double nextEventTime = Double.POSITIVE_INFINITY;
    private boolean finished;
    private byte[] saved = new byte[0];

    /** Takes the two faces of one instance: its variables and life cycle, and its equations. */
    public ExchangeSimulator(Simulator instance, Equations equations) {
        this.instance = instance;
        this.equations = equations;
    }

    @Override
    public void enterInitialization(double start, double stopTime, OptionalDouble wantedTolerance) {
        startTime = start;
        tolerance = wantedTolerance.orElse(DEFAULT_TOLERANCE);
        equations.measure();
        instance.enterInitialization(start, stopTime, OptionalDouble.of(tolerance));
    }

    @Override
    public void exitInitialization() {
        instance.exitInitialization();
        integrator = new EventIntegrator(equations, startTime, tolerance);
        finishEvent();
    }

    @Override
    public boolean step(double time, double stepSize) {
        EventIntegrator solver = solver();
        double end = time + stepSize;
        double resolution = Instants.resolution(end);
        int crowded = 0;
        while (!finished) {
            double before = solver.time();
            boolean timed = nextEventTime <= end + resolution;
            Request request = solver.advance(timed ? nextEventTime : end);
            if (request == Request.NOTHING && !timed) {
                break;
            }
            crowded = Instants.crowding(crowded, before, solver.time());
            finished = request == Request.TERMINATE;
            if (!finished) {
                equations.enterEventMode();
                finishEvent();
            }
        }
        return !finished;
    }

    @Override
    public OptionalDouble endTime() {
        return OptionalDouble.of(solver().time());
    }

    @Override
    public boolean isRunning() {
        return integrator != null;
    }

    @Override
    public void inEvent(Runnable change) {
        if (!finished) {
            equations.enterEventMode();
            change.run();
            finishEvent();
        }
    }

    private void finishEvent() {
        finished = !equations.settleEvent(solver().time());
        if (!finished) {
            nextEventTime = equations.nextEventTime();
            equations.enterContinuousTimeMode();
            solver().restart();
        }
    }

    private EventIntegrator solver() {
        if (integrator == null) {
            throw new FmuException("the FMU has not been initialised");
        }
        return integrator;
    }

    /** Inputs are held, so even a continuous one changes by a jump, which is an event. */
    @Override
    public Channel channel(List<ModelVariable> variables) {
        return new EventChannel(this, instance::channel, variables, variable -> true);
    }

    @Override
    public String text(ModelVariable variable) {
        return instance.text(variable);
    }

    @Override
    public void setText(ModelVariable variable, String value) {
        if (integrator == null) {
            instance.setText(variable, value);
        } else if (!value.equals(instance.text(variable))) {
            inEvent(() -> instance.setText(variable, value));
        }
    }

    @Override
    public void saveState() {
        saved = solverState(0).array();
        instance.saveState();
    }

    @Override
    public void restoreState() {
        instance.restoreState();
        resume(saved);
    }

    @Override
    public byte[] serializeState() {
        byte[] model = instance.serializeState();
        return solverState(model.length).put(model).array();
    }

    @Override
    public void deserializeState(byte[] bytes) {
        if (bytes.length < STATE_BYTES || bytes[0] != STATE_VERSION) {
            throw new FmuException("the saved state is not one of a Model Exchange FMU");
        }
        instance.deserializeState(Arrays.copyOfRange(bytes, STATE_BYTES, bytes.length));
        resume(bytes);
    }

    private ByteBuffer solverState(int room) {
        return ByteBuffer.allocate(STATE_BYTES + room)
                .put(STATE_VERSION)
                .put((byte) (finished ? 1 : 0))
                .putDouble(nextEventTime)
                .putDouble(solver().time())
                .putDouble(solver().firstStep());
    }

    private void resume(byte[] bytes) {
        ByteBuffer state = ByteBuffer.wrap(bytes).position(1);
        finished = state.get() != 0;
        nextEventTime = state.getDouble();
        solver().resume(state.getDouble(), state.getDouble());
    }

    @Override
    public void close() {
        instance.close();
    }
}
