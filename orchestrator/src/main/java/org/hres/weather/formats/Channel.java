package org.hres.weather.formats;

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

    /** Shared, and not to be changed. All are finite, but those within a gap mean nothing. */
    public double[] values() {
        return values;
    }

    public List<Gap> gaps() {
        return gaps;
    }

    static String label(Measure measure, double height) {
        return measure.words() + (height > 0 ? " at " + NumberText.of(height) + " m" : "");
    }
}
