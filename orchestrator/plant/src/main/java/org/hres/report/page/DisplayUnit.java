package org.hres.report.page;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hres.quantity.NumberText;
import org.hres.quantity.PhysicalUnit;

/** The unit that people read an SI value in. */
public final class DisplayUnit {
    private static final Set<String> PREFIXED = Set.of("W", "Wh", "VA", "var", "N", "N.m");
    private static final Set<String> CONVERTED = Set.of("%", "rpm", "deg", "degC", "min", "h", "d", "L", "t");
    private static final Map<String, String> PRINTED =
            Map.of("degC", "°C", "W/m2", "W/m²", "kg/m3", "kg/m³", "m3", "m³", "m3/s", "m³/s", "1", "");
    private static final List<String> PREFIXES = List.of("", "k", "M", "G");
    private static final int DIGITS = 4;

    private final String symbol;
    private final PhysicalUnit unit;

    private DisplayUnit(String symbol, PhysicalUnit unit) {
        this.symbol = PRINTED.getOrDefault(symbol, symbol.replace("N.m", "N·m"));
        this.unit = unit;
    }

    /**
     * Chooses for SI values up to some size. W, Wh, VA, var, N and N.m get a prefix that suits it; %, rpm, deg, degC, min,
     * h, d, L and t are converted to; any other symbol is only a label.
     */
    public static DisplayUnit of(String symbol, double size) {
        if (PREFIXED.contains(symbol)) {
            double shown = Math.abs(PhysicalUnit.parse(symbol).fromSi(size));
            int thousands = shown >= 2 ? (int) Math.min(PREFIXES.size() - 1, Math.log10(shown / 2) / 3) : 0;
            String prefixed = PREFIXES.get(thousands) + symbol;
            return new DisplayUnit(prefixed, PhysicalUnit.parse(prefixed));
        }
        return new DisplayUnit(symbol, CONVERTED.contains(symbol) ? PhysicalUnit.parse(symbol) : PhysicalUnit.ONE);
    }

    /** An SI value with its unit, such as {@code 1,500 kWh}. */
    public static String text(double value, String symbol) {
        DisplayUnit unit = of(symbol, value);
        return (unit.number(value) + " " + unit.symbol).strip();
    }

    public String symbol() {
        return symbol;
    }

    /** An SI value in this unit, to four digits or else whole; a dash if there is none. */
    public String number(double value) {
        double shown = unit.fromSi(value);
        if (!Double.isFinite(shown)) {
            return "–";
        }
        double size = Math.abs(shown);
        if (size >= 999.95 && size < 1e15) {
            return String.format(Locale.ROOT, "%,d", Math.round(shown));
        }
        return NumberText.rounded(shown, DIGITS);
    }

    /** What the script needs to convert and to label. */
    Map<String, Object> data(String label) {
        return Data.of("label", label, "unit", symbol, "factor", unit.factor(), "offset", unit.offset());
    }
}
