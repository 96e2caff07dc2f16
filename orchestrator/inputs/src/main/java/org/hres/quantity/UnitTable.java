package org.hres.quantity;

import java.util.HashMap;
import java.util.Map;
import org.hres.input.Suggestions;
import org.jspecify.annotations.Nullable;

/** The named units. Letter case matters where a prefix does, as in mW and MW, and nowhere else. */
final class UnitTable {
    private static final Map<String, PhysicalUnit> UNITS = new HashMap<>();
    private static final String PREFIXES = "pnuµμmkMGT";
    private static final double[] PREFIX_FACTORS = {1e-12, 1e-9, 1e-6, 1e-6, 1e-6, 1e-3, 1e3, 1e6, 1e9, 1e12};

    static {
        Dimension time = Dimension.of(0, 0, 1);
        Dimension length = Dimension.of(0, 1);
        Dimension power = Dimension.of(1, 2, -3);
        Dimension energy = Dimension.of(1, 2, -2);
        Dimension pressure = Dimension.of(1, -1, -2);
        Dimension temperature = Dimension.of(0, 0, 0, 0, 1);
        Dimension angle = Dimension.of(0, 0, 0, 0, 0, 0, 0, 1);
        Dimension speed = Dimension.of(0, 1, -1);
        Dimension charge = Dimension.of(0, 0, 1, 1);

        prefixed(time, 1, "s");
        prefixed(length, 1, "m");
        prefixed(Dimension.of(1), 1e-3, "g");
        prefixed(Dimension.of(0, 0, 0, 1), 1, "A");
        prefixed(Dimension.of(0, 0, -1), 1, "Hz");
        prefixed(Dimension.of(1, 1, -2), 1, "N");
        prefixed(pressure, 1, "Pa");
        prefixed(pressure, 1e5, "bar");
        prefixed(power, 1, "W", "Wp", "VA", "var");
        prefixed(energy, 1, "J", "Nm");
        prefixed(energy, 3600, "Wh");
        prefixed(Dimension.of(1, 2, -3, -1), 1, "V");
        prefixed(Dimension.of(1, 2, -3, -2), 1, "Ohm", "ohm", "Ω");
        prefixed(Dimension.of(-1, -2, 4, 2), 1, "F");
        prefixed(Dimension.of(1, 2, -2, -2), 1, "H");
        prefixed(charge, 3600, "Ah");

        plain(Dimension.NONE, 1, "1", "-", "pu");
        plain(Dimension.NONE, 0.01, "%");
        plain(time, 1, "sec", "second", "seconds");
        plain(time, 60, "min", "minute", "minutes");
        plain(time, 3600, "h", "hr", "hour", "hours");
        plain(time, 86_400, "d", "day", "days");
        plain(time, 7 * 86_400, "week", "weeks");
        plain(time, 365 * 86_400 / 12.0, "month", "months");
        plain(time, 365 * 86_400, "y", "yr", "year", "years");
        plain(length, 0.01, "cm");
        plain(length, 0.3048, "ft");
        plain(Dimension.of(0, 3), 1e-3, "L", "l", "litre", "liter");
        plain(Dimension.of(1), 1e3, "t");
        plain(speed, 0.44704, "mph");
        plain(speed, 1852 / 3600.0, "kn", "kt", "knot", "knots");
        plain(pressure, 100, "hPa");
        plain(pressure, 101_325, "atm");
        plain(energy, 1.602176634e-19, "eV");
        plain(charge, 1, "C");
        plain(temperature, 1, "K");
        plain(Dimension.of(0, 0, 0, 0, 0, 1), 1, "mol");
        plain(angle, 1, "rad");
        plain(angle, Math.PI / 180, "deg", "°", "degree", "degrees");
        plain(angle, 2 * Math.PI, "rev");
        plain(angle.times(time, -1), Math.PI / 30, "rpm");
        for (String symbol : new String[] {"degC", "°C", "℃"}) {
            UNITS.put(symbol, new PhysicalUnit(symbol, temperature, 1, 273.15));
        }
        for (String symbol : new String[] {"degF", "°F"}) {
            UNITS.put(symbol, new PhysicalUnit(symbol, temperature, 5 / 9.0, 459.67 * 5 / 9));
        }
    }

    private UnitTable() {}

    static PhysicalUnit get(String symbol) {
        PhysicalUnit unit = UNITS.get(symbol);
        if (unit == null) {
            unit = inAnyCase(symbol);
        }
        if (unit == null) {
            String hint =
                    Suggestions.hint(symbol, UNITS.keySet().stream().sorted().toList());
            throw new IllegalArgumentException("\"" + symbol + "\" is not a known unit" + hint);
        }
        return unit;
    }

    /** The one meaning of a symbol whose case is wrong; null if it has none, or several. */
    private static @Nullable PhysicalUnit inAnyCase(String symbol) {
        PhysicalUnit found = null;
        for (PhysicalUnit unit : UNITS.values()) {
            if (unit.symbol().equalsIgnoreCase(symbol)) {
                if (found != null && (found.factor() != unit.factor() || !found.isCompatible(unit))) {
                    return null;
                }
                found = unit;
            }
        }
        return found;
    }

    private static void plain(Dimension dimension, double factor, String... symbols) {
        for (String symbol : symbols) {
            UNITS.put(symbol, new PhysicalUnit(symbol, dimension, factor, 0));
        }
    }

    private static void prefixed(Dimension dimension, double factor, String... symbols) {
        plain(dimension, factor, symbols);
        for (String symbol : symbols) {
            for (int i = 0; i < PREFIX_FACTORS.length; i++) {
                plain(
                        dimension,
                        factor * PREFIX_FACTORS[i],
                        PREFIXES.substring(i, i + 1).concat(symbol));
            }
        }
    }
}
