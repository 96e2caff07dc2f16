package org.hres.ssp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hres.fmi.archive.Element;

/** Reads parameter bindings, with their sets and mappings, and hands the values to blocks. */
final class Bindings {
    private static final int NAMES_SHOWN = 3;

    private final IdentityHashMap<Element, String> offered = new IdentityHashMap<>();
    private final Map<String, List<Element>> offersByPlace = new LinkedHashMap<>();
    private final Set<Element> used = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Applies an element's bindings in their order, so that the later one wins. */
    void apply(Element owner, Block block, Document document) {
        for (Element binding : owner.all("ParameterBindings", "ParameterBinding")) {
            Optional<Element> inline = binding.first("ParameterValues", "ParameterSet");
            Document set = content(binding, inline, "ParameterSet", owner, document);
            Optional<Map<String, List<Element>>> mapping =
                    binding.first("ParameterMapping").map(found -> entries(found, owner, document));
            for (Element parameter : set.root().all("Parameters", "Parameter")) {
                String name = binding.text("prefix", "") + parameter.required("name");
                if (mapping.isEmpty()) {
                    offer(binding, block, BoundValue.of(name, parameter, Optional.empty(), set, document));
                    continue;
                }
                for (Element entry : mapping.get().getOrDefault(name, List.of())) {
                    String target = entry.required("target");
                    offer(binding, block, BoundValue.of(target, parameter, Optional.of(entry), set, document));
                }
            }
        }
    }

    private void offer(Element binding, Block block, BoundValue value) {
        if (offered.put(value.origin(), value.name()) == null) {
            offersByPlace
                    .computeIfAbsent(binding.place(), unused -> new ArrayList<>())
                    .add(value.origin());
        }
        block.bind(value);
    }

    void markUsed(BoundValue value) {
        used.add(value.origin());
    }

    /** SSP has a value that matches nothing ignored, but a user who mistyped a name wants to know. */
    void warnOfUnused(Consumer<String> warn) {
        offersByPlace.forEach((place, origins) -> {
            List<String> names = origins.stream()
                    .filter(origin -> !used.contains(origin))
                    .map(offered::get)
                    .toList();
            if (!names.isEmpty()) {
                int more = names.size() - NAMES_SHOWN;
                warn.accept(place + ": no variable takes the value for "
                        + String.join(", ", more > 0 ? names.subList(0, NAMES_SHOWN) : names)
                        + (more > 0 ? " and " + more + " more" : ""));
            }
        });
    }

    private static Map<String, List<Element>> entries(Element mapping, Element owner, Document document) {
        Map<String, List<Element>> bySource = new HashMap<>();
        Document content = content(mapping, mapping.first("ParameterMapping"), "ParameterMapping", owner, document);
        for (Element entry : content.root().all("MappingEntry")) {
            bySource.computeIfAbsent(entry.required("source"), unused -> new ArrayList<>())
                    .add(entry);
        }
        return bySource;
    }

    private static Document content(
            Element referrer, Optional<Element> inline, String expected, Element owner, Document document) {
        if (!referrer.text("type", "application/x-ssp-parameter").startsWith("application/x-ssp-parameter")) {
            throw referrer.wrong("type", "that of an SSP parameter set or mapping");
        }
        if (referrer.text("source", "").isEmpty()) {
            Element root = inline.orElseThrow(() -> referrer.refusal("has neither a source nor a " + expected));
            return Document.of(document.location(), root, expected);
        }
        Location base = document.location();
        if (referrer.text("sourceBase", "SSD").equals("component")) {
            base = base.resolve(owner);
            base = owner.text("type", "").endsWith("definition") ? base : base.entry("");
        }
        Location location = base.resolve(referrer);
        return Document.of(location, location.xml(), expected);
    }
}
