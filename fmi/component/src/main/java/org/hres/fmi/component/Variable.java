package org.hres.fmi.component;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One variable of a component: its declaration and its present value.
 *
 * @param <V> the kind of variable, so that declarations chain
 */
public abstract sealed class Variable<V extends Variable<V>> permits Real, Whole, Flag, Choice, Text {
    private final String name;
    private Causality causality;
    private String description = "";
    private boolean tunable;
    private boolean detail;
    private List<Variable<?>> dependencies = List.of();
    private @Nullable Scope scope;

    /** Only a state or a memory has one. */
    EventChanges.@Nullable Entry entry;

    Variable(String name, Causality causality) {
        this.name = name;
        this.causality = causality;
    }

    abstract V self();

    /** Says what the variable is, for tools and the manual. Required; no full stop at the end. */
    public final V describe(String text) {
        description = text;
        return self();
    }

    /** Lets a parameter change during a run. {@link Component#configure} then runs again. */
    public final V tunable() {
        tunable = true;
        return self();
    }

    /**
     * Lists every input and continuous state that this output follows at the same instant, under any parameters.
     * An input that acts only through a state's derivative is not one of them. Another output stands for all that it
     * follows. Calls add up, in any order.
     */
    public final V dependsOn(Variable<?>... knowns) {
        List<Variable<?>> all = new ArrayList<>(dependencies);
        Collections.addAll(all, knowns);
        dependencies = all;
        return self();
    }

    /**
     * Says that the variable applies only where a prerequisite holds, beside any others of its own and of its part.
     * Elsewhere a parameter or an input changes no output, though the component may refuse its value, and an output
     * stays constant. That is said of a run in which the prerequisite never holds: once a tunable parameter has
     * switched a function off, its lag may still be decaying. Only tooling reads this.
     */
    public final V appliesWhen(Prerequisite prerequisite) {
        Scope narrower = new Scope(scope);
        narrower.add(prerequisite);
        scope = narrower;
        return self();
    }

    /** Short for {@code appliesWhen(choice.is(items))}. */
    @SafeVarargs
    @SuppressWarnings("varargs") // the items are only read
    public final <E extends Enum<E>> V appliesWhen(Choice<E> choice, E... items) {
        return appliesWhen(choice.is(items));
    }

    /** Short for {@code appliesWhen(flag.is(value))}. */
    public final V appliesWhen(Flag flag, boolean value) {
        return appliesWhen(flag.is(value));
    }

    /** Marks an output that {@link Component#details()} sets, so that it costs nothing until it is read. */
    public final V detail() {
        detail = true;
        return self();
    }

    /** Makes a state, a memory or another local variable an output. */
    public final V asOutput() {
        causality = Causality.OUTPUT;
        return self();
    }

    public final String name() {
        return name;
    }

    public final Causality causality() {
        return causality;
    }

    public final String description() {
        return description;
    }

    public final boolean isTunable() {
        return tunable;
    }

    public final boolean isDetail() {
        return detail;
    }

    /** What {@link #dependsOn} has listed, each once, with other outputs replaced by what they follow. */
    public final List<Variable<?>> dependencies() {
        List<Variable<?>> knowns = new ArrayList<>();
        collectDependencies(knowns, new ArrayList<>());
        return knowns;
    }

    private void collectDependencies(List<Variable<?>> knowns, List<Variable<?>> seen) {
        for (Variable<?> known : dependencies) {
            if (seen.contains(known)) {
                continue;
            }
            seen.add(known);
            if (known.causality == Causality.OUTPUT && !(known instanceof State)) {
                known.collectDependencies(knowns, seen);
            } else {
                knowns.add(known);
            }
        }
    }

    /** All that must hold for the variable to apply; none if it always does. */
    public final List<Prerequisite> prerequisites() {
        return scope == null ? List.of() : scope.prerequisites();
    }

    /**
     * Whether the variable applies under some values of the parameters, each given as {@link #number()} gives it. So
     * {@code applies(Variable::number)} asks about the present ones.
     */
    public final boolean applies(ToDoubleFunction<Variable<?>> values) {
        for (Prerequisite prerequisite : prerequisites()) {
            if (!prerequisite.holds(values)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the value may change between events. */
    public boolean isContinuous() {
        return false;
    }

    /**
     * The FMI value reference. It is a hash of the name, so it holds from release to release wherever the
     * declaration moves. Zero is kept for time.
     */
    public final int valueReference() {
        return name.hashCode() & Integer.MAX_VALUE;
    }

    /** The value as one number, for saved state. A {@link Text} gives only whether it is set, as 1 or 0. */
    public abstract double number();

    /** Takes back a value that {@link #number()} gave, or a solver's. Unlike a set, it is no part of an event. */
    public abstract void restore(double number);

    /** Throws an {@link IllegalArgumentException} that names this variable if the number is not a legal value. */
    public abstract void check(double number);

    /** The value to take for one that an importer sets; refuses as {@link #check} does. */
    public double admit(double number) {
        check(number);
        return number;
    }

    /** Called before it leaves a value, given as {@link #number()} does. */
    final void leave(double value) {
        if (entry != null) {
            entry.note(value);
        }
    }

    final void declareIn(Scope ofPart) {
        scope = ofPart;
    }

    final IllegalArgumentException refusal(String value, String expectation) {
        return new IllegalArgumentException(name + " is " + value + "; it must be " + expectation);
    }
}
