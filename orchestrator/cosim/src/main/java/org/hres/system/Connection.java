package org.hres.system;

import java.util.Optional;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.UnitDefinition;
import org.hres.input.InputException;
import org.hres.quantity.PhysicalUnit;

/**
 * A wire: input = factor × output + offset, with any conversion of units included.
 *
 * @param place where it was declared, for errors
 */
public record Connection(Port from, Port to, double factor, double offset, String place) {
    public Connection {
        ModelVariable.Type given = from.variable().type();
        ModelVariable.Type taken = to.variable().type();
        if (given.isNumeric() != taken.isNumeric() || (given.isFloat() && !taken.isFloat())) {
            throw new InputException(
                    place,
                    from.name() + " is of type " + given + ", which " + to.name() + " (" + taken + ") cannot take");
        }
    }

    /** A wire that converts units, and refuses units of different kinds. A variable with no unit is taken as SI. */
    public static Connection between(Port from, Port to, String place) {
        Optional<PhysicalUnit> given = from.unit();
        Optional<PhysicalUnit> taken = to.unit();
        if (given.isPresent() && taken.isPresent() && !fit(given.get(), taken.get())) {
            Optional<Connection> asDefined = definedUnit(from)
                    .flatMap(source -> definedUnit(to)
                            .filter(source::isCompatible)
                            .map(target -> converting(from, source, to, target, place)));
            if (asDefined.isPresent()) {
                return asDefined.get();
            }
            throw new InputException(
                    place,
                    from.name() + " is " + describe(given.get()) + ", but " + to.name() + " needs "
                            + describe(taken.get()));
        }
        return converting(from, given.orElse(PhysicalUnit.ONE), to, taken.orElse(PhysicalUnit.ONE), place);
    }

    /** A port's unit by its base units alone, unless that would let hertz pass for radians per second. */
    private static Optional<PhysicalUnit> definedUnit(Port port) {
        return Optional.ofNullable(port.variable().unit())
                .filter(unit -> !unit.name().contains("Hz")
                        || unit.exponents().stream()
                                .skip(UnitDefinition.BASES.indexOf("rad"))
                                .anyMatch(radians -> radians != 0))
                .flatMap(Port::defined);
    }

    private static Connection converting(Port from, PhysicalUnit source, Port to, PhysicalUnit target, String place) {
        return new Connection(from, to, source.factor() / target.factor(), target.fromSi(source.offset()), place);
    }

    /** This wire, followed by a linear transformation. */
    public Connection then(double gain, double shift) {
        return new Connection(from, to, gain * factor, gain * offset + shift, place);
    }

    /** Tools differ on whether "rad/s" has the radian among its base units, so the same name is the same unit. */
    private static boolean fit(PhysicalUnit given, PhysicalUnit taken) {
        return given.isCompatible(taken) || given.symbol().equals(taken.symbol());
    }

    private static String describe(PhysicalUnit unit) {
        return unit.kind() + " (" + unit.symbol() + ")";
    }
}
