package org.hres.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hres.input.InputException;

/** JSON as cells: a row of path and value for each lone value, then the longest list of records as a table. */
final class JsonRecords {
    private record Row(int line, Map<String, String> cells) {}

    private final JsonParser parser;
    private final CellGrid grid;
    private List<Row> longest = List.of();

    private JsonRecords(JsonParser parser, String file) {
        this.parser = parser;
        grid = new CellGrid(file, '\t');
    }

    static CellGrid read(String file, String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            JsonRecords json = new JsonRecords(parser, file);
            parser.nextToken();
            json.value("");
            if (json.longest.size() < 2) {
                throw new InputException(
                        file, "this is JSON with no list of records, one for each time; download it as CSV");
            }
            List<String> names = List.copyOf(json.longest.get(0).cells().keySet());
            json.grid.add(json.longest.get(0).line(), names.toArray(String[]::new));
            json.longest.forEach(row -> json.grid.add(
                    row.line(),
                    names.stream()
                            .map(name -> row.cells().getOrDefault(name, ""))
                            .toArray(String[]::new)));
            return json.grid;
        } catch (IOException malformed) {
            throw new InputException(
                    file, "this begins as JSON, but is cut short or malformed; download it again", malformed);
        }
    }

    private void value(String path) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                value(path.isEmpty() ? name : path + "." + name);
            }
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            records();
        } else {
            grid.add(line(), new String[] {"# " + path, parser.getText()});
        }
    }

    private void records() throws IOException {
        List<Row> rows = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken() == JsonToken.START_OBJECT) {
                Row row = new Row(line(), new LinkedHashMap<>());
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    String name = parser.currentName();
                    row.cells().put(name, parser.nextToken().isScalarValue() ? parser.getText() : "");
                    parser.skipChildren();
                }
                rows.add(row);
            }
            parser.skipChildren();
        }
        longest = rows.size() > longest.size() ? rows : longest;
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
