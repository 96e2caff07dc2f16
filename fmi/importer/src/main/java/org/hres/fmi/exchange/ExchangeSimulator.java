package org.hres.fmi.exchange;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hres.fmi.exchange.Equations.Request;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.ModelVariable.Variability;
import org.hres.fmi.importer.Simulator;
import org.jspecify.annotations.Nullable;

/** A Model Exchange instance with a solver. Between calls it rests in Continuous-Time Mode, with no event pending. */
public final class ExchangeSimulator implements Simulator {
    private static final double DEFAULT_TOLERANCE = 1e-6;
    private static final int MAXIMUM_ROUNDS = 1000;

    /** Events this many resolutions apart, or less, count as the same instant when looking for chatter. */
    private static final double CHATTER_GAP = 1000;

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
        double resolution = EventIntegrator.resolution(end);
        int crowded = 0;
        while (!finished) {
            double before = solver.time();
            boolean timed = nextEventTime <= end + resolution;
            Request request = solver.advance(timed ? nextEventTime : end);
            if (request == Request.NOTHING && !timed) {
                break;
            }
            crowded = solver.time() - before > CHATTER_GAP * resolution ? 0 : crowded + 1;
            if (crowded > MAXIMUM_ROUNDS) {
                throw new FmuException("the FMU chatters: " + MAXIMUM_ROUNDS + " events at t = " + before + " s");
            }
            finished = request == Request.TERMINATE;
            if (!finished) {
                equations.enterEventMode();
                finishEvent();
            }
        }
        return !finished;
    }

    private void finishEvent() {
        Request request = Request.EVENT;
        for (int round = 0; request == Request.EVENT; round++) {
            if (round == MAXIMUM_ROUNDS) {
                throw new FmuException("the event at t = " + solver().time() + " s does not settle");
            }
            request = equations.updateDiscreteStates();
        }
        finished = request == Request.TERMINATE;
        if (!finished) {
            // Some FMUs go on announcing a time event that has passed.
            double announced = equations.nextEventTime();
            nextEventTime = announced > solver().time() ? announced : Double.POSITIVE_INFINITY;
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

    @Override
    public Channel channel(List<ModelVariable> variables) {
        return new EventChannel(variables);
    }

    @Override
    public String text(ModelVariable variable) {
        return instance.text(variable);
    }

    @Override
    public void setText(ModelVariable variable, String value) {
        if (integrator == null) {
            instance.setText(variable, value);
        } else if (!finished && !value.equals(instance.text(variable))) {
            equations.enterEventMode();
            instance.setText(variable, value);
            finishEvent();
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

    /** Sets continuous inputs as they come, and everything else in an event, if it changes. */
    private final class EventChannel implements Channel {
        private final Channel all;
        private final Channel continuous;
        private final boolean[] needsEvent;
        private final boolean anyNeedsEvent;
        private final double[] scratch;

        EventChannel(List<ModelVariable> variables) {
            List<ModelVariable> smooth = new ArrayList<>();
            needsEvent = new boolean[variables.size()];
            for (int i = 0; i < needsEvent.length; i++) {
                needsEvent[i] = variables.get(i).variability() != Variability.CONTINUOUS;
                if (!needsEvent[i]) {
                    smooth.add(variables.get(i));
                }
            }
            anyNeedsEvent = smooth.size() < variables.size();
            all = instance.channel(variables);
            continuous = anyNeedsEvent ? instance.channel(smooth) : all;
            scratch = new double[variables.size()];
        }

        @Override
        public void read(double[] values, int offset) {
            all.read(values, offset);
        }

        @Override
        public void write(double[] values, int offset) {
            if (integrator == null) {
                all.write(values, offset);
            } else if (!finished && (changesDiscretely(values, offset) || writeAndCross(values, offset))) {
                equations.enterEventMode();
                all.write(values, offset);
                finishEvent();
            }
        }

        private boolean changesDiscretely(double[] values, int offset) {
            if (anyNeedsEvent) {
                all.read(scratch, 0);
                for (int i = 0; i < scratch.length; i++) {
                    if (needsEvent[i] && scratch[i] != values[offset + i]) {
                        return true;
                    }
                }
            }
            return false;
        }

        /** Writes the continuous inputs, and says whether that carried an indicator across zero. */
        private boolean writeAndCross(double[] values, int offset) {
            int count = 0;
            for (int i = 0; i < scratch.length; i++) {
                if (!needsEvent[i]) {
                    scratch[count++] = values[offset + i];
                }
            }
            continuous.write(scratch, 0);
            return solver().hasCrossed();
        }
    }
}
