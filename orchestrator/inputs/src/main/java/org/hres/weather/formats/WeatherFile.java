package org.hres.weather.formats;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hres.quantity.NumberText;
import org.hres.series.Interpolation;
import org.hres.series.Samples;
import org.hres.series.Signal;
import org.hres.settings.Key;
import org.hres.weather.solar.Site;
import org.jspecify.annotations.Nullable;

/** A file as it was understood: channels over consecutive intervals, in s from the start of the first. Immutable. */
public final class WeatherFile {
    private final String name;
    private final String format;
    private final @Nullable Site site;
    private final boolean endless;
    private final RowTimes time;
    private final Slots slots;
    private final List<Channel> channels;
    private final List<String> warnings;
    private final List<String> passedOver;
    private final Set<Measure> declined;
    private final List<String> notes;
    private final Interpolation interpolation;
    private final double[] points;
    private final double sunDelay;

    WeatherFile(Layout layout, RowTimes time, Slots slots, List<Channel> channels, Interpolation interpolation) {
        this.name = layout.table.file();
        this.format = layout.format;
        this.site = layout.site;
        this.endless = layout.corners;
        this.time = time;
        this.slots = slots;
        this.channels = List.copyOf(channels);
        this.warnings = layout.warnings.stream().map(text -> name + ": " + text).toList();
        this.interpolation = interpolation;
        passedOver = layout.passedOver(time.columns);
        declined = Set.copyOf(layout.declined);
        notes = List.copyOf(layout.notes);
        // A line through the middles of the intervals keeps their total.
        boolean centred = interpolation == Interpolation.LINEAR && time.marked;
        points = centred
                ? Arrays.stream(slots.starts)
                        .map(start -> start + time.step / 2)
                        .toArray()
                : slots.starts;
        if (!Double.isNaN(layout.sunAfterStamp) && time.offset != null) {
            sunDelay = time.lead + layout.sunAfterStamp + time.offset.getTotalSeconds();
        } else if (layout.snapshots) {
            sunDelay = time.lead;
        } else {
            sunDelay = interpolation == Interpolation.LINEAR && !centred ? 0 : time.step / 2;
        }
    }

    public String name() {
        return name;
    }

    public Optional<Site> site() {
        return Optional.ofNullable(site);
    }

    public boolean isDated() {
        return time.dated;
    }

    /** Whether it stands for any year. */
    public boolean isTypical() {
        return time.typical;
    }

    /** Whether its last value lasts for ever. */
    public boolean isEndless() {
        return endless;
    }

    /** Its clock's offset from UTC, if that is known. */
    public Optional<ZoneOffset> offset() {
        return Optional.ofNullable(time.offset);
    }

    /** The start of the first interval, in s since 1970 on its clock. */
    public double origin() {
        return time.starts[0];
    }

    /** Seconds from the start of the first interval to the end of the last. */
    public double span() {
        return slots.end;
    }

    /** The usual length of an interval, in s. */
    public double step() {
        return time.step;
    }

    public int intervals() {
        return slots.starts.length;
    }

    public double start(int interval) {
        return slots.starts[interval];
    }

    /** Whether the file has a row for an interval. */
    public boolean hasRow(int interval) {
        return slots.rows[interval] >= 0;
    }

    /** Whether it states no zone, and leaves out rows in a night in which clocks may go forward. */
    public boolean mayLackAnHour() {
        return time.dated
                && time.offset == null
                && IntStream.range(0, intervals())
                        .anyMatch(slot -> !hasRow(slot) && Clock.mayChangeAt(origin() + start(slot)));
    }

    /** What to add where a measure is missing, if a column that was passed over looks like it; else nothing. */
    public String hint(Measure measure) {
        return passedOver.stream()
                .filter(heading -> !declined.contains(measure) && ColumnNames.looksLike(measure, heading))
                .findFirst()
                .map(heading ->
                        "; " + name + " has a column \"" + heading + "\", which was passed over; if that is the "
                                + measure.words() + ", name it in columns." + Key.literal(measure))
                .orElse("");
    }

    /** The moment that an interval's irradiance belongs to, in s since 1970 on the file's clock. */
    public double sunTime(int interval) {
        return origin() + slots.starts[interval] + sunDelay;
    }

    public List<Channel> channels() {
        return channels;
    }

    /** The channel of a measure whose height is nearest to one in m; of two as near, the higher. */
    public Optional<Channel> nearest(Measure measure, double height) {
        return channels.stream()
                .filter(channel -> channel.measure() == measure)
                .min(Comparator.<Channel>comparingDouble(channel -> Math.abs(channel.heightOr(height) - height))
                        .thenComparingDouble(channel -> -channel.height()));
    }

    /** A signal for one thread, from a value for each interval. */
    public Signal signal(double[] values) {
        return new Samples(points, values, interpolation);
    }

    /** The same, for a file whose seconds are the run's own. */
    public Signal signalInOwnTime(double[] values) {
        return new Samples(time.starts, values, interpolation);
    }

    /** What was done to the data that the user should know of. */
    public List<String> warnings() {
        return warnings;
    }

    /** What was understood: format, site, zone, step and columns. */
    public List<String> description() {
        List<String> lines = new ArrayList<>();
        lines.add("format: " + format + (time.typical ? ", standing for any year" : ""));
        site().ifPresent(place -> lines.add("site: latitude " + NumberText.rounded(place.latitude(), 7) + ", longitude "
                + NumberText.rounded(place.longitude(), 7)));
        if (time.dated) {
            lines.add("zone: "
                    + offset().map(zone -> "UTC" + zone.getId().replace("Z", ""))
                            .orElse("not stated"));
        }
        String marks = time.lead == 0 ? "its start" : Clock.lasting(time.lead) + " after its start";
        String steps = Clock.lasting(time.step) + ", stamped at " + (time.lead == time.step ? "its end" : marks);
        lines.add("step: " + (time.monthly ? "calendar months" : slots.regular ? steps : "uneven")
                + (interpolation == Interpolation.LINEAR ? ", interpolated linearly" : ""));
        lines.add("span: " + Clock.lasting(span()) + " in " + time.rows.length + " rows, from "
                + (time.dated ? Clock.dateTime(origin()).toString() : Clock.lasting(origin())));
        lines.add("columns: "
                + channels.stream()
                        .map(channel -> Channel.label(channel.measure(), channel.height()))
                        .collect(Collectors.joining(", ")));
        if (!passedOver.isEmpty()) {
            lines.add("passed over: " + String.join(", ", passedOver));
        }
        lines.addAll(notes);
        return lines;
    }
}
