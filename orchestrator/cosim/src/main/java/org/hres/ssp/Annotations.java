package org.hres.ssp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hres.fmi.archive.Element;
import org.hres.fmi.xml.XmlTag;
import org.hres.system.Algorithm;
import org.hres.system.Assignment;
import org.hres.system.Event;
import org.hres.system.Feed;
import org.hres.system.Member;
import org.hres.system.Port;
import org.hres.system.Recording;
import org.hres.system.WiredSystem;

/**
 * HRES's own annotations, written and read: what a run here needs and SSP has no place for. Version 2 has
 * all in one on the system, the only place where OMSimulator takes it. Version 1 had them on the root and the components.
 */
final class Annotations {
    static final String NAMESPACE = "urn:org.hres:ssp";

    private static final String TYPE = "org.hres";
    private static final int FORMAT_VERSION = 2;
    private static final String JACOBI = "jacobi";
    private static final String GAUSS_SEIDEL = "gaussSeidel";

    private Annotations() {}

    private static Optional<Element> find(Element owner, String name) {
        for (Element annotation : owner.all("Annotations", "Annotation")) {
            Optional<Element> found = annotation.first(name);
            if (TYPE.equals(annotation.optional("type")) && found.isPresent()) {
                long version = found.get().whole("formatVersion");
                if (version < 1 || version > FORMAT_VERSION) {
                    throw found.get()
                            .wrong("formatVersion", "1 or " + FORMAT_VERSION + "; a later HRES wrote this archive");
                }
                return found;
            }
        }
        return Optional.empty();
    }

    private static Optional<Element> run(Element root) {
        return root.first("System").flatMap(system -> find(system, "Run")).or(() -> find(root, "Run"));
    }

    private static Optional<Element> about(Block component, String name) {
        return Optional.ofNullable(component.parent).flatMap(system -> find(system.xml, "Run")).stream()
                .flatMap(run -> run.all(name).stream())
                .filter(each -> each.required("element").equals(component.name))
                .findFirst()
                .or(() -> find(component.xml, name));
    }

    /** The run's name, which the root cannot always carry. */
    static Optional<String> name(Element root) {
        return run(root).map(run -> run.optional("name"));
    }

    /** A component's path, which ends in the name that its scenario gave it. */
    static String path(Block component) {
        String path = component.path();
        return path.substring(0, path.length() - component.name.length())
                + about(component, "Member")
                        .map(member -> member.optional("name"))
                        .orElse(component.name);
    }

    static void write(XmlTag run, String element, Member member, String role) {
        run.add("hres:Member")
                .with("element", element)
                .with("name", member.name())
                .with("role", role)
                .with("stepMultiple", member.pace().multiple())
                .with("stepDivisor", member.pace().divisor())
                .with("looksAhead", Boolean.toString(member.lookAhead().isPresent()));
    }

    static MemberNote note(Block component) {
        return about(component, "Member")
                .map(found -> new MemberNote(found.text("role", ""), found.flag("looksAhead")))
                .orElse(new MemberNote("", false));
    }

    static Member.Pace pace(Block component) {
        Optional<Element> found = about(component, "Member");
        if (found.isEmpty()) {
            return Member.Pace.COMMON;
        }
        Element member = found.get();
        int multiple = count(member, "stepMultiple");
        int divisor = count(member, "stepDivisor");
        if (multiple > 1 && divisor > 1) {
            throw member.wrong("stepDivisor", "1 where stepMultiple is not");
        }
        return new Member.Pace(multiple, divisor);
    }

    static void write(XmlTag run, String element, Feed feed) {
        run.add("hres:Feed").with("element", element).with("name", feed.name()).with("unit", feed.unit());
    }

    /** The element with the {@code name} and {@code unit} of the feed that a component plays. */
    static Optional<Element> feed(Block component) {
        return about(component, "Feed");
    }

    /** Adds ours to a system's annotations, and gives it for the members and feeds to be added. */
    static XmlTag write(XmlTag annotations, WiredSystem system) {
        Algorithm algorithm = system.algorithm();
        XmlTag run = annotations
                .add("ssc:Annotation")
                .with("type", TYPE)
                .add("hres:Run")
                .with("formatVersion", FORMAT_VERSION)
                .with("name", system.name())
                .with("step", system.timeline().step())
                .with("order", algorithm.order() == Algorithm.Order.JACOBI ? JACOBI : GAUSS_SEIDEL)
                .with("iterateLoops", Boolean.toString(algorithm.iterateLoops()));
        algorithm.stepTolerance().ifPresent(value -> run.with("stepTolerance", value));
        algorithm.solverTolerance().ifPresent(value -> run.with("solverTolerance", value));
        run.with("recordEvery", system.recording().every());
        system.recording().patterns().forEach(each -> run.add("hres:Record").with("variables", each));
        for (Event event : system.events()) {
            XmlTag tag = run.add("hres:Event")
                    .with("step", event.step())
                    .with("variable", event.port().name());
            boolean numeric = event.port().variable().type().isNumeric();
            event.value().ifPresent(change -> tag.with("value", numeric ? change.number() : change.text()));
        }
        return run;
    }

    /** The step in s. */
    static OptionalDouble step(Element root) {
        return run(root).map(run -> run.number("step")).orElse(OptionalDouble.empty());
    }

    static Algorithm algorithm(Element root) {
        Optional<Element> found = run(root);
        if (found.isEmpty()) {
            return Algorithm.standard(root.place());
        }
        Element run = found.get();
        Algorithm.Order order =
                switch (run.required("order")) {
                    case JACOBI -> Algorithm.Order.JACOBI;
                    case GAUSS_SEIDEL -> Algorithm.Order.GAUSS_SEIDEL;
                    default -> throw run.wrong("order", GAUSS_SEIDEL + " or " + JACOBI);
                };
        return new Algorithm(
                order,
                run.flag("iterateLoops"),
                tolerance(run, "stepTolerance"),
                tolerance(run, "solverTolerance"),
                run.place());
    }

    static Recording recording(Element root) {
        return run(root)
                .map(run -> new Recording(
                        count(run, "recordEvery"),
                        run.all("Record").stream()
                                .map(each -> each.required("variables"))
                                .toList(),
                        run.place()))
                .orElse(Recording.all(root.place()));
    }

    static List<Event> events(Element root, List<Member> members) {
        List<Event> events = new ArrayList<>();
        for (Element event : run(root).map(run -> run.all("Event")).orElse(List.of())) {
            Port port = Port.named(event.required("variable"), members, Port.Use.CHANGE, event.place());
            String value = event.optional("value");
            if (value == null) {
                events.add(Event.handingBack(event.whole("step"), port, event.place()));
                continue;
            }
            Assignment change = port.variable().type().isNumeric()
                    ? Assignment.of(port, event.toNumber("value", value), event.place())
                    : Assignment.of(port, value, event.place());
            events.add(Event.setting(event.whole("step"), change));
        }
        events.sort(Comparator.comparingLong(Event::step));
        return events;
    }

    private static int count(Element element, String attribute) {
        long count = element.whole(attribute);
        if (count < 1 || count > Integer.MAX_VALUE) {
            throw element.wrong(attribute, "from 1 to " + Integer.MAX_VALUE);
        }
        return (int) count;
    }

    private static OptionalDouble tolerance(Element run, String attribute) {
        OptionalDouble tolerance = run.number(attribute);
        if (tolerance.isPresent() && !(tolerance.getAsDouble() >= 1e-13 && tolerance.getAsDouble() <= 1)) {
            throw run.wrong(attribute, "from 1e-13 to 1");
        }
        return tolerance;
    }
}
