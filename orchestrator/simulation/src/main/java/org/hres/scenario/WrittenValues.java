package org.hres.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.hres.plant.PlantMember;
import org.hres.review.BareNumbers;
import org.hres.review.StartedPlant;
import org.hres.review.UnreadVariables;
import org.hres.settings.Setting;
import org.hres.system.Member;
import org.hres.system.Port;

/** The values that the user wrote in the scenario itself. Warns of those that do nothing, or that lack their unit. */
final class WrittenValues {
    private record Written(String name, Port port, Setting value) {
        String subject() {
            return value.place() + ": " + name;
        }
    }

    private final List<Written> all = new ArrayList<>();
    private final Setting root;

    WrittenValues(Setting root) {
        this.root = root;
    }

    /** Notes a parameter, an input or an event's value. */
    void add(Port port, Setting value) {
        all.add(new Written(port.name(), port, value));
    }

    /** Notes those in a mapping that name a variable, or a trade key, which is judged as its first variable. */
    void addAll(PlantMember typed, Setting mapping) {
        Member member = typed.member();
        mapping.entries().forEach((name, value) -> {
            String variable = ParameterReader.tradeKeys(typed.type(), member).stream()
                    .filter(trade -> trade.name().equals(name))
                    .flatMap(trade -> trade.variables().stream())
                    .findFirst()
                    .orElse(name);
            if (value.isPresent()) {
                member.port(variable).ifPresent(port -> all.add(new Written(member.name() + "." + name, port, value)));
            }
        });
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
        BiConsumer<Setting, Optional<String>> say = (value, doubt) ->
                doubt.ifPresent(text -> warn.accept(value.place() + ": " + value.name() + " " + text));
        Setting load = root.at(ScenarioKeys.LOAD);
        Setting time = root.at(ScenarioKeys.TIME);
        say.accept(load, bare.doubtOfLoad(load));
        say.accept(
                time.at(TimeReader.DURATION),
                bare.doubtOfDuration(time.at(TimeReader.DURATION), time.at(TimeReader.STEP)));
        IdleKeys.warn(root, started, warn);
        ScenarioKeys.ROOT.visit(root, (key, value) -> say.accept(value, BareNumbers.doubt(key, value)));
    }
}
