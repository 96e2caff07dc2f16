package org.hres.fmi.binary;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hres.fmi.archive.Element;
import org.hres.fmi.ffi.Function;
import org.hres.fmi.ffi.Memory;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.ModelVariable.Causality;

/** An instance of FMI 3.0. In Co-Simulation it handles its own events, unless it is a {@link ClockedInstance}. */
class Fmi3Instance extends NativeInstance {
    // Where fmi3DoStep puts its answers, in bytes.
    private static final int EVENT_NEEDED = 0;
    private static final int TERMINATES = 1;
    private static final int EARLY = 2;
    private static final int REACHED = 8;
    /** How often a discarded step is halved. */
    private static final int HALVINGS = 20;

    private final Function doStep;
    private final Function.Call stepping;
    private final long answer;

    Fmi3Instance(Session session) {
        super(session);
        Memory memory = session.memory;
        answer = memory.allocate(2 * Memory.WORD);
        // FMI 3 exports every function, whichever interfaces the FMU has.
        doStep = session.function("DoStep", "wddwwwww");
        stepping = doStep.prepare(
                memory, 0, 0, 0, 0, answer + EVENT_NEEDED, answer + TERMINATES, answer + EARLY, answer + REACHED);
    }

    static Fmi3Instance create(Session session, String name, Path resources) {
        Memory memory = session.memory;
        long instance = memory.copy(name);
        long token = memory.copy(session.manifest.description().token());
        long folder = memory.copy(resources + File.separator);
        Clocks.requireRunnable(session.manifest);
        int events = session.manifest.exchange() || session.manifest.clocks().isEmpty() ? 0 : 1;
        // Not visible, logging on; then Event Mode and early return; no intermediate variables, and no environment.
        Function.Call call = session.manifest.exchange()
                ? session.function("InstantiateModelExchange", "wwwwwww")
                        .prepare(memory, instance, token, folder, 0, 1, 0, session.logger())
                : session.function("InstantiateCoSimulation", "wwwwwwwwwwww")
                        .prepare(memory, instance, token, folder, 0, 1, events, events, 0, 0, 0, session.logger(), 0);
        session.adopt(call.run());
        Fmi3Instance created = events == 0 ? new Fmi3Instance(session) : new ClockedInstance(session);
        created.sizeArrays();
        return created;
    }

    /** Gives the structural parameters the values that the description was read for. */
    private void sizeArrays() {
        List<ModelVariable> changed = new ArrayList<>();
        double[] values = new double[session.manifest.sizes().size()];
        for (Map.Entry<String, Long> size : session.manifest.sizes().entrySet()) {
            ModelVariable parameter =
                    session.manifest.description().find(size.getKey()).orElseThrow();
            if (Element.parseNumber(String.valueOf(parameter.start())) != size.getValue()) {
                values[changed.size()] = size.getValue();
                changed.add(parameter);
            }
        }
        if (!changed.isEmpty()) {
            Channel channel = super.channel(changed);
            configure(() -> channel.write(values, 0));
        }
    }

    @Override
    public void enterInitialization(double startTime, double stopTime, OptionalDouble tolerance) {
        announceRun("EnterInitializationMode", startTime, stopTime, tolerance);
    }

    @Override
    public boolean step(double time, double stepSize) {
        return step(
                time, stepSize, session.manifest.description().capabilities().canVaryStep() ? HALVINGS : 0);
    }

    /** In FMI 3 a discarded step leaves the FMU as it was, so it can be tried in halves. */
    private boolean step(double time, double stepSize, int halvings) {
        session.pointer();
        Memory.RAW.putLong(answer, 0);
        Memory.RAW.putDouble(answer + REACHED, time + stepSize);
        long status = run(stepping, time, stepSize);
        boolean goesOn = Memory.RAW.getByte(answer + TERMINATES) == 0;
        if (goesOn && halvings > 0 && !session.accepts(doStep, status)) {
            double half = stepSize / 2;
            if (!step(time, half, halvings - 1)) {
                return false;
            }
            if (returnedEarly() || needsEvent()) {
                Memory.RAW.putByte(answer + EARLY, (byte) 1);
                return true;
            }
            return step(time + half, half, halvings - 1);
        }
        session.check(doStep, !goesOn && (int) status == Session.DISCARD ? Session.OK : status);
        return goesOn;
    }

    /** Whether the last step asks for Event Mode, which only an instance that was told of that mode may. */
    boolean needsEvent() {
        return clocks.exist() && Memory.RAW.getByte(answer + EVENT_NEEDED) != 0;
    }

    boolean returnedEarly() {
        return clocks.exist() && Memory.RAW.getByte(answer + EARLY) != 0;
    }

    /** The time in s at which the last step ended. */
    double reached() {
        return Memory.RAW.getDouble(answer + REACHED);
    }

    @Override
    public OptionalDouble endTime() {
        return OptionalDouble.of(reached());
    }

    @Override
    public Channel channel(List<ModelVariable> variables) {
        Channel plain = super.channel(variables);
        for (ModelVariable variable : variables) {
            if (variable.causality() == Causality.STRUCTURAL_PARAMETER) {
                return new StructuralChannel(variables, plain);
            }
        }
        return plain;
    }

    @Override
    public void setText(ModelVariable variable, String value) {
        if (variable.causality() == Causality.STRUCTURAL_PARAMETER) {
            configure(() -> super.setText(variable, value));
        } else {
            super.setText(variable, value);
        }
    }

    private void configure(Runnable change) {
        session.call("EnterConfigurationMode");
        change.run();
        session.call("ExitConfigurationMode");
    }

    /** Writes one variable at a time, since structural parameters, and only they, are set in Configuration Mode. */
    private final class StructuralChannel implements Channel {
        private final List<ModelVariable> variables;
        private final Channel all;
        private final List<Channel> singles = new ArrayList<>();

        StructuralChannel(List<ModelVariable> variables, Channel all) {
            this.variables = List.copyOf(variables);
            this.all = all;
            for (ModelVariable variable : variables) {
                singles.add(Fmi3Instance.super.channel(List.of(variable)));
            }
        }

        @Override
        public void read(double[] values, int offset) {
            all.read(values, offset);
        }

        @Override
        public void write(double[] values, int offset) {
            for (int i = 0; i < singles.size(); i++) {
                ModelVariable variable = variables.get(i);
                Channel single = singles.get(i);
                int place = offset + i;
                Long size = session.manifest.sizes().get(variable.name());
                if (variable.causality() != Causality.STRUCTURAL_PARAMETER) {
                    single.write(values, place);
                } else if (size == null) {
                    configure(() -> single.write(values, place));
                } else if (values[place] != size) {
                    throw new FmuException(
                            variable.name() + " sizes an array, so it stays " + size + " once the FMU is instantiated");
                }
            }
        }
    }
}
