package org.hres.ssp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.hres.fmi.archive.Element;
import org.hres.fmi.archive.UnreadableException;
import org.hres.input.InputException;
import org.hres.system.Connection;
import org.hres.system.Feed;
import org.hres.system.FmuLibrary;
import org.hres.system.Member;
import org.hres.system.Timeline;
import org.hres.system.WiredSystem;

/** Reads an .ssp archive, or a bare .ssd with its files around it, as one flat system. */
public final class SspReader {
    private static final double USUAL_DURATION = 1;
    private static final int USUAL_STEPS = 500;

    /** Where OMSimulator and libcosim keep a fixed step, by element. */
    private static final Map<String, String> FOREIGN_STEPS =
            Map.of("FixedStepMaster", "stepSize", "FixedStepAlgorithm", "baseStepSize");

    private SspReader() {}

    /**
     * A system, and whether its timeline is the file's own. SSP requires neither a step nor a stop time.
     *
     * @param notes by each member's name
     * @param statesStep false if the step is the FMUs' shortest default one, or else a share of the run
     * @param statesDuration false if the duration is a guess
     */
    public record Reading(
            WiredSystem system, Map<String, MemberNote> notes, boolean statesStep, boolean statesDuration) {}

    /**
     * Reads the file, and opens its FMUs in the library.
     *
     * @throws InputException with the file, the line and the cause
     */
    public static Reading read(Path file, FmuLibrary library, Consumer<String> warn) {
        Location location = Location.of(file);
        boolean bare = file.toString().toLowerCase(Locale.ROOT).endsWith(".ssd");
        try {
            return read(
                    Document.structure(bare ? location : location.entry(Hierarchy.DEFAULT_DESCRIPTION)), library, warn);
        } catch (UnreadableException refusal) {
            throw new InputException(refusal.place(), refusal.problem(), refusal);
        }
    }

    private static Reading read(Document document, FmuLibrary library, Consumer<String> warn) {
        Element root = document.root();
        Bindings bindings = new Bindings();
        List<Block> blocks = new Hierarchy(document, bindings).blocks();
        SspMembers components = new SspMembers(blocks, bindings, library);
        List<Connection> connections = new ArrayList<>(Links.flatten(blocks, components));
        bindings.warnOfUnused(warn);
        Map<Block, Member> all = components.finished();
        if (all.isEmpty()) {
            throw document.system().refusal("the system has no FMU, so there is nothing to run");
        }

        Element experiment = root.first("DefaultExperiment").orElse(root);
        OptionalDouble statedStep = Annotations.step(root).isPresent()
                ? Annotations.step(root)
                : foreignSteps(root).findFirst();
        Timeline timeline = timeline(experiment, statedStep, all.values());

        List<Member> members = new ArrayList<>();
        List<Feed> feeds = new ArrayList<>();
        Map<String, MemberNote> notes = new HashMap<>();
        all.forEach((block, member) -> {
            List<Connection> wires = connections.stream()
                    .filter(wire -> wire.from().member().equals(member.name()))
                    .toList();
            Optional<Feed> feed = Players.feed(block, member, wires, timeline);
            if (feed.isPresent()) {
                feeds.add(feed.get());
                connections.removeIf(wire -> wire.from().member().equals(member.name()));
            } else {
                members.add(member);
                notes.put(member.name(), Annotations.note(block));
            }
        });
        WiredSystem system = new WiredSystem(
                Annotations.name(root)
                        .orElse(root.text("name", document.system().required("name"))),
                timeline,
                members,
                connections,
                feeds,
                Annotations.events(root, members),
                Annotations.algorithm(root),
                Annotations.recording(root));
        return new Reading(
                system,
                notes,
                statedStep.isPresent(),
                experiment.number("stopTime").isPresent());
    }

    private static Timeline timeline(Element experiment, OptionalDouble statedStep, Collection<Member> members) {
        double start = experiment.number("startTime").orElse(0);
        double duration = experiment.number("stopTime").orElse(start + USUAL_DURATION) - start;
        if (!(duration > 0 && Double.isFinite(duration))) {
            throw experiment.refusal("the stop time must be finite, and after the start time");
        }
        double proposed = members.stream()
                .flatMapToDouble(member -> member.description().defaultExperiment().stepSize().stream())
                .filter(step -> step > 0 && step <= duration)
                .min()
                .orElse(duration / USUAL_STEPS);
        double step = statedStep.orElse(proposed);
        if (!(step > 0)) {
            throw experiment.refusal("the step must be above zero");
        }
        // The duration is a difference of two rounded times, so it may fall just short of a whole number of steps.
        return Timeline.covering(start, duration + 2 * Math.ulp(start + duration), step, experiment.place());
    }

    /** The steps in other tools' annotations, outermost first. */
    private static DoubleStream foreignSteps(Element element) {
        String attribute = FOREIGN_STEPS.get(element.name());
        return attribute != null
                ? element.number(attribute).stream()
                : element.children().stream()
                        .filter(child -> !child.name().equals("Elements"))
                        .flatMapToDouble(SspReader::foreignSteps);
    }
}
