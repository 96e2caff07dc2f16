package org.hres.quantity;

import java.util.Arrays;
import java.util.Optional;

/** Names for kinds of quantity, and the unit that people usually give each, for error messages. */
final class Kinds {
    private record Kind(String name, String siUnit, String usualUnit) {}

    private static final Kind[] KINDS = {
        new Kind("a pure number", "", ""),
        new Kind("a time", "s", "s"),
        new Kind("a length", "m", "m"),
        new Kind("an area", "m2", "m2"),
        new Kind("a volume", "m3", "L"),
        new Kind("a flow", "m3/s", "m3/s"),
        new Kind("a mass", "kg", "kg"),
        new Kind("a speed", "m/s", "m/s"),
        new Kind("a power", "W", "kW"),
        new Kind("an energy", "J", "kWh"),
        new Kind("a torque", "N.m", "kN.m"),
        new Kind("a temperature", "K", "degC"),
        new Kind("an angle", "rad", "deg"),
        new Kind("an angular speed", "rad/s", "rpm"),
        new Kind("a rate", "1/s", "1/s"),
        new Kind("a frequency", "Hz", "Hz"),
        new Kind("a voltage", "V", "V"),
        new Kind("a current", "A", "A"),
        new Kind("a charge", "C", "Ah"),
        new Kind("a resistance", "Ohm", "Ohm"),
        new Kind("a fuel consumption", "m3/J", "L/kWh"),
        new Kind("a pressure", "Pa", "hPa"),
        new Kind("a density", "kg/m3", "kg/m3"),
        new Kind("an irradiance", "W/m2", "W/m2"),
        new Kind("a moment of inertia", "kg.m2", "kg.m2")
    };

    private Kinds() {}

    static String name(PhysicalUnit unit) {
        return find(unit).name();
    }

    static String usualUnit(PhysicalUnit unit) {
        return find(unit).usualUnit();
    }

    static Optional<String> siUnit(Dimension dimension) {
        return Arrays.stream(KINDS)
                .map(Kind::siUnit)
                .filter(symbol -> PhysicalUnit.parse(symbol).dimension().equals(dimension))
                .findFirst();
    }

    private static Kind find(PhysicalUnit unit) {
        for (Kind kind : KINDS) {
            if (unit.symbol().endsWith(kind.siUnit()) && measures(kind, unit)) {
                return kind;
            }
        }
        for (Kind kind : KINDS) {
            if (measures(kind, unit)) {
                return kind;
            }
        }
        return new Kind("a quantity in " + unit.symbol(), unit.symbol(), unit.symbol());
    }

    private static boolean measures(Kind kind, PhysicalUnit unit) {
        return PhysicalUnit.parse(kind.siUnit()).isCompatible(unit);
    }
}
