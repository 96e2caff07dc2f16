package org.hres.api;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hres.fmi.importer.FmuException;
import org.hres.input.InputException;
import org.hres.master.Probe;
import org.hres.master.RunException;
import org.hres.quantity.PhysicalUnit;
import org.hres.run.Run;
import org.hres.scenario.Setup;
import org.hres.settings.Setting;
import org.hres.system.Assignment;
import org.hres.system.FmuLibrary;
import org.hres.system.FmuThreads;
import org.hres.system.Port;
import org.hres.system.WiredSystem;

/**
 * A system of FMUs that you step. Variables are named {@code component.variable}, and numbers are SI. It is for one
 * thread at a time, and its methods refuse with a {@link SimulationException}.
 */
public final class Simulation implements AutoCloseable {
    private static final String PLACE = "Simulation";

    private record Reader(Probe probe, PhysicalUnit unit) {}

    private final WiredSystem system;
    private final FmuLibrary library;
    private final Run run;
    private final Map<String, Reader> readers = new HashMap<>();
    private final double[] buffer = new double[1];
    /** For another tool's FMU, which may need more stack than the caller's thread has. */
    private final Optional<ExecutorService> thread;

    private boolean closed;

    Simulation(Setup setup, FmuLibrary library, Consumer<String> warnings) {
        system = setup.system();
        this.library = library;
        thread = system.hasForeignMember()
                ? Optional.of(Executors.newSingleThreadExecutor(FmuThreads::of))
                : Optional.empty();
        try {
            run = onFmuThread(() -> new Run(setup, setup.plant(), library, warnings));
        } catch (RuntimeException failure) {
            thread.ifPresent(ExecutorService::shutdown);
            throw failure;
        }
    }

    /** Starts from nothing. */
    public static SimulationBuilder builder() {
        return new SimulationBuilder(Setting.absent());
    }

    /** Starts from a scenario file. */
    public static SimulationBuilder builder(Path scenario) {
        return new SimulationBuilder(translate(() -> Setting.read(scenario)));
    }

    /** Takes one step; false, with no step taken, once the run has ended. */
    public boolean step() {
        return call(() -> {
            boolean stepping = !run.isFinished();
            if (stepping) {
                run.step(row -> {});
            }
            return stepping;
        });
    }

    /** The present time in s. */
    public double time() {
        return run.master().time();
    }

    /** A numeric variable's value. A Boolean is 0 or 1, and an enumeration its item's number. */
    public double get(String variable) {
        return call(() -> {
            Reader reader = readers.computeIfAbsent(variable, this::reader);
            reader.probe().read(buffer, 0);
            return reader.unit().toSi(buffer[0]);
        });
    }

    /** Sets an input that nothing else drives, or a tunable parameter, from the next step on. */
    public void set(String variable, double value) {
        set(variable, Double.toString(value));
    }

    /** The same, with a value as a scenario spells it: {@code "2 MW"}, {@code "true"}, or a text. */
    public void set(String variable, String value) {
        call(() -> {
            Port port = Port.named(variable, system.members(), Port.Use.CHANGE, PLACE);
            system.requireUndriven(port, PLACE);
            run.master().set(Assignment.read(port, Setting.of(variable, value, PLACE)));
            return port;
        });
    }

    /** A plant's energies so far, as in a summary's {@code energyKWh}; empty if the system is no plant. */
    public Map<String, Double> energyKilowattHours() {
        return call(() -> run.meter().map(meter -> meter.energies().byKey()).orElse(Map.of()));
    }

    /** Frees the FMUs and removes their temporary files. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            onFmuThread(() -> {
                run.close();
                library.close();
                return run;
            });
            thread.ifPresent(ExecutorService::shutdown);
        }
    }

    static <T> T translate(Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException | RunException | FmuException refusal) {
            throw new SimulationException(refusal);
        }
    }

    private <T> T call(Supplier<T> action) {
        if (closed) {
            throw new IllegalStateException("the simulation is closed");
        }
        return translate(() -> onFmuThread(action));
    }

    private <T> T onFmuThread(Supplier<T> action) {
        return thread.isPresent() ? FmuThreads.call(thread.get(), action) : action.get();
    }

    private Reader reader(String variable) {
        Port port = Port.named(variable, system.members(), Port.Use.NUMBER, PLACE);
        Probe probe = run.master().probe(port.member(), List.of(port.variable()));
        return new Reader(probe, port.unit().orElse(PhysicalUnit.ONE));
    }
}
