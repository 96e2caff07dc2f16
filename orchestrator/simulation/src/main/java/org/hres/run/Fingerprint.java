package org.hres.run;

import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import java.util.zip.CRC32;
import org.hres.system.Algorithm;
import org.hres.system.Assignment;
import org.hres.system.Feed;
import org.hres.system.Timeline;
import org.hres.system.WiredSystem;

/** A checksum of what a run computes, so that a checkpoint is never taken up by another system. */
final class Fingerprint {
    /** Signals are compared by their means over this many steps, spread over the run. */
    private static final int SAMPLES = 256;

    private Fingerprint() {}

    static long of(WiredSystem system) {
        StringJoiner text = new StringJoiner("\n");
        Timeline timeline = system.timeline();
        Algorithm algorithm = system.algorithm();
        text.add(bits(timeline.start()) + bits(timeline.step()) + timeline.steps() + " "
                + system.recording().every());
        text.add(algorithm.order().name()
                + algorithm.iterateLoops()
                + bits(algorithm.stepTolerance().orElse(0))
                + bits(algorithm.solverTolerance().orElse(0)));
        system.members().forEach(member -> {
            text.add(member.name() + " " + member.description().modelName() + " "
                    + member.pace().multiple() + " " + member.pace().divisor());
            member.parameters().forEach(assignment -> text.add(describe(assignment)));
        });
        system.connections()
                .forEach(wire ->
                        text.add(wire.from().name() + wire.to().name() + bits(wire.factor()) + bits(wire.offset())));
        system.events()
                .forEach(event -> text.add(event.step()
                        + event.value()
                                .map(Fingerprint::describe)
                                .orElse(event.port().name())));
        for (Feed feed : system.feeds()) {
            text.add(feed.name());
            for (int i = 0; i < SAMPLES; i++) {
                long step = timeline.steps() * i / SAMPLES;
                text.add(bits(feed.signal().mean(timeline.elapsed(step), timeline.elapsed(step + 1))));
            }
        }
        CRC32 checksum = new CRC32();
        checksum.update(text.toString().getBytes(StandardCharsets.UTF_8));
        return checksum.getValue();
    }

    private static String describe(Assignment assignment) {
        return assignment.port().name() + bits(assignment.number()) + assignment.text();
    }

    /** Java's decimal text for a double differs between its versions. */
    private static String bits(double value) {
        return " " + Double.toHexString(value) + " ";
    }
}
