package org.hres.weather.formats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hres.input.InputException;
import org.hres.table.Table;

/** The intervals of a file from start to end with no holes: its own rows, and slots for those that it lacks. */
final class Slots {
    private static final int LIMIT = 10_000_000;

    /** Seconds from the start of the first. */
    final double[] starts;
    /** The table's row in each; -1 if it has none. */
    final int[] rows;
    /** The slots of a 29 February that the file leaves out, as several providers do. */
    final BitSet leapDay = new BitSet();

    final double end;
    final boolean regular;

    /** How far a file's rows reach. */
    enum Reach {
        /** Each stands for an interval, and one that is left out is a gap. */
        INTERVALS,
        /** The same if they are evenly spaced; otherwise each lasts until the next. */
        CHANGES,
        /** Each lasts until the next, and the last as long as the one before it. */
        PROFILE,
        /** Each is an instant, and the last one is the end. */
        POINTS
    }

    Slots(RowTimes time, Table table, Reach reach, double maximumGap) {
        boolean corners = reach == Reach.POINTS;
        int count = time.starts.length;
        long usual = IntStream.range(1, count)
                .filter(i -> Math.abs(time.starts[i] - time.starts[i - 1] - time.step)
                        < (time.monthly ? 0.12 : 0.1) * time.step)
                .count();
        // Seconds at uneven distances are a profile that someone wrote, and have no gaps.
        regular = !corners && reach != Reach.PROFILE && usual >= (time.dated ? 0.5 : 0.9) * (count - 1);
        int[] added = new int[count];
        long total = count;
        for (int i = 0; i + 1 < count; i++) {
            double hole = time.starts[i + 1] - time.starts[i] - time.step;
            if (hole > time.step / 2 && regular && (hole <= maximumGap || isLeapDay(time, i))) {
                added[i] = (int) Math.min(Math.round(hole / time.step), LIMIT);
            } else if (hole > Math.max(maximumGap, time.step / 2)
                    && (regular || (time.dated && (reach != Reach.CHANGES)))) {
                added[i] = 1;
            }
            total += added[i];
        }
        if (total > LIMIT) {
            throw new InputException(
                    table.file(), "with its gaps filled, the file is past the limit of 10 million rows");
        }
        starts = new double[(int) total];
        rows = new int[starts.length];
        Arrays.fill(rows, -1);
        int slot = 0;
        for (int i = 0; i < count; i++) {
            rows[slot] = time.rows[i];
            if (added[i] > 0 && isLeapDay(time, i)) {
                leapDay.set(slot + 1, slot + 1 + added[i]);
            }
            for (int k = 0; k <= added[i]; k++) {
                double start = time.starts[i] - time.starts[0] + k * time.step;
                starts[slot++] = time.dated ? Math.rint(start * 1000) / 1000 : start;
            }
        }
        double last = starts[slot - 1];
        double lastLength = regular || slot < 2 ? time.step : last - starts[slot - 2];
        if (time.monthly) {
            double begins = time.starts[count - 1];
            lastLength = Clock.dateTime(begins + Clock.DAY).toLocalDate().lengthOfMonth() * Clock.DAY;
        }
        end = corners ? last : last + lastLength;
    }

    /** Whether the hole after a row is one day long, and has its middle on 29 February. */
    private static boolean isLeapDay(RowTimes time, int i) {
        double from = time.starts[i] + time.step;
        return time.dated
                && time.starts[i + 1] - from == Clock.DAY
                && RowTimes.isLeapDay(Clock.dateTime(from + Clock.DAY / 2));
    }

    /** The seconds that a slot's energy is spread over. Jitter in the stamps of short rows does not count. */
    double length(int slot, double step) {
        return regular && step < Clock.DAY ? step : boundary(slot + 1) - starts[slot];
    }

    /** The start of a slot, or the end of the last. */
    double boundary(int slot) {
        return slot < starts.length ? starts[slot] : end;
    }
}
