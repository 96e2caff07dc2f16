package org.hres.fit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hres.input.InputException;
import org.hres.input.Suggestions;
import org.hres.models.pv.curve.Reference;
import org.hres.quantity.NumberText;
import org.hres.table.CellGrid;
import org.hres.table.Heading;
import org.hres.table.Table;

/** One entry of the California Energy Commission's module or inverter list, in the layout that SAM and pvlib ship. */
public final class CecLibrary {
    private static final double ZERO_CELSIUS = 273.15;
    private static final int LAST_HEADER_ROW = 50;

    /** More than the library has, and few enough to drop the rounding of a conversion. */
    private static final int DIGITS = 14;

    private final Table table;
    private final int row;
    private final Map<String, String> parameters = new LinkedHashMap<>();

    private CecLibrary(Path file, String name, String kind, String telltaleColumn) {
        table = read(CellGrid.read(file, null), kind, telltaleColumn);
        row = find(name, kind);
    }

    /** Below the row of names come one of units and one of SAM's own names, unless the user has cut them. */
    private static Table read(CellGrid grid, String kind, String telltaleColumn) {
        for (int header = 0; header < Math.min(grid.rows(), LAST_HEADER_ROW); header++) {
            List<Heading> headings =
                    grid.cells(header).stream().map(Heading::of).toList();
            if (headings.stream().anyMatch(heading -> heading.is(telltaleColumn))) {
                int first = header + 1;
                while (grid.cells(first).stream()
                        .anyMatch(cell -> cell.equalsIgnoreCase("Units") || cell.equals("[0]"))) {
                    first++;
                }
                return Table.of(grid, headings, first, grid.rows());
            }
        }
        throw new InputException(
                grid.file(), "this is not a CEC " + kind + " library: it has no column " + telltaleColumn);
    }

    /**
     * The PvArray parameters of a module, spelt as in a scenario. The diode models take the library's own circuit, and
     * the others its datasheet values.
     */
    public static Map<String, String> module(Path file, String name) {
        CecLibrary entry = new CecLibrary(file, name, "module", "I_L_ref");
        entry.parameters.put("fitFromDatasheet", "false");
        entry.copy("cellsInSeries", "N_s");
        entry.copy("shortCircuitCurrent", "I_sc_ref");
        entry.copy("openCircuitVoltage", "V_oc_ref");
        entry.copy("mppCurrent", "I_mp_ref");
        entry.copy("mppVoltage", "V_mp_ref");
        // The library's circuit was fitted with this adjusted coefficient.
        entry.put("currentTemperatureCoefficient", entry.value("alpha_sc") * (1 - entry.value("Adjust") / 100));
        entry.copy("voltageTemperatureCoefficient", "beta_oc");
        entry.put("powerTemperatureCoefficient", entry.value("gamma_r", "gamma_pmp") / 100);
        entry.copy("moduleArea", "A_c");
        entry.put("noct", entry.value("T_NOCT") + ZERO_CELSIUS);
        entry.copy("photocurrent", "I_L_ref");
        entry.copy("saturationCurrent", "I_o_ref");
        entry.put("idealityFactor", entry.value("a_ref") / (entry.value("N_s") * Reference.STANDARD.thermalVoltage()));
        entry.copy("seriesResistance", "R_s");
        entry.copy("shuntResistance", "R_sh_ref");
        return entry.parameters;
    }

    /** The PvArray parameters of one inverter, spelt as in a scenario. */
    public static Map<String, String> inverter(Path file, String name) {
        CecLibrary entry = new CecLibrary(file, name, "inverter", "Paco");
        entry.parameters.put("inverterModel", "sandia");
        entry.copy("inverterRatedPower", "Paco");
        entry.copy("sandiaDcPower", "Pdco");
        entry.copy("sandiaDcVoltage", "Vdco");
        entry.copy("sandiaStartPower", "Pso");
        for (String coefficient : List.of("C0", "C1", "C2", "C3")) {
            entry.copy("sandia" + coefficient, coefficient);
        }
        entry.copy("nightConsumption", "Pnt");
        entry.copy("minimumDcVoltage", "Mppt_low");
        entry.copy("maximumDcVoltage", "Mppt_high");
        return entry.parameters;
    }

    /** The name as the file spells it, or else apart from case and punctuation, as pvlib spells it. */
    private int find(String name, String kind) {
        int column = table.column("Name");
        List<String> names = IntStream.range(0, table.rows())
                .mapToObj(i -> table.text(i, column))
                .toList();
        List<Integer> found = rowsWhere(names, name::equals);
        if (found.isEmpty()) {
            String key = Heading.key(name);
            found = rowsWhere(names, known -> Heading.key(known).equals(key));
        }
        if (found.isEmpty()) {
            String nearest = Suggestions.nearest(name, names, 3).stream()
                    .map(known -> '"' + known + '"')
                    .collect(Collectors.joining(", "));
            throw new InputException(
                    table.file(), "there is no " + kind + " \"" + name + "\"; the nearest are " + nearest);
        }
        if (found.stream().map(this::cells).distinct().count() > 1) {
            String entries = found.stream()
                    .limit(5)
                    .map(i -> '"' + names.get(i) + "\" on line " + table.line(i))
                    .collect(Collectors.joining(", "));
            throw new InputException(table.file(), "\"" + name + "\" names more than one " + kind + ": " + entries);
        }
        return found.get(0);
    }

    private static List<Integer> rowsWhere(List<String> names, Predicate<String> matches) {
        return IntStream.range(0, names.size())
                .filter(i -> matches.test(names.get(i)))
                .boxed()
                .toList();
    }

    private List<String> cells(int ofRow) {
        return IntStream.range(0, table.headings().size())
                .mapToObj(column -> table.text(ofRow, column))
                .toList();
    }

    private double value(String... columnNames) {
        return table.number(row, table.column(columnNames));
    }

    private void copy(String parameter, String column) {
        put(parameter, value(column));
    }

    private void put(String parameter, double value) {
        parameters.put(parameter, NumberText.rounded(value, DIGITS));
    }
}
