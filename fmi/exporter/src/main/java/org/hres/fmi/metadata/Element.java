package org.hres.fmi.metadata;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An XML element that prints its attributes in the order given, which the JDK's writers do not. */
final class Element {
    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Element> children = new ArrayList<>();

    Element(String name) {
        this.name = name;
    }

    /** Escapes text for XML and HTML, in content and in attributes. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    Element with(String attribute, Object value) {
        attributes.put(attribute, value instanceof Double number ? Numbers.text(number) : value.toString());
        return this;
    }

    Element withIf(boolean wanted, String attribute, Object value) {
        return wanted ? with(attribute, value) : this;
    }

    /** Adds a child and gives it. */
    Element add(String childName) {
        Element child = new Element(childName);
        children.add(child);
        return child;
    }

    /** Adds a list element, unless it is empty, which FMI's schemas forbid. */
    void addUnlessEmpty(Element list) {
        if (!list.children.isEmpty()) {
            children.add(list);
        }
    }

    String toDocument() {
        StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        print(text, "");
        return text.toString();
    }

    private void print(StringBuilder text, String indent) {
        text.append(indent).append('<').append(name);
        attributes.forEach((attribute, value) -> text.append(" " + attribute + "=\"" + escape(value) + "\""));
        if (children.isEmpty()) {
            text.append("/>\n");
            return;
        }
        text.append(">\n");
        children.forEach(child -> child.print(text, indent + "  "));
        text.append(indent).append("</").append(name).append(">\n");
    }
}
