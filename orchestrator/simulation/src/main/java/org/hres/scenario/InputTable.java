package org.hres.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.ModelVariable;
import org.hres.input.InputException;
import org.hres.quantity.NumberText;
import org.hres.results.Json;
import org.hres.settings.Setting;
import org.hres.table.Heading;
import org.hres.weather.formats.SignalFile;
import org.hres.weather.formats.SignalFile.Cell;

/** The file of {@code --input}, in a scenario's terms. Its seconds are the FMU's own time. */
final class InputTable {
    private static final String OPTION = "--input";

    private final Path path;
    private final ModelDescription fmu;
    private final SignalFile table;
    /** The table's time at the start of the run, in s. */
    private final double origin;

    InputTable(Path path, ModelDescription fmu, double start, Consumer<String> warn) {
        this.path = path;
        this.fmu = fmu;
        table = new SignalFile(Setting.absent()
                .named(OPTION)
                .with("file", "'" + path.toString().replace("'", "''") + "'", OPTION));
        boolean endsBefore = !table.isDated() && start > 0 && table.end() <= start;
        if (endsBefore) {
            warn.accept(path + " ends before the FMU starts at " + NumberText.rounded(start, 9)
                    + " s, so its times are taken as seconds since that start");
        }
        origin = endsBefore || table.isDated() ? 0 : start;
    }

    /** From the start of the run to the last row, in s. */
    double duration() {
        return table.end() - origin;
    }

    /** What goes under {@code inputs}. A text starts with the value that holds at the start. */
    Map<String, Object> signals() {
        Map<String, Object> signals = new LinkedHashMap<>();
        for (Heading heading : table.headings()) {
            String input = input(heading);
            List<ModelVariable> elements = elements(input);
            if (isText(heading)) {
                signals.put(input, firstText(heading));
            } else if (elements.isEmpty()) {
                signals.put(input, column(heading));
            } else {
                for (int i = 0; i < elements.size(); i++) {
                    ModelVariable element = elements.get(i);
                    List<List<Object>> points = points(heading, i, elements.size());
                    signals.put(element.name(), Map.of("points", points, "interpolation", interpolation(element)));
                }
            }
        }
        return signals;
    }

    /** The elements of the array that a name stands for; none if it is a variable's own. */
    private List<ModelVariable> elements(String input) {
        if (fmu.find(input).isPresent()) {
            return List.of();
        }
        Pattern indexed = Pattern.compile(Pattern.quote(input) + "\\[[\\d,]+]");
        return fmu.variables().values().stream()
                .filter(each -> indexed.matcher(each.name()).matches())
                .toList();
    }

    private String firstText(Heading heading) {
        List<Cell> cells = table.cells(heading);
        return cells.stream()
                .filter(cell -> cell.time() <= origin)
                .reduce((earlier, later) -> later)
                .orElse(cells.get(0))
                .text();
    }

    private Map<String, Object> column(Heading heading) {
        Map<String, Object> signal = new LinkedHashMap<>(Map.of("file", path.toString(), "column", heading.text()));
        signal.put(
                "interpolation",
                fmu.find(input(heading)).map(InputTable::interpolation).orElse("linear"));
        if (origin != 0) {
            signal.put(InputReader.ON_FMU_TIME.name(), true);
        }
        return signal;
    }

    /** Adds an event for each change of a text, at the first step that begins with or after it. */
    Setting withTextEvents(Setting root, String component, double step, double duration) {
        List<Map<String, Object>> events = new ArrayList<>();
        for (Heading heading : table.headings().stream().filter(this::isText).toList()) {
            List<Cell> cells = table.cells(heading);
            for (int i = 1; i < cells.size(); i++) {
                double at = Math.ceil((cells.get(i).time() - origin) / step - 1e-6) * step;
                if (at > 0
                        && at < duration - step / 2
                        && !cells.get(i).text().equals(cells.get(i - 1).text())) {
                    events.add(Map.of(
                            "at",
                            at,
                            "set",
                            Map.of(
                                    component + "." + input(heading),
                                    cells.get(i).text())));
                }
            }
        }
        return events.isEmpty() ? root : root.with("events", Json.write(events), path.toString());
    }

    private String input(Heading heading) {
        return fmu.find(heading.text()).isPresent() ? heading.text() : heading.name();
    }

    private boolean isText(Heading heading) {
        return fmu.find(input(heading))
                .filter(variable -> !variable.type().isNumeric())
                .isPresent();
    }

    private static String interpolation(ModelVariable input) {
        return input.variability() == ModelVariable.Variability.CONTINUOUS ? "linear" : "hold";
    }

    /** One element of an array, whose cells hold all its values with blanks between them. */
    private List<List<Object>> points(Heading heading, int element, int size) {
        List<List<Object>> points = new ArrayList<>();
        for (Cell cell : table.cells(heading)) {
            String[] values = cell.text().strip().split("\\s+", -1);
            if (values.length != size) {
                throw new InputException(
                        cell.place(),
                        heading.name() + " has " + values.length + " values, but the FMU's array has " + size);
            }
            points.add(List.of(cell.time() - origin, (values[element] + " " + heading.unit()).strip()));
        }
        return points;
    }
}
