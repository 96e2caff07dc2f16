package org.hres.weather;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hres.quantity.NumberText;
import org.hres.quantity.PhysicalUnit;
import org.hres.series.TableKeys;
import org.hres.settings.Setting;
import org.hres.weather.formats.SignalFile;

/** Makes any currency per kWh or MWh, or its hundredth, into that currency per kWh. No currency is exchanged. */
final class PriceUnits implements SignalFile.Units {
    private static final Pattern PER_ENERGY = Pattern.compile("(?i)(\\S*?)\\s*(?:/|per\\b)\\s*([kmg]?)wh");
    private static final String HUNDREDTH = "(?i)(eur|euro|us|€|\\$)?(ct|cts|c|¢|cents?)|p|pence|[öø]re|rp";
    private static final String CURRENCY = "1|-|[A-Za-z]{3,4}|\\p{L}{0,2}\\p{Sc}|kr|zł";

    /** A scale below this has the step from MWh to kWh in it. */
    private static final double CONVERTING_SCALE = 0.02;

    /** A mean price per kWh above this is more likely one per MWh. */
    private static final double HIGHEST_LIKELY = 10;

    private final Setting price;
    private boolean isStated;

    PriceUnits(Setting price) {
        this.price = price;
    }

    /** A value in a scenario, such as {@code 50 EUR/MWh}. */
    static double perKilowattHour(Setting value) {
        Matcher parts = Pattern.compile("\\s*([-+]?[\\d.]+)\\s*([^\\d\\s].*(?i:wh))\\s*")
                .matcher(value.text());
        if (!parts.matches() || !PER_ENERGY.matcher(parts.group(2)).matches()) {
            return value.quantity(PhysicalUnit.ONE);
        }
        return Setting.of(value.name(), parts.group(1), value.place()).quantity(PhysicalUnit.ONE)
                / divisor(parts.group(2));
    }

    @Override
    public SignalFile.Conversion of(String symbol) {
        double scale = price.get(TableKeys.SCALE);
        double divisor = divisor(symbol);
        isStated = PER_ENERGY.matcher(symbol).matches() || price.has(TableKeys.SCALE) || price.has(TableKeys.UNIT);
        boolean convertedByScale = divisor >= 100 && Math.abs(scale) < CONVERTING_SCALE && !price.has(TableKeys.UNIT);
        return (number, length) -> convertedByScale ? scale * number : scale * number / divisor;
    }

    /** Takes the mean price over the run. */
    Optional<String> warning(double mean) {
        return price.has(TableKeys.FILE) && !isStated && Math.abs(mean) > HIGHEST_LIKELY
                ? Optional.of(price.place() + ": " + price.name() + " is " + NumberText.rounded(mean, 3)
                        + " per kWh on average; set its unit, such as EUR/MWh, or EUR/kWh if that is right")
                : Optional.empty();
    }

    private static double divisor(String symbol) {
        Matcher parts = PER_ENERGY.matcher(symbol);
        String money = parts.matches() ? parts.group(1) : symbol;
        if (!parts.matches()
                && !symbol.isEmpty()
                && (!symbol.matches(HUNDREDTH + "|" + CURRENCY) || symbol.matches("(?i)[kmg]wh"))) {
            throw new IllegalArgumentException(
                    "is in " + symbol + ", and a price needs a currency per kWh or MWh; set its unit");
        }
        double energy = !parts.matches()
                ? 1
                : switch (parts.group(2).toLowerCase(Locale.ROOT)) {
                    case "k" -> 1;
                    case "m" -> 1e3;
                    case "g" -> 1e6;
                    default -> 1e-3;
                };
        return energy * (money.matches(HUNDREDTH) ? 100 : 1);
    }
}
