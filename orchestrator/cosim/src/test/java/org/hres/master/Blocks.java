package org.hres.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hres.series.Signal;
import org.hres.system.Algorithm;
import org.hres.system.Assignment;
import org.hres.system.Connection;
import org.hres.system.Engine;
import org.hres.system.Event;
import org.hres.system.Feed;
import org.hres.system.FmuLibrary;
import org.hres.system.Member;
import org.hres.system.Port;
import org.hres.system.Recording;
import org.hres.system.Timeline;
import org.hres.system.WiredSystem;

/** Builds and runs small systems of {@link LinearBlock}s. */
final class Blocks {
    final List<String> warnings = new ArrayList<>();
    Algorithm.Order order = Algorithm.Order.GAUSS_SEIDEL;
    boolean iterateLoops;
    OptionalDouble stepTolerance = OptionalDouble.empty();
    Master master;

    private final LinearBlock.Source source;
    private final FmuLibrary library = new FmuLibrary(Engine.JVM);
    private final List<Member> members = new ArrayList<>();
    private final List<Connection> connections = new ArrayList<>();
    private final List<Feed> feeds = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();

    Blocks(boolean outputsFollowInputs, boolean canSaveState) {
        source = new LinearBlock.Source(outputsFollowInputs, canSaveState);
    }

    Blocks add(String name, Map<String, Double> parameters) {
        return add(name, parameters, Member.Pace.COMMON);
    }

    Blocks add(String name, Map<String, Double> parameters, Member.Pace pace) {
        Member member =
                new Member(name, source, library.get(source, name, "test").description(), pace, "test");
        List<Assignment> assignments = new ArrayList<>();
        parameters.forEach(
                (key, value) -> assignments.add(Assignment.of(member.port(key).orElseThrow(), value, "test")));
        members.add(member.withParameters(assignments));
        return this;
    }

    Blocks connect(String from, String to) {
        connections.add(Connection.between(port(from), port(to), "test"));
        return this;
    }

    Blocks feed(String to, Signal signal) {
        feeds.add(new Feed(to, "", signal, List.of(port(to)), "test"));
        return this;
    }

    Blocks event(long step, String name, double value) {
        events.add(Event.setting(step, Assignment.of(port(name), value, "test")));
        return this;
    }

    Blocks run(double duration, double step) {
        Timeline timeline = Timeline.covering(0, duration, step, "test");
        Algorithm algorithm = new Algorithm(order, iterateLoops, stepTolerance, OptionalDouble.of(1e-10), "test");
        master = new Master(
                new WiredSystem(
                        "test", timeline, members, connections, feeds, events, algorithm, Recording.all("test")),
                library,
                warnings::add);
        while (master.index() < timeline.steps()) {
            master.step();
        }
        return this;
    }

    double get(String name) {
        double[] value = new double[1];
        master.probe(port(name).member(), List.of(port(name).variable())).read(value, 0);
        return value[0];
    }

    private Port port(String name) {
        return Port.named(name, members, Port.Use.NUMBER, "test");
    }
}
