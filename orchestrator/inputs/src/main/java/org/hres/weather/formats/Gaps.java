package org.hres.weather.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hres.table.Table;

/** Bridges the short gaps in a column, and keeps a list of the long ones. */
final class Gaps {
    /** Over a longer gap, a straight line would miss the course of the day in sunlight and load. */
    private static final double LONGEST_LINE = 3 * 3600;

    private final Table table;
    private final Slots slots;
    private final double maximum;
    private final String key;

    /**
     * For gaps of up to {@code maximum} seconds.
     *
     * @param key the name of the setting that raises it
     */
    Gaps(Table table, Slots slots, double maximum, String key) {
        this.table = table;
        this.slots = slots;
        this.maximum = maximum;
        this.key = key;
    }

    /** Replaces every NaN among the values, one for each slot. */
    Channel bridge(MeasureColumn column, double[] values) {
        Measure measure = column.measure();
        String label = Channel.label(measure, column.height());
        List<Channel.Gap> unbridged = new ArrayList<>();
        List<Channel.Gap> bridged = new ArrayList<>();
        int from = 0;
        while (from < values.length) {
            int to = from;
            while (to < values.length && Double.isNaN(values[to])) {
                to++;
            }
            if (to > from) {
                double length = slots.boundary(to) - slots.starts[from];
                boolean leapDay = slots.leapDay.nextClearBit(from) >= to;
                boolean daily = measure.isSunlight() || measure == Measure.LOAD;
                if (measure == Measure.SIGNAL || measure == Measure.WIND_DIRECTION) {
                    // A line would make a price that never was, and turn the wind the long way round.
                    Arrays.fill(values, from, to, values[from > 0 ? from - 1 : to]);
                } else {
                    fill(values, from, to, leapDay || (daily && length > LONGEST_LINE));
                }
                boolean isHeld =
                        measure == Measure.SIGNAL && IntStream.range(from, to).allMatch(slot -> slots.rows[slot] < 0);
                if (!leapDay) {
                    (length <= maximum || isHeld ? bridged : unbridged).add(gap(column, label, from, to));
                }
            }
            from = to + 1;
        }
        return new Channel(measure, column.height(), values, unbridged, bridged);
    }

    private Channel.Gap gap(MeasureColumn column, String label, int from, int to) {
        int slot = from;
        while (slots.rows[slot] < 0) {
            slot++;
        }
        String code = slot == from ? table.text(slots.rows[slot], column.parts().get(0)) : "no rows";
        String length = Clock.lasting(slots.boundary(to) - slots.starts[from]);
        return new Channel.Gap(
                slots.starts[from],
                slots.boundary(to),
                table.place(slots.rows[slot]),
                label + " is missing" + (code.isEmpty() ? "" : " (" + code + ")") + " for " + length + "; set " + key
                        + " to bridge it");
    }

    /** From the same time of a neighbouring day if that is wanted and there is one, or else along a straight line. */
    private void fill(double[] values, int from, int to, boolean fromAnotherDay) {
        int before = from > 0 ? from - 1 : to;
        int after = to < values.length ? to : before;
        for (int slot = from; slot < to; slot++) {
            double time = slots.starts[slot];
            int other = Arrays.binarySearch(slots.starts, time < Clock.DAY ? time + Clock.DAY : time - Clock.DAY);
            if (fromAnotherDay && other >= 0 && !Double.isNaN(values[other])) {
                values[slot] = values[other];
            } else {
                double share = before == after
                        ? 0
                        : (time - slots.starts[before]) / (slots.starts[after] - slots.starts[before]);
                values[slot] = values[before] + share * (values[after] - values[before]);
            }
        }
    }
}
