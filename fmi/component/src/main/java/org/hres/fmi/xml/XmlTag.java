package org.hres.fmi.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An XML element being written. The JDK's writers would reorder its attributes, and turn a line end in one into a
 * blank.
 */
public final class XmlTag {
    /** Refuses a text with a character that XML cannot carry. */
    public static final class IllegalTextException extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        private final String text;

        IllegalTextException(String text) {
            super("holds a control character, which XML cannot carry");
            this.text = text;
        }

        public String text() {
            return text;
        }
    }

    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<XmlTag> children = new ArrayList<>();

    public XmlTag(String name) {
        this.name = name;
    }

    /** Escapes text for XML and HTML, in content and in attributes. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            switch (letter) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\t', '\n', '\r' ->
                    escaped.append("&#").append((int) letter).append(';');
                default -> {
                    if (letter < ' ' || letter >= 0xFFFE) {
                        throw new IllegalTextException(text);
                    }
                    escaped.append(letter);
                }
            }
        }
        return escaped.toString();
    }

    /** Sets an attribute to a text, a number or a Boolean. */
    public XmlTag with(String attribute, Object value) {
        attributes.put(attribute, escape(value instanceof Double number ? XmlNumbers.text(number) : value.toString()));
        return this;
    }

    public XmlTag withIf(boolean wanted, String attribute, Object value) {
        return wanted ? with(attribute, value) : this;
    }

    /** Adds a child, and gives it. */
    public XmlTag add(String childName) {
        XmlTag child = new XmlTag(childName);
        children.add(child);
        return child;
    }

    /** Adds a list element, unless it is empty, which the schemas of FMI and SSP forbid. */
    public void addUnlessEmpty(XmlTag list) {
        if (!list.children.isEmpty()) {
            children.add(list);
        }
    }

    /** A whole file with this element as its root. */
    public String toDocument() {
        StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        print(text, "");
        return text.toString();
    }

    private void print(StringBuilder text, String indent) {
        text.append(indent).append('<').append(name);
        attributes.forEach((attribute, value) -> text.append(" " + attribute + "=\"" + value + "\""));
        if (children.isEmpty()) {
            text.append("/>\n");
            return;
        }
        text.append(">\n");
        children.forEach(child -> child.print(text, indent + "  "));
        text.append(indent).append("</").append(name).append(">\n");
    }
}
