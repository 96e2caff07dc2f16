package org.hres.api;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hres.scenario.Scenario;
import org.hres.settings.Setting;
import org.hres.system.Engine;
import org.hres.system.FmuLibrary;

/** Builds a system as a scenario would describe it. Built-in types are wired as a plant, as in a scenario. */
public final class SimulationBuilder {
    private static final String PLACE = "SimulationBuilder";

    private Setting settings;
    private Engine engine = Engine.FMU;
    private Consumer<String> warnings =
            warning -> System.getLogger("org.hres").log(System.Logger.Level.WARNING, warning);

    SimulationBuilder(Setting settings) {
        this.settings = settings;
    }

    /** Sets the length of the run and its step, in s. */
    public SimulationBuilder time(double duration, double step) {
        return set("time.duration", Double.toString(duration)).set("time.step", Double.toString(step));
    }

    /** Adds a built-in component, such as a {@code WindTurbine}. */
    public SimulationBuilder component(String name, String type) {
        return set("components." + name + ".type", type);
    }

    /** Adds an FMU from a file. */
    public SimulationBuilder fmu(String name, Path file) {
        return set("components." + name + ".fmu", file.toAbsolutePath().toString());
    }

    /** Sets a parameter, or the start value of an input, as a scenario spells it: {@code "1500 kWh"}. */
    public SimulationBuilder parameter(String component, String name, String value) {
        return set("components." + component + ".parameters." + name, value);
    }

    /** Connects an output to an input, each named {@code component.variable}, converting units. */
    public SimulationBuilder connect(String output, String input) {
        settings = settings.withItem("connections", output + " -> " + input, PLACE);
        return this;
    }

    /** Sets any scenario key, as {@code --set} does. */
    public SimulationBuilder set(String keyPath, String value) {
        settings = Simulation.translate(() -> settings.with(keyPath, value, PLACE));
        return this;
    }

    /** Runs the built-in components in the JVM rather than as native FMUs. */
    public SimulationBuilder inJvm() {
        engine = Engine.JVM;
        return this;
    }

    /** Takes the warnings, which otherwise go to the system logger. */
    public SimulationBuilder onWarning(Consumer<String> listener) {
        warnings = listener;
        return this;
    }

    /**
     * Loads and initialises the system.
     *
     * @throws SimulationException if anything that was set is refused
     */
    public Simulation build() {
        FmuLibrary library = new FmuLibrary(engine);
        try {
            return Simulation.translate(() -> {
                Scenario scenario = Scenario.of(settings, "simulation");
                return new Simulation(scenario.wire(library, scenario.seed(), warnings), library, warnings);
            });
        } catch (RuntimeException failure) {
            library.close();
            throw failure;
        }
    }
}
