package org.hres.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hres.review.BareNumbers;
import org.hres.review.StartedPlant;
import org.hres.review.UnreadVariables;
import org.hres.settings.Setting;
import org.hres.system.Member;
import org.hres.system.Port;

/** The values that the user wrote in the scenario itself. Warns of those that do nothing, or that lack their unit. */
final class WrittenValues {
    private record Written(Port port, Setting value) {
        String subject() {
            return value.place() + ": " + port.name();
        }
    }

    private final List<Written> all = new ArrayList<>();
    private Setting load = Setting.absent();

    /** Notes a parameter, an input or an event's value. */
    void add(Port port, Setting value) {
        all.add(new Written(port, value));
    }

    /** Notes those in a mapping that name a variable. Reading the member has refused all others. */
    void addAll(Member member, Setting mapping) {
        mapping.entries().forEach((name, value) -> {
            if (value.isPresent()) {
                member.port(name).ifPresent(port -> add(port, value));
            }
        });
    }

    void addLoad(Setting section) {
        load = section;
    }

    void warn(StartedPlant started, Consumer<String> warn) {
        Map<String, UnreadVariables> byMember = new HashMap<>();
        BareNumbers bare = new BareNumbers(started);
        for (Written written : all) {
            Optional<String> unread = byMember.computeIfAbsent(
                            written.port().member(), name -> new UnreadVariables(started.plant(), name))
                    .reason(written.port());
            unread.or(() -> bare.doubt(written.port(), written.value()))
                    .ifPresent(text -> warn.accept(written.subject() + " " + text));
        }
        bare.doubtOfLoad(load).ifPresent(text -> warn.accept(load.place() + ": load " + text));
    }
}
