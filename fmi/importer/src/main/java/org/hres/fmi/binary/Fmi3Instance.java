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

/** An instance of FMI 3.0. In Co-Simulation it handles its own events, and never returns early. */
final class Fmi3Instance extends NativeInstance {
    private final Function doStep;
    private final Function.Call stepping;
    private final long terminates;

    private Fmi3Instance(Session session) {
        super(session);
        Memory memory = session.memory;
        terminates = memory.allocate(1);
        long ignored = memory.allocate(3 * Memory.WORD);
        // FMI 3 exports every function, whichever interfaces the FMU has.
        doStep = session.function("DoStep", "wddwwwww");
        stepping = doStep.prepare(memory, 0, 0, 0, 0, ignored, terminates, ignored + 1, ignored + Memory.WORD);
    }

    static Fmi3Instance create(Session session, String name, Path resources) {
        Memory memory = session.memory;
        long instance = memory.copy(name);
        long token = memory.copy(session.manifest.description().token());
        long folder = memory.copy(resources + File.separator);
        // Not visible, logging on; then no Event Mode, early return or intermediate variables; no environment.
        Function.Call call = session.manifest.exchange()
                ? session.function("InstantiateModelExchange", "wwwwwww")
                        .prepare(memory, instance, token, folder, 0, 1, 0, session.logger())
                : session.function("InstantiateCoSimulation", "wwwwwwwwwwww")
                        .prepare(memory, instance, token, folder, 0, 1, 0, 0, 0, 0, 0, session.logger(), 0);
        session.adopt(call.run());
        Fmi3Instance created = new Fmi3Instance(session);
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
        long status = run(stepping, time, stepSize);
        boolean goesOn = Memory.RAW.getByte(terminates) == 0;
        Memory.RAW.putByte(terminates, (byte) 0);
        session.check(doStep, !goesOn && (int) status == Session.DISCARD ? Session.OK : status);
        return goesOn;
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
