package org.hres.weather.formats;

import java.util.Arrays;
import java.util.List;
import org.hres.quantity.NumberText;

/** One measure at one height, with a value in SI for each interval of its file. */
public final class Channel {
    /**
     * A gap that is too long to bridge.
     *
     * @param from s from the start of the file
     * @param problem the message for a run that meets it
     */
    public record Gap(double from, double to, String place, String problem) {}

    /** The height in m at which weather stations measure temperature. */
    public static final double SCREEN_HEIGHT = 2;

    private final Measure measure;
    private final double height;
    private final double[] values;
    private final List<Gap> gaps;

    Channel(Measure measure, double height, double[] values, List<Gap> gaps) {
        this.measure = measure;
        this.height = height;
        this.values = values;
        this.gaps = List.copyOf(gaps);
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

    public List<Gap> gaps() {
        return gaps;
    }

    /** Whether this is another channel again without its height, as in the table that {@code hres weather} prints. */
    boolean repeats(Channel other) {
        return Double.isNaN(height) && measure == other.measure && Arrays.equals(values, other.values);
    }

    static String label(Measure measure, double height) {
        return measure.words() + (height > 0 ? " at " + NumberText.of(height) + " m" : "");
    }
}
