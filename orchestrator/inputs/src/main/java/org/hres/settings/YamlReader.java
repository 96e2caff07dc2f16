package org.hres.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.hres.input.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds nodes from the YAML parser's events, within limits that keep a hostile file cheap to refuse. */
final class YamlReader {
    private static final int MAXIMUM_LETTERS = 3_000_000;
    private static final int MAXIMUM_DEPTH = 32;
    private static final int MAXIMUM_VALUES = 500_000;
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private record Anchored(Node node, int size) {}

    private final Iterator<Event> events;
    private final IntFunction<String> placeOfLine;
    private final Path folder;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    private YamlReader(String text, IntFunction<String> placeOfLine, Path folder) {
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(MAXIMUM_LETTERS).build();
        this.events = new Parse(settings).parseString(text).iterator();
        this.placeOfLine = placeOfLine;
        this.folder = folder;
    }

    static Node read(String text, IntFunction<String> placeOfLine, Path folder) {
        if (text.length() > MAXIMUM_LETTERS) {
            throw new InputException(placeOfLine.apply(1), "the file has more than " + MAXIMUM_LETTERS + " characters");
        }
        try {
            // Text that is pasted from a web page or a word processor has no-break spaces.
            return new YamlReader(text.replace('\u00a0', ' '), placeOfLine, folder).document();
        } catch (MarkedYamlEngineException malformed) {
            throw new InputException(
                    placeOfLine.apply(line(malformed.getProblemMark())),
                    "this is not valid YAML: " + malformed.getProblem(),
                    malformed);
        } catch (YamlEngineException | NumberFormatException malformed) {
            throw new InputException(
                    placeOfLine.apply(1), "this is not valid YAML: " + malformed.getMessage(), malformed);
        }
    }

    static boolean meansNull(String plainText) {
        return NULLS.contains(plainText);
    }

    private Node document() {
        Node root = Node.nothing(placeOfLine.apply(1), folder);
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent) {
                Node node = node(event, 0);
                if (!root.isNull() && !node.isNull()) {
                    throw new InputException(node.place(), "a second YAML document starts here; there can be only one");
                }
                root = node.isNull() ? root : node;
            }
        }
        return root;
    }

    private Node node(Event event, int depth) {
        String place = placeOfLine.apply(line(event.getStartMark()));
        if (depth > MAXIMUM_DEPTH) {
            throw new InputException(place, "the YAML nests more than " + MAXIMUM_DEPTH + " deep");
        }
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw new InputException(place, "*" + alias.getAlias() + " names no finished anchor above it");
            }
            count(anchored.size(), place);
            return anchored.node();
        }
        int before = values;
        count(1, place);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            boolean nothing = scalar.isPlain() && meansNull(scalar.getValue());
            node = new Node(
                    place,
                    folder,
                    nothing ? null : scalar.getValue(),
                    null,
                    null,
                    nothing && scalar.getValue().isEmpty());
        } else if (event.getEventId() == Event.ID.SequenceStart) {
            node = new Node(place, folder, null, items(depth), null);
        } else {
            node = new Node(place, folder, null, null, entries(depth));
        }
        Anchored anchored = new Anchored(node, values - before);
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
        return node;
    }

    private List<Node> items(int depth) {
        List<Node> items = new ArrayList<>();
        for (Event event = events.next(); event instanceof NodeEvent; event = events.next()) {
            items.add(node(event, depth + 1));
        }
        return items;
    }

    private Map<String, Node> entries(int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (Event event = events.next(); event instanceof NodeEvent; event = events.next()) {
            Node key = node(event, depth + 1);
            if (key.text() == null) {
                throw new InputException(key.place(), "a key must be a name");
            }
            Node value = node(events.next(), depth + 1);
            Node placed = new Node(key.place(), folder, value.text(), value.items(), value.entries(), value.isBlank());
            if (entries.put(key.text(), placed) != null) {
                throw new InputException(key.place(), "\"" + key.text() + "\" is given twice");
            }
        }
        return entries;
    }

    private void count(int more, String place) {
        values += more;
        if (values > MAXIMUM_VALUES) {
            throw new InputException(place, "the YAML has more than " + MAXIMUM_VALUES + " values, aliases expanded");
        }
    }

    private static int line(Optional<Mark> mark) {
        return mark.isPresent() ? mark.get().getLine() + 1 : 1;
    }
}
