package org.hres.network;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.Simulator;
import org.hres.quantity.NumberText;
import org.jspecify.annotations.Nullable;

/** Solves the load flow whenever a result is needed and an input has changed, and holds it over the step. */
final class NetworkSimulator implements Simulator {
    private static final int STATE_VERSION = 1;
    private static final int HEADER_BYTES = 2 * Integer.BYTES;

    private final NetworkFmu fmu;
    private final NetworkVariables layout;
    private final double[] values;
    private final double[] kept;
    private final NetworkTotals totals;
    private double[] solvedFor = {};
    private double losses;
    private @Nullable Survey survey;

    /** The master names the time of a failed step, but not that of a failed start. */
    private String whileStarting = "";

    NetworkSimulator(NetworkFmu fmu) {
        this.fmu = fmu;
        layout = fmu.layout;
        values = new double[layout.variables().size()];
        values[NetworkVariables.LOAD_SCALE_PLACE] = 1;
        kept = new double[layout.firstResult];
        totals = new NetworkTotals(values, layout.inputCount);
    }

    @Override
    public void enterInitialization(double startTime, double stopTime, OptionalDouble tolerance) {
        whileStarting = "at the start, t = " + NumberText.of(startTime) + " s, ";
    }

    @Override
    public void exitInitialization() {
        solve();
        whileStarting = "";
    }

    @Override
    public Channel channel(List<ModelVariable> variables) {
        int[] places =
                variables.stream().mapToInt(ModelVariable::valueReference).toArray();
        boolean needsSolution = Arrays.stream(places).anyMatch(place -> place >= layout.firstResult);
        return new Channel() {
            @Override
            public void read(double[] target, int offset) {
                if (needsSolution) {
                    solve();
                }
                for (int i = 0; i < places.length; i++) {
                    target[offset + i] = values[places[i]];
                }
            }

            @Override
            public void write(double[] source, int offset) {
                for (int i = 0; i < places.length; i++) {
                    if (!Double.isFinite(source[offset + i])) {
                        throw new FmuException(variables.get(i).name() + " is " + source[offset + i]);
                    }
                    values[places[i]] = source[offset + i];
                }
            }
        };
    }

    @Override
    public String text(ModelVariable variable) {
        throw new FmuException(variable.name() + " is not a text");
    }

    @Override
    public void setText(ModelVariable variable, String value) {
        throw new FmuException(variable.name() + " is not a text");
    }

    @Override
    public boolean step(double time, double stepSize) {
        Survey present = solve();
        totals.book(losses, present, time, stepSize);
        return true;
    }

    @Override
    public void saveState() {
        System.arraycopy(values, 0, kept, 0, kept.length);
    }

    @Override
    public void restoreState() {
        System.arraycopy(kept, 0, values, 0, kept.length);
    }

    @Override
    public byte[] serializeState() {
        ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + Double.BYTES * kept.length);
        bytes.putInt(STATE_VERSION).putInt(fmu.checksum).asDoubleBuffer().put(values, 0, kept.length);
        return bytes.array();
    }

    @Override
    public void deserializeState(byte[] state) {
        byte[] own = serializeState();
        if (state.length != own.length || !Arrays.equals(state, 0, HEADER_BYTES, own, 0, HEADER_BYTES)) {
            throw new FmuException("the checkpoint is of another network; give the same file and settings");
        }
        ByteBuffer.wrap(state).position(HEADER_BYTES).asDoubleBuffer().get(values, 0, kept.length);
    }

    @Override
    public void close() {
        // The garbage collector frees it.
    }

    private Survey solve() {
        if (survey == null || !Arrays.equals(values, 0, layout.inputCount, solvedFor, 0, solvedFor.length)) {
            double[] inputs = Arrays.copyOf(values, layout.inputCount);
            LoadFlow.Solution solution;
            try {
                solution = fmu.flow.solve(inputs);
            } catch (FmuException failure) {
                throw new FmuException(whileStarting + failure.getMessage(), failure);
            }
            survey = Survey.of(solution, fmu.minimumVoltage, fmu.maximumVoltage);
            losses = solution.losses();
            layout.store(solution, survey, values);
            solvedFor = inputs;
        }
        return survey;
    }
}
