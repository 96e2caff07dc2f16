package org.hres.ssp;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.hres.fmi.archive.Element;
import org.hres.fmi.runtime.FileSource;
import org.hres.fmu.table.TimeTable;
import org.hres.input.InputException;
import org.hres.quantity.NumberText;
import org.hres.quantity.PhysicalUnit;
import org.hres.series.Signal;
import org.hres.system.Assignment;
import org.hres.system.Connection;
import org.hres.system.Feed;
import org.hres.system.Member;
import org.hres.system.Port;
import org.hres.system.Timeline;

/** Turns a feed into a TablePlayer that holds its mean over each step, and such a player back into the feed. */
final class Players {
    static final String TYPE = "TablePlayer";

    private static final String TABLE = "tableFile";
    private static final String SHIFT = "timeShift";

    /** Rows begin this share of a step early, so that a master whose time has drifted still finds the right one. */
    private static final double LEAD = 1.0 / 1024;

    private Players() {}

    /** The table, with a row wherever the mean changes, and one for the last step, which shows that it is whole. */
    static byte[] table(Feed feed, Timeline timeline) {
        StringBuilder text = new StringBuilder(TimeTable.HEADER).append('\n');
        double previous = Double.NaN;
        for (long step = 0; step < timeline.steps(); step++) {
            double mean = feed.signal().mean(timeline.elapsed(step), timeline.elapsed(step + 1));
            if (mean != previous || step == timeline.steps() - 1) {
                if (!Double.isFinite(mean) || text.length() > FileSource.MAXIMUM_SIZE - 100) {
                    throw new InputException(
                            feed.place(),
                            feed.name() + " does not fit a table, which holds finite numbers and up to "
                                    + (FileSource.MAXIMUM_SIZE >> 20) + " MiB; export a shorter run or a longer step");
                }
                text.append(NumberText.of(timeline.time(step))).append(',');
                text.append(NumberText.of(mean)).append('\n');
                previous = mean;
            }
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    static Member playing(Member player, String tableName, Timeline timeline) {
        return player.withParameters(List.of(
                Assignment.of(player.port(TABLE).orElseThrow(), tableName, player.place()),
                Assignment.of(player.port(SHIFT).orElseThrow(), LEAD * timeline.step(), player.place())));
    }

    /** The wire from the output of the target's type, with the conversion from SI. */
    static Connection wire(Member player, Port target) {
        String output =
                switch (target.variable().type()) {
                    case FLOAT32, FLOAT64 -> "value";
                    case BOOLEAN -> "flagValue";
                    default -> "wholeValue";
                };
        PhysicalUnit unit = target.unit().orElse(PhysicalUnit.ONE);
        return new Connection(
                player.port(output).orElseThrow(), target, 1 / unit.factor(), unit.fromSi(0), player.place());
    }

    /** The feed that a player was written from, unless it has since been put to another use. */
    static Optional<Feed> feed(Block block, Member player, List<Connection> wires, Timeline timeline) {
        Optional<Element> about = Annotations.feed(block);
        if (about.isEmpty() || block.fmu == null || !isAsWritten(player, wires, timeline)) {
            return Optional.empty();
        }
        Location file =
                block.fmu.entry("resources/" + player.parameters().get(0).text());
        try (InputStream content = file.open()) {
            byte[] bytes = content.readNBytes(FileSource.MAXIMUM_SIZE + 1);
            if (bytes.length > FileSource.MAXIMUM_SIZE) {
                throw new IOException("it is larger than " + (FileSource.MAXIMUM_SIZE >> 20) + " MiB");
            }
            Signal held = new Held(TimeTable.parse(new String(bytes, StandardCharsets.UTF_8)), timeline.start());
            return Optional.of(new Feed(
                    about.get().required("name"),
                    about.get().required("unit"),
                    wires.stream().allMatch(wire -> wire.to().variable().type().isFloat()) ? held : held.sampled(),
                    wires.stream().map(Connection::to).toList(),
                    player.place()));
        } catch (IOException | IllegalArgumentException failure) {
            throw new InputException(file.label(), String.valueOf(failure.getMessage()), failure);
        }
    }

    private static boolean isAsWritten(Member player, List<Connection> wires, Timeline timeline) {
        List<String> given = player.parameters().stream()
                .map(each -> each.port().variable().name())
                .toList();
        if (!player.description().modelName().equals(TYPE)
                || !given.equals(List.of(TABLE, SHIFT))
                || player.parameters().get(1).number() != LEAD * timeline.step()) {
            return false;
        }
        return wires.stream().allMatch(wire -> {
            Connection expected = wire(player, wire.to());
            return wire.from().name().equals(expected.from().name())
                    && wire.factor() == expected.factor()
                    && wire.offset() == expected.offset();
        });
    }

    /** A table's values as steps. An interval within one row gives that row's value to the bit. */
    private record Held(TimeTable table, double start) implements Signal {
        @Override
        public double mean(double from, double to) {
            double begin = start + from;
            double end = start + to;
            int next = Math.max(table.rowsUntil(begin), 1);
            double covered = begin;
            double area = 0;
            for (; next < table.rows() && table.time(next) < end; next++) {
                area += table.value(next - 1) * (table.time(next) - covered);
                covered = table.time(next);
            }
            double last = table.value(next - 1);
            return covered == begin ? last : (area + last * (end - covered)) / (end - begin);
        }
    }
}
