package org.hres.system;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.hres.fmi.importer.ModelVariable;
import org.hres.quantity.BareNumber;
import org.hres.quantity.Bounds;
import org.hres.quantity.PhysicalUnit;
import org.hres.quantity.Quantity;
import org.hres.settings.Setting;

/**
 * A value for a variable.
 *
 * @param number in the variable's own unit, if it is numeric
 * @param text the value if it is not
 * @param isFile whether the text is the absolute path of a file that the FMU reads
 * @param isBare whether the user wrote the number with no unit
 * @param place where it was given, for errors
 */
public record Assignment(Port port, double number, String text, boolean isFile, boolean isBare, String place) {
    public static Assignment of(Port port, double number, String place) {
        return new Assignment(port, number, "", false, false, place);
    }

    public static Assignment of(Port port, String text, String place) {
        return new Assignment(port, 0, text, false, false, place);
    }

    /**
     * Reads a value as a user writes it, and checks its type, unit and range. A bare number is SI. A text variable
     * whose name ends in "File" takes a path, relative to where it was written.
     */
    public static Assignment read(Port port, Setting value) {
        ModelVariable variable = port.variable();
        if (!variable.type().isNumeric()) {
            return variable.name().endsWith("File") && !value.text().isEmpty()
                    ? file(port, value)
                    : of(port, value.text(), value.place());
        }
        double number =
                switch (variable.type()) {
                    case BOOLEAN -> value.flag() ? 1 : 0;
                    case ENUMERATION -> item(variable, value);
                    case FLOAT32, FLOAT64 -> value.quantity(given -> inOwnUnit(port, given));
                    default -> (double) value.whole();
                };
        if (variable.type() != ModelVariable.Type.BOOLEAN && variable.type() != ModelVariable.Type.ENUMERATION) {
            PhysicalUnit unit = port.unit().orElse(PhysicalUnit.ONE);
            value.requireWithin(number, new Bounds(variable.minimum(), false, variable.maximum(), unit));
        }
        boolean bare = variable.type().isFloat() && value.isBare();
        return new Assignment(port, number, "", false, bare, value.place());
    }

    /** A warning if its number may have been meant in the variable's own unit. */
    public Optional<String> doubt() {
        if (!isBare) {
            return Optional.empty();
        }
        return port.unit().flatMap(unit -> BareNumber.doubt(place + ": " + port.name(), unit.toSi(number), unit));
    }

    private static Assignment file(Port port, Setting value) {
        Path path = value.path();
        if (!Files.isRegularFile(path)) {
            throw value.refuse("but there is no file " + path);
        }
        return new Assignment(port, 0, path.toAbsolutePath().toString(), true, false, value.place());
    }

    private static double inOwnUnit(Port port, Quantity given) {
        PhysicalUnit unit = port.unit().orElse(PhysicalUnit.ONE);
        if (given.unit() == null) {
            return unit.fromSi(given.value());
        }
        return port.variable().relative() ? given.differenceIn(unit) : given.in(unit);
    }

    private static double item(ModelVariable variable, Setting value) {
        for (long number : variable.items().values()) {
            if (value.text().strip().equals(Long.toString(number))) {
                return (double) number;
            }
        }
        return Objects.requireNonNull(
                        variable.items().get(value.oneOf(variable.items().keySet())))
                .doubleValue();
    }
}
