package org.hres.weather.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hres.quantity.NumberText;

/** One measure at one height, with a value in SI for each interval of its file. */
public final class Channel {
    /**
     * A stretch with no values.
     *
     * @param from s from the start of the file
     * @param problem the message for a run that meets it, if it is too long to bridge
     */
    public record Gap(double from, double to, String place, String problem) {}

    /** The height in m at which weather stations measure temperature. */
    public static final double SCREEN_HEIGHT = 2;

    private final Measure measure;
    private final double height;
    private final double[] values;
    private final List<Gap> gaps;
    private final List<Gap> bridged;

    Channel(Measure measure, double height, double[] values, List<Gap> gaps, List<Gap> bridged) {
        this.measure = measure;
        this.height = height;
        this.values = values;
        this.gaps = List.copyOf(gaps);
        this.bridged = List.copyOf(bridged);
    }

    public Measure measure() {
        return measure;
    }

    /** Metres above ground; NaN if the file does not say. */
    public double height() {
        return height;
    }

    /** The height in m; if none is stated, that of a weather station's barometer or thermometer, or else the hub's. */
    public double heightOr(double hubHeight) {
        if (!Double.isNaN(height)) {
            return height;
        }
        return switch (measure) {
            case PRESSURE -> 0;
            case AMBIENT_TEMPERATURE -> SCREEN_HEIGHT;
            default -> hubHeight;
        };
    }

    /** Shared, and not to be changed. All are finite, but those within a gap mean nothing. */
    public double[] values() {
        return values;
    }

    /** Those that are too long to bridge. */
    public List<Gap> gaps() {
        return gaps;
    }

    /** The warning of the short gaps that a run meets, as it selects them; nothing if it meets none. */
    public Optional<String> bridgeWarning(UnaryOperator<List<Gap>> select) {
        List<Gap> met = select.apply(bridged);
        double total = met.stream().mapToDouble(gap -> gap.to() - gap.from()).sum();
        return met.stream()
                .findFirst()
                .map(first -> label(measure, height) + ": bridged " + met.size()
                        + (met.size() == 1 ? " gap of " : " gaps of ") + Clock.lasting(total) + " in all, the first at "
                        + first.place());
    }

    /** Whether this is another channel again without its height, as in the table that {@code hres weather} prints. */
    boolean repeats(Channel other) {
        return Double.isNaN(height) && measure == other.measure && Arrays.equals(values, other.values);
    }

    static String label(Measure measure, double height) {
        return measure.words() + (height > 0 ? " at " + NumberText.of(height) + " m" : "");
    }
}
