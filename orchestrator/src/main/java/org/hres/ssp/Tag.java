package org.hres.ssp;

import java.util.ArrayList;
import java.util.List;
import org.hres.input.InputException;

/** An XML element being written. The JDK's writer would turn a line end in an attribute into a blank. */
final class Tag {
    private final String name;
    private final StringBuilder attributes = new StringBuilder();
    private final List<Tag> children = new ArrayList<>();

    Tag(String name) {
        this.name = name;
    }

    Tag with(String attribute, String value) {
        attributes.append(' ').append(attribute).append("=\"");
        for (int i = 0; i < value.length(); i++) {
            char letter = value.charAt(i);
            if ("&<>\"\t\n\r".indexOf(letter) >= 0) {
                attributes.append("&#").append((int) letter).append(';');
            } else if (letter < ' ' || letter >= 0xFFFE) {
                throw new InputException(value, "holds a control character, which XML cannot carry");
            } else {
                attributes.append(letter);
            }
        }
        attributes.append('"');
        return this;
    }

    /** Writes a number so that it reads back to the bit. */
    Tag with(String attribute, double value) {
        return with(attribute, Double.toString(value).replace("Infinity", "INF"));
    }

    Tag withWhole(String attribute, long value) {
        return with(attribute, Long.toString(value));
    }

    /** Adds a child, and gives it. */
    Tag add(String childName) {
        Tag child = new Tag(childName);
        children.add(child);
        return child;
    }

    /** Adds a list, unless it is empty, which SSP's schema forbids. */
    void addIfFilled(Tag list) {
        if (!list.children.isEmpty()) {
            children.add(list);
        }
    }

    String document() {
        StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        write(text, "");
        return text.toString();
    }

    private void write(StringBuilder text, String indent) {
        text.append(indent).append('<').append(name).append(attributes).append(children.isEmpty() ? "/>\n" : ">\n");
        if (!children.isEmpty()) {
            children.forEach(child -> child.write(text, indent + "  "));
            text.append(indent).append("</").append(name).append(">\n");
        }
    }
}
