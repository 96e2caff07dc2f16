package org.hres.fmi.runtime;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Text;
import org.hres.fmi.component.Variable;

/** Runs one component in the JVM as Co-Simulation, by variable name: for tests and for reference results. */
public final class Bench {
    private final Instance instance;
    private final Map<String, Variable<?>> variables = new HashMap<>();

    /** Opens the component in initialisation mode at time zero. The first step ends that mode. */
    public Bench(Component component) {
        this(component, Instance.DEFAULT_TOLERANCE);
    }

    public Bench(Component component, double tolerance) {
        instance = new Instance(component, Instance.Kind.CO_SIMULATION, new LocalFiles(), "");
        for (Variable<?> variable : component.declarations().variables()) {
            variables.put(variable.name(), variable);
        }
        instance.setUpExperiment(tolerance, 0, Double.POSITIVE_INFINITY);
        instance.enterInitializationMode();
    }

    public Bench set(String name, double value) {
        instance.access().set(variable(name), value);
        return this;
    }

    public Bench set(String name, boolean value) {
        return set(name, value ? 1 : 0);
    }

    /** Sets a text, or an enumeration by its item's name. */
    public Bench set(String name, String value) {
        Variable<?> variable = variable(name);
        if (variable instanceof Choice<?> choice) {
            return set(name, choice.literals().indexOf(value) + 1);
        }
        instance.access().setString(variable.valueReference(), value);
        return this;
    }

    public double get(String name) {
        return instance.access().get(variable(name));
    }

    /** Gets a text, or the name of an enumeration's item. */
    public String text(String name) {
        if (variable(name) instanceof Choice<?> choice) {
            List<String> literals = choice.literals();
            return literals.get((int) get(name) - 1);
        }
        return ((Text) variable(name)).get();
    }

    /** Ends initialisation, if it is still going on. */
    public Bench start() {
        if (instance.mode() == Mode.INITIALIZATION) {
            instance.exitInitializationMode();
        }
        return this;
    }

    /** Takes one step, in s. */
    public Bench step(double size) {
        start();
        instance.coSimulation().doStep(instance.time(), size, false);
        return this;
    }

    /** Takes equal steps for a duration, in s. */
    public Bench run(double duration, double size) {
        for (long left = Math.round(duration / size); left > 0; left--) {
            step(size);
        }
        return this;
    }

    public double time() {
        return instance.time();
    }

    public Instance instance() {
        return instance;
    }

    private Variable<?> variable(String name) {
        Variable<?> variable = variables.get(name);
        if (variable == null) {
            throw new IllegalArgumentException("there is no variable " + name);
        }
        return variable;
    }
}
