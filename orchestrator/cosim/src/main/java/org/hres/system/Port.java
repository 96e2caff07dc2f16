package org.hres.system;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.ModelVariable.Causality;
import org.hres.fmi.importer.ModelVariable.Variability;
import org.hres.fmi.importer.UnitDefinition;
import org.hres.input.InputException;
import org.hres.input.Suggestions;
import org.hres.quantity.Dimension;
import org.hres.quantity.PhysicalUnit;

/** A variable of a member. */
public record Port(String member, ModelVariable variable) {
    /** What a user names a variable for, which only some variables suit. */
    public enum Use {
        OUTPUT("an output"),
        INPUT("an input"),
        START("a parameter"),
        CHANGE("an input or a tunable parameter"),
        NUMBER("a numeric variable");

        private final String kind;

        Use(String kind) {
            this.kind = kind;
        }

        String kind() {
            return kind;
        }

        public boolean suits(ModelVariable variable) {
            Causality causality = variable.causality();
            return switch (this) {
                case OUTPUT -> causality == Causality.OUTPUT;
                case INPUT -> causality == Causality.INPUT;
                case START ->
                    variable.start() != null
                            && variable.variability() != Variability.CONSTANT
                            && causality != Causality.CALCULATED_PARAMETER;
                case CHANGE ->
                    causality == Causality.INPUT
                            || (causality == Causality.PARAMETER && variable.variability() == Variability.TUNABLE);
                case NUMBER -> variable.type().isNumeric();
            };
        }
    }

    /** The port that a user named as {@code component.variable}. Both parts may hold dots. */
    public static Port named(String given, List<Member> members, Use use, String place) {
        String name = given.strip();
        Optional<Member> owner = members.stream()
                .filter(member -> name.startsWith(member.name() + "."))
                .max(Comparator.comparingInt(member -> member.name().length()));
        if (owner.isPresent()) {
            return owner.get().require(name.substring(owner.get().name().length() + 1), use, place);
        }
        if (!name.contains(".")) {
            throw new InputException(place, "\"" + name + "\" needs the form component.variable");
        }
        String component = name.substring(0, name.indexOf('.'));
        List<String> known = members.stream().map(Member::name).toList();
        throw new InputException(
                place, "there is no component \"" + component + "\"" + Suggestions.hint(component, known));
    }

    /** As in results and scenarios: {@code component.variable}. */
    public String name() {
        return member + "." + variable.name();
    }

    /** The variable's unit; nothing if it has none, or only a name that means nothing here. */
    public Optional<PhysicalUnit> unit() {
        return Optional.ofNullable(variable.unit())
                .flatMap(Port::physical)
                .map(unit -> variable.relative() ? unit.difference() : unit);
    }

    /** What turns a difference in the variable's unit into SI. */
    public double factor() {
        return unit().map(PhysicalUnit::factor).orElse(1.0);
    }

    /** The SI unit of the variable's kind: its own, unless that has a factor or an offset. */
    public PhysicalUnit siUnit() {
        PhysicalUnit own = unit().orElse(PhysicalUnit.ONE);
        return own.factor() == 1 && own.offset() == 0
                ? own
                : new PhysicalUnit(own.dimension().siSymbol(), own.dimension(), 1, 0);
    }

    /**
     * A unit from its definition in an FMU or an SSP file. Tools differ on the radian: the standard's own table has it in Hz,
     * and Modelica tools leave it out of rad/s. There the name decides.
     */
    public static Optional<PhysicalUnit> physical(UnitDefinition unit) {
        Optional<PhysicalUnit> named = named(unit.name());
        return defined(unit)
                .map(defined ->
                        named.filter(meant -> differsByRadian(defined, meant)).orElse(defined))
                .or(() -> named);
    }

    /** The unit as the FMU's base units give it, whatever its name. */
    static Optional<PhysicalUnit> defined(UnitDefinition unit) {
        return unit.exponents().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new PhysicalUnit(unit.name(), new Dimension(unit.exponents()), unit.factor(), unit.offset()));
    }

    private static boolean differsByRadian(PhysicalUnit defined, PhysicalUnit meant) {
        int radian = UnitDefinition.BASES.indexOf("rad");
        List<Integer> given = defined.dimension().exponents();
        List<Integer> usual = meant.dimension().exponents();
        if (!given.subList(0, radian).equals(usual.subList(0, radian)) || given.equals(usual)) {
            return false;
        }
        return meant.symbol().contains("Hz")
                || (given.get(radian) == 0 && Math.abs(defined.factor() / meant.factor() - 1) < 1e-5);
    }

    private static Optional<PhysicalUnit> named(String symbol) {
        try {
            return Optional.of(PhysicalUnit.parse(symbol));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}
