package org.hres.fmi.component;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What must hold for a variable to apply: an enumeration or Boolean parameter has one of some values, a real or a text
 * is set or is left at its start value, or any of several such alternatives is true. See {@link Variable#appliesWhen(Prerequisite)}.
 */
public final class Prerequisite {
    private final List<Alternative> alternatives;

    /**
     * A parameter and the values of it that will do.
     *
     * @param accepted has bit n set if the value whose {@link Variable#number()} is n will do; a real counts as 1 if
     *     it is set, and else as 0
     */
    public record Alternative(Variable<?> parameter, long accepted) {
        /** The accepted values as users write them. */
        public List<String> literals() {
            if (!(parameter instanceof Choice<?> choice)) {
                return List.of(accepts(1) ? "true" : "false");
            }
            List<String> all = choice.literals();
            List<String> literals = new ArrayList<>();
            for (int item = 1; item <= all.size(); item++) {
                if (accepts(item)) {
                    literals.add(all.get(item - 1));
                }
            }
            return literals;
        }

        private boolean holdsAt(double number) {
            return accepts(parameter instanceof Real real ? (number == real.start() ? 0 : 1) : number);
        }

        private String text() {
            if (parameter.causality() == Causality.INPUT) {
                return parameter.name() + (accepts(1) ? " driven" : " not driven");
            }
            if (parameter instanceof Real || parameter instanceof Text) {
                return parameter.name() + (accepts(1) ? " set" : " not set");
            }
            return parameter.name() + " = " + String.join(" or ", literals());
        }

        private boolean accepts(double number) {
            return number >= 0 && number < Long.SIZE && (accepted >>> (int) number & 1) != 0;
        }

        private boolean implies(Alternative other) {
            return parameter.equals(other.parameter) && (accepted & ~other.accepted) == 0;
        }
    }

    Prerequisite(Variable<?> parameter, long accepted) {
        this(List.of(new Alternative(parameter, accepted)));
    }

    private Prerequisite(List<Alternative> alternatives) {
        this.alternatives = alternatives;
    }

    /** Holds where this one or the other does. */
    public Prerequisite or(Prerequisite other) {
        List<Alternative> both = new ArrayList<>(alternatives);
        both.addAll(other.alternatives);
        return new Prerequisite(both);
    }

    public List<Alternative> alternatives() {
        return List.copyOf(alternatives);
    }

    /** Whether it holds under some values, each given as {@link Variable#number()} gives it. */
    public boolean holds(ToDoubleFunction<Variable<?>> values) {
        for (Alternative alternative : alternatives) {
            if (alternative.holdsAt(values.applyAsDouble(alternative.parameter))) {
                return true;
            }
        }
        return false;
    }

    /** For people, such as "driveTrain = oneMass or twoMass" or "model = efficiency, or fitFromDatasheet = true". */
    public String text() {
        List<String> parts = new ArrayList<>();
        for (Alternative alternative : alternatives) {
            parts.add(alternative.text());
        }
        return String.join(", or ", parts);
    }

    /** Whether the other holds wherever this one does. */
    boolean implies(Prerequisite other) {
        for (Alternative own : alternatives) {
            boolean covered = false;
            for (Alternative wider : other.alternatives) {
                covered |= own.implies(wider);
            }
            if (!covered) {
                return false;
            }
        }
        return true;
    }
}
