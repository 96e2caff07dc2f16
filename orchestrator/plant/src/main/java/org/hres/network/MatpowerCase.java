package org.hres.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hres.models.numerics.TextLine;

/** Writes a MATPOWER case of version 2 as PSS/E RAW 33, so that one importer builds both. */
final class MatpowerCase {
    /** In kV, for a bus that states none. Per-unit results do not depend on it. */
    private static final double ANY_VOLTAGE = 100;

    /** The sections of a RAW file after the transformers. */
    private static final int EMPTY_SECTIONS = 13;

    private final String text;
    private final StringBuilder raw = new StringBuilder();
    private final Map<String, Integer> counts = new HashMap<>();

    private MatpowerCase(String text) {
        this.text = text.replaceAll("%.*", "").replaceAll("\\.\\.\\..*\\n", " ");
    }

    /** Refuses with an {@link IllegalArgumentException}. */
    static String asRaw(String text) {
        return new MatpowerCase(text).write();
    }

    private String write() {
        if (Pattern.compile("mpc\\.(bus|gen|branch) *\\(|mpc\\.dcline *=")
                .matcher(text)
                .find()) {
            throw new IllegalArgumentException(
                    "it has code that changes its tables, or DC lines; run it in MATPOWER, and write plain tables with savecase");
        }
        Matcher base = Pattern.compile("mpc\\.baseMVA *= *([\\d.eE+]+) *;").matcher(text);
        if (!base.find()) {
            throw new IllegalArgumentException("it has no number for mpc.baseMVA; save it as a case of version 2");
        }
        double power = Double.parseDouble(base.group(1));
        List<double[]> buses = table("bus", 10);
        raw.append("0, ").append(power).append(", 33, 0, 1, 50\n\n\n");
        Map<Long, Double> voltages = new HashMap<>();
        buses.forEach(bus -> voltages.put((long) bus[0], nominalVoltage(bus)));
        List<double[]> branches = table("branch", 11);
        Predicate<double[]> transforms = branch -> branch[8] != 0
                || branch[9] != 0
                || !Objects.equals(voltages.get((long) branch[0]), voltages.get((long) branch[1]));
        branches.stream()
                .filter(transforms)
                .filter(branch -> branch[10] > 0)
                .forEach(branch -> moveCharging(branch, buses, power));
        section(
                buses,
                bus -> line(
                        (long) bus[0],
                        "'" + (long) bus[0] + "'",
                        nominalVoltage(bus),
                        (int) bus[1],
                        1,
                        1,
                        1,
                        bus[7],
                        bus[8]));
        section(
                buses,
                bus -> bus[2] == 0 && bus[3] == 0
                        ? ""
                        : line((long) bus[0], "'1'", 1, 1, 1, bus[2], bus[3], 0, 0, 0, 0, 1, 1));
        section(buses, bus -> bus[4] == 0 && bus[5] == 0 ? "" : line((long) bus[0], "'1'", 1, bus[4], bus[5]));
        section(table("gen", 10), this::generator);
        section(branches, branch -> transforms.test(branch) ? "" : powerLine(branch));
        section(branches, branch -> transforms.test(branch) ? transformer(branch) : "");
        return raw.append("0\n".repeat(EMPTY_SECTIONS)).append("Q\n").toString();
    }

    private static double nominalVoltage(double[] bus) {
        return bus[9] > 0 ? bus[9] : ANY_VOLTAGE;
    }

    /** Tells apart the generators of one bus, and the branches between two. */
    private String nextId(String place) {
        return "'" + Integer.toString(counts.merge(place, 1, Integer::sum), Character.MAX_RADIX) + "'";
    }

    private String circuit(double[] branch) {
        return nextId(Math.min(branch[0], branch[1]) + "-" + Math.max(branch[0], branch[1]));
    }

    private String generator(double[] gen) {
        return line(
                (long) gen[0],
                nextId("" + gen[0]),
                gen[1],
                gen[2],
                gen[3],
                gen[4],
                gen[5],
                0,
                gen[6],
                "0,1,0,0,1",
                gen[7] > 0 ? 1 : 0,
                100,
                gen[8],
                gen[9],
                1,
                1);
    }

    private String powerLine(double[] branch) {
        return line(
                (long) branch[0],
                (long) branch[1],
                circuit(branch),
                branch[2],
                branch[3],
                branch[4],
                branch[5],
                branch[6],
                branch[7],
                "0,0,0,0",
                (int) branch[10],
                "1,0,1,1");
    }

    /** A RAW transformer has no line charging, so each half becomes a shunt at its bus, the first through the tap. */
    private static void moveCharging(double[] branch, List<double[]> buses, double basePower) {
        double tap = branch[8] == 0 ? 1 : branch[8];
        for (double[] bus : buses) {
            bus[5] += basePower * branch[4] / 2 * (bus[0] == branch[0] ? 1 / (tap * tap) : bus[0] == branch[1] ? 1 : 0);
        }
    }

    /** Both formats have the tap at the first bus, and the impedance behind it. */
    private String transformer(double[] branch) {
        return line(
                        (long) branch[0],
                        (long) branch[1],
                        0,
                        circuit(branch),
                        1,
                        1,
                        1,
                        0,
                        0,
                        2,
                        "' '",
                        (int) branch[10],
                        1,
                        1)
                + line(branch[2], branch[3], 100)
                + line(
                        branch[8] == 0 ? 1 : branch[8],
                        0,
                        branch[9],
                        branch[5],
                        branch[6],
                        branch[7],
                        0,
                        0,
                        1.1,
                        0.9,
                        1.1,
                        0.9,
                        33,
                        0,
                        0,
                        0)
                + line(1, 0);
    }

    private void section(List<double[]> rows, Function<double[], String> record) {
        rows.forEach(row -> raw.append(record.apply(row)));
        raw.append("0\n");
    }

    private static String line(Object... fields) {
        return Stream.of(fields).map(String::valueOf).collect(Collectors.joining(",", "", "\n"));
    }

    private List<double[]> table(String name, int columns) {
        Matcher table = Pattern.compile("mpc\\." + name + " *= *\\[([^\\]]*+)]").matcher(text);
        if (!table.find()) {
            throw new IllegalArgumentException("it has no whole table mpc." + name);
        }
        List<double[]> rows = new ArrayList<>();
        for (String row : table.group(1).split("[;\\n]", -1)) {
            if (!row.isBlank()) {
                double[] values = Stream.of(row.strip().replace("Inf", "1e9").split("[\\s,]+", -1))
                        .mapToDouble(TextLine::parseNumber)
                        .toArray();
                if (values.length < columns || Arrays.stream(values, 0, columns).anyMatch(Double::isNaN)) {
                    throw new IllegalArgumentException("row " + (rows.size() + 1) + " of mpc." + name
                            + " does not begin with " + columns + " numbers");
                }
                rows.add(values);
            }
        }
        return rows;
    }
}
