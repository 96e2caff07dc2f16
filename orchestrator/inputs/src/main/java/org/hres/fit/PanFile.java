package org.hres.fit;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hres.input.InputException;
import org.hres.input.TextFile;
import org.hres.quantity.NumberText;
import org.hres.table.DecimalMark;
import org.hres.table.Heading;

/** A PVsyst module file, as text. Only its datasheet values are read, and the FMU fits its own circuit to them. */
public final class PanFile {
    /** Each parameter with the file's key, and the factor from that key's unit to SI. */
    private record Entry(String parameter, String key, double factor) {}

    private static final List<Entry> REQUIRED = List.of(
            new Entry("cellsInSeries", "NCelS", 1),
            new Entry("shortCircuitCurrent", "Isc", 1),
            new Entry("openCircuitVoltage", "Voc", 1),
            new Entry("mppCurrent", "Imp", 1),
            new Entry("mppVoltage", "Vmp", 1),
            new Entry("currentTemperatureCoefficient", "muISC", 1e-3),
            new Entry("voltageTemperatureCoefficient", "muVocSpec", 1e-3));

    private final Path file;
    private final Map<String, String> values = new HashMap<>();

    private PanFile(Path file) {
        this.file = file;
        TextFile.read(file)
                .lines()
                .map(line -> line.strip().split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> values.putIfAbsent(pair[0], pair[1].strip()));
    }

    /** By its name. */
    public static boolean isOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".pan");
    }

    /** The PvArray parameters of the module, spelt as in a scenario. A name, if there is one, must be its model's. */
    public static Map<String, String> module(Path file, Optional<String> name) {
        if (!new String(TextFile.bytes(file, TextFile.SIZE_LIMIT), StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .contains("PVObject_=pvModule")) {
            throw new InputException(
                    file.toString(), "this is no PAN file in text; save it again with PVsyst 6.40 or later");
        }
        PanFile pan = new PanFile(file);
        String model = pan.values.getOrDefault("Model", "");
        if (name.isPresent() && !Heading.key(name.get()).endsWith(Heading.key(model))) {
            throw new InputException(file.toString(), "the module is \"" + model + "\", not \"" + name.get() + "\"");
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        REQUIRED.forEach(entry ->
                parameters.put(entry.parameter(), NumberText.rounded(entry.factor() * pan.number(entry.key()), 14)));
        if (pan.values.containsKey("muPmpReq")) {
            parameters.put("powerTemperatureCoefficient", pan.number("muPmpReq") + " %/K");
        }
        if (pan.values.containsKey("Width") && pan.values.containsKey("Height")) {
            parameters.put("moduleArea", NumberText.rounded(pan.number("Width") * pan.number("Height"), 14));
        }
        return parameters;
    }

    private double number(String key) {
        double value = DecimalMark.parseEither(values.getOrDefault(key, ""));
        if (Double.isNaN(value)) {
            throw new InputException(
                    file.toString(), "it has no number for " + key + "; add the datasheet's as a line " + key + "=...");
        }
        return value;
    }
}
