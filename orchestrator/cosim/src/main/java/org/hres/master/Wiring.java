package org.hres.master;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hres.fmi.importer.ModelVariable;
import org.hres.quantity.PhysicalUnit;
import org.hres.series.Signal;
import org.hres.system.Connection;
import org.hres.system.Feed;
import org.hres.system.Port;
import org.hres.system.Timeline;
import org.hres.system.WiredSystem;
import org.jspecify.annotations.Nullable;

/** The system's connections and feeds, resolved to places in one array of values. */
final class Wiring {
    /** A connected output. It has two places: its latest value, and the value assumed before a step works it out. */
    static final class Output {
        final RunningMember owner;
        final Port port;
        final int slot;

        Output(RunningMember owner, Port port, int slot) {
            this.owner = owner;
            this.port = port;
            this.slot = slot;
        }

        int assumedSlot() {
            return slot + 1;
        }
    }

    /** A driven input: factor × source + offset. Its source is an output, or else the feed's value at a slot. */
    record Input(
            ModelVariable variable, @Nullable Output output, int feedSlot, double factor, double offset, Hold hold) {
        /** Its value, given its source's. */
        double value(double source) {
            return hold.active ? hold.value : factor * source + offset;
        }
    }

    /** The value that an event has put in place of what drives an input. */
    static final class Hold {
        boolean active;
        double value;
    }

    private record Sampled(
            Signal signal, int slot, @Nullable RunningMember slowTarget) {}

    final double[] values;
    final List<Output> outputs;
    private final Map<RunningMember, List<Input>> inputs = new HashMap<>();
    private final Map<RunningMember, List<Output>> outputsByOwner = new HashMap<>();
    private final Map<String, Hold> holds = new HashMap<>();
    private final Sampled[] feeds;
    private final Timeline timeline;
    private int slots;

    /** The first slots hold the feeds, in the system's order. */
    Wiring(WiredSystem system, Map<String, RunningMember> members) {
        timeline = system.timeline();
        List<Sampled> sampled = new ArrayList<>();
        slots = system.feeds().size();
        for (int i = 0; i < system.feeds().size(); i++) {
            Feed feed = system.feeds().get(i);
            sampled.add(new Sampled(feed.signal(), i, null));
            for (Port target : feed.targets()) {
                RunningMember owner = Objects.requireNonNull(members.get(target.member()));
                int slot = owner.member.pace().multiple() > 1 ? slots++ : i;
                if (slot != i) {
                    sampled.add(new Sampled(feed.signal(), slot, owner));
                }
                PhysicalUnit unit = target.unit().orElse(PhysicalUnit.ONE);
                inputsOf(owner)
                        .add(new Input(target.variable(), null, slot, 1 / unit.factor(), unit.fromSi(0), hold(target)));
            }
        }
        feeds = sampled.toArray(new Sampled[0]);
        Map<String, Output> byName = new LinkedHashMap<>();
        for (Connection wire : system.connections()) {
            Output output = byName.computeIfAbsent(wire.from().name(), name -> newOutput(wire.from(), members));
            inputsOf(Objects.requireNonNull(members.get(wire.to().member())))
                    .add(new Input(wire.to().variable(), output, -1, wire.factor(), wire.offset(), hold(wire.to())));
        }
        outputs = List.copyOf(byName.values());
        values = new double[slots];
    }

    List<Input> inputsOf(RunningMember running) {
        return inputs.computeIfAbsent(running, unused -> new ArrayList<>());
    }

    List<Output> outputsOf(RunningMember running) {
        return outputsByOwner.computeIfAbsent(running, unused -> new ArrayList<>());
    }

    /** Takes each feed's mean over a step, given as times in s since the start. */
    void sampleFeeds(double from, double to) {
        for (Sampled feed : feeds) {
            RunningMember slow = feed.slowTarget();
            values[feed.slot()] = slow == null
                    ? feed.signal().mean(from, to)
                    : feed.signal().mean(slow.from - timeline.start(), slow.from - timeline.start() + slow.size);
        }
    }

    /** Nothing if no connection and no feed drives the port. */
    Optional<Hold> holdOf(String port) {
        return Optional.ofNullable(holds.get(port));
    }

    private Hold hold(Port driven) {
        return holds.computeIfAbsent(driven.name(), unused -> new Hold());
    }

    private Output newOutput(Port port, Map<String, RunningMember> members) {
        RunningMember owner = Objects.requireNonNull(members.get(port.member()));
        Output output = new Output(owner, port, slots);
        slots += 2;
        outputsOf(owner).add(output);
        return output;
    }
}
