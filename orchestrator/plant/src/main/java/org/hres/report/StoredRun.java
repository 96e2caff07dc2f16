package org.hres.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hres.input.InputException;
import org.hres.input.TextFile;
import org.hres.results.Column;
import org.hres.results.OutputFolder;

/** A run as read back from its folder. */
record StoredRun(String label, Facts facts, Digest digest) {
    private static final int NEWEST_FORMAT = 1;

    /** Reads one of several runs that will share a page. */
    static StoredRun read(Path folder, String label, int runs) {
        Facts facts = summary(folder.resolve(OutputFolder.SUMMARY));
        List<Column> columns = new ArrayList<>();
        facts.entries("units").forEach((name, unit) -> columns.add(Column.numeric(name, unit, "")));
        Digest digest = new Digest(columns, facts, runs);
        Path results = folder.resolve(OutputFolder.RESULTS);
        Set<String> numericOutputs = new HashSet<>();
        for (String name : facts.entries("components").keySet()) {
            facts.entries("components", name, "final").keySet().forEach(key -> numericOutputs.add(name + "." + key));
        }
        double end = ResultsFile.read(
                results, columns, column -> column.unit().isEmpty() && !numericOutputs.contains(column.name()), digest);
        if (facts.text("status").equals("complete") && end != facts.number("time", "end")) {
            throw new InputException(results.toString(), "it does not end where " + OutputFolder.SUMMARY + " does");
        }
        return new StoredRun(label, facts, digest);
    }

    private static Facts summary(Path file) {
        String place = file.toString();
        Facts facts;
        try (JsonParser json = new JsonFactory().createParser(TextFile.read(file))) {
            facts = new Facts(json.nextToken() == JsonToken.START_OBJECT ? object(json) : Map.of());
        } catch (IOException damage) {
            String line = damage instanceof JsonProcessingException fault && fault.getLocation() != null
                    ? ":" + fault.getLocation().getLineNr()
                    : "";
            throw new InputException(place + line, "this is not valid JSON", damage);
        }
        if (facts.number("formatVersion") > NEWEST_FORMAT) {
            throw new InputException(place, "a later release wrote this; this one reads format " + NEWEST_FORMAT);
        }
        boolean isOfRun = facts.number("formatVersion") >= 1 && facts.duration() >= 0;
        if (!isOfRun || !facts.text("units", "time").equals("s")) {
            throw new InputException(place, "this is not the summary of a run");
        }
        return facts;
    }

    private static Map<String, Object> object(JsonParser json) throws IOException {
        Map<String, Object> object = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            json.nextToken();
            object.put(key, value(json));
        }
        return object;
    }

    /** The parser bounds the depth, and refuses an end that comes too soon. */
    private static Object value(JsonParser json) throws IOException {
        if (json.isExpectedStartArrayToken()) {
            List<Object> list = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                list.add(value(json));
            }
            return list;
        }
        if (json.isExpectedStartObjectToken()) {
            return object(json);
        }
        return json.currentToken().isNumeric() ? json.getNumberValue() : json.getText();
    }
}
