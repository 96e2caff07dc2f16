package org.hres.plant;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hres.input.InputException;
import org.hres.system.Assignment;
import org.hres.system.Connection;
import org.hres.system.Feed;
import org.hres.system.Member;
import org.hres.system.Port;

/** A system that is being wired. What the user gave comes first; the plant's wiring fills in only what is left. */
public final class Draft {
    private final Map<String, Member> members = new LinkedHashMap<>();
    private final List<Connection> connections = new ArrayList<>();
    private final List<Feed> feeds = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    public void add(Member member) {
        if (members.putIfAbsent(member.name(), member) != null) {
            throw new InputException(member.place(), "the plant's wiring needs the name " + member.name() + " itself");
        }
        member.parameters().forEach(assignment -> reserve(assignment.port()));
    }

    public void add(Connection connection) {
        connections.add(connection);
        reserve(connection.to());
    }

    public void add(Feed feed) {
        feeds.add(feed);
        feed.targets().forEach(this::reserve);
    }

    public void replace(Member member) {
        members.replace(member.name(), member);
    }

    /** Keeps the plant's wiring away from a variable. */
    public void reserve(Port port) {
        taken.add(port.name());
    }

    /** The port, if the member has the variable and nothing gives it a value yet. */
    public Optional<Port> free(Member member, String variable) {
        return member.port(variable).filter(port -> !taken.contains(port.name()));
    }

    /** Connects two ports, if both exist and the input is free. */
    public void wire(Optional<Port> from, Optional<Port> to) {
        if (from.isPresent() && to.isPresent() && !taken.contains(to.get().name())) {
            add(Connection.between(
                    from.get(), to.get(), member(to.get().member()).place()));
        }
    }

    /** Gives a numeric variable an SI value, if the member has it and it is free. */
    public void setByDefault(Member member, String variable, double value) {
        free(member, variable).ifPresent(port -> {
            Member current = member(member.name());
            List<Assignment> parameters = new ArrayList<>(current.parameters());
            double own = port.unit().map(unit -> unit.fromSi(value)).orElse(value);
            parameters.add(Assignment.of(port, own, member.place()));
            replace(current.withParameters(parameters));
            reserve(port);
        });
    }

    public Member member(String name) {
        return Objects.requireNonNull(members.get(name), name);
    }

    public List<Member> members() {
        return List.copyOf(members.values());
    }

    public List<Member> inRole(String role) {
        return members.values().stream()
                .filter(member -> member.role().equals(role))
                .toList();
    }

    public List<Connection> connections() {
        return List.copyOf(connections);
    }

    public List<Feed> feeds() {
        return List.copyOf(feeds);
    }
}
