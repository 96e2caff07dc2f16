package org.hres.fmi.jvm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Text;
import org.hres.fmi.component.Variable;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.Simulator;
import org.hres.fmi.runtime.Access;
import org.hres.fmi.runtime.Instance;
import org.hres.fmi.runtime.LocalFiles;
import org.hres.fmi.runtime.Snapshot;
import org.jspecify.annotations.Nullable;

/** Calls the state machine that the exported FMUs have behind their C entry points. */
final class JvmSimulator implements Simulator {
    private final Instance instance;
    private final Access access;
    private final Fmu.Log log;
    private final Map<String, Variable<?>> declared = new HashMap<>();
    private @Nullable Snapshot kept;

    JvmSimulator(Component component, Fmu.Log log) {
        this.log = log;
        instance = new Instance(component, Instance.Kind.CO_SIMULATION, new LocalFiles(), "");
        access = instance.access();
        for (Variable<?> variable : component.declarations().variables()) {
            declared.put(variable.name(), variable);
        }
    }

    @Override
    public void enterInitialization(double startTime, double stopTime, OptionalDouble tolerance) {
        run(() -> {
            instance.setUpExperiment(tolerance.orElse(0), startTime, stopTime);
            instance.enterInitializationMode();
        });
    }

    @Override
    public void exitInitialization() {
        run(instance::exitInitializationMode);
        logWarnings();
    }

    @Override
    public Channel channel(List<ModelVariable> variables) {
        Variable<?>[] own = new Variable<?>[variables.size()];
        for (int i = 0; i < own.length; i++) {
            Variable<?> variable = declared.get(variables.get(i).name());
            if (variable == null || variable instanceof Text) {
                throw new FmuException(variables.get(i).name() + " is not a number of this FMU");
            }
            own[i] = variable;
        }
        return new Direct(access, own);
    }

    @Override
    public String text(ModelVariable variable) {
        return ask(() -> access.getString(variable.valueReference()));
    }

    @Override
    public void setText(ModelVariable variable, String value) {
        run(() -> access.setString(variable.valueReference(), value));
    }

    @Override
    public boolean step(double time, double stepSize) {
        try {
            instance.coSimulation().doStep(time, stepSize, false);
        } catch (RuntimeException failure) {
            throw refusal(failure);
        }
        logWarnings();
        return true;
    }

    @Override
    public void saveState() {
        if (kept == null) {
            kept = instance.savedStates().save();
        } else {
            instance.savedStates().saveInto(kept);
        }
    }

    @Override
    public void restoreState() {
        if (kept == null) {
            throw new FmuException("no state has been saved");
        }
        instance.savedStates().restore(kept);
    }

    @Override
    public byte[] serializeState() {
        return instance.savedStates().serialize(instance.savedStates().save());
    }

    @Override
    public void deserializeState(byte[] bytes) {
        run(() -> instance.savedStates().restore(instance.savedStates().deserialize(bytes)));
    }

    @Override
    public void close() {
        // The garbage collector frees the instance.
    }

    private void logWarnings() {
        while (instance.hasWarning()) {
            log.warning(instance.takeWarning());
        }
    }

    private static void run(Runnable call) {
        ask(() -> {
            call.run();
            return call;
        });
    }

    private static <T> T ask(Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException failure) {
            throw refusal(failure);
        }
    }

    private static FmuException refusal(RuntimeException failure) {
        String message = failure.getMessage();
        return new FmuException(message == null ? failure.toString() : message, failure);
    }

    private static final class Direct implements Channel {
        private final Access access;
        private final Variable<?>[] variables;
        private final int[] references;

        Direct(Access access, Variable<?>[] variables) {
            this.access = access;
            this.variables = variables;
            references = Stream.of(variables).mapToInt(Variable::valueReference).toArray();
        }

        @Override
        public void read(double[] values, int offset) {
            try {
                for (int i = 0; i < variables.length; i++) {
                    double value = access.peek(references[i]);
                    values[offset + i] = Double.isNaN(value) ? access.get(variables[i]) : value;
                }
            } catch (RuntimeException failure) {
                throw refusal(failure);
            }
        }

        @Override
        public void write(double[] values, int offset) {
            try {
                for (int i = 0; i < variables.length; i++) {
                    if (!access.poke(references[i], values[offset + i])) {
                        access.set(variables[i], values[offset + i]);
                    }
                }
            } catch (RuntimeException failure) {
                throw refusal(failure);
            }
        }
    }
}
