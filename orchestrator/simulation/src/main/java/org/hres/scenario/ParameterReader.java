package org.hres.scenario;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hres.input.Faults;
import org.hres.input.TextFile;
import org.hres.plant.PlantMember;
import org.hres.quantity.Bounds;
import org.hres.quantity.PhysicalUnit;
import org.hres.roles.PlantType;
import org.hres.roles.TradeKey;
import org.hres.settings.Setting;
import org.hres.system.Assignment;
import org.hres.system.BuiltIn;
import org.hres.system.Member;
import org.hres.system.Port;

/** Reads a member's parameters from mappings, of which a later one overrides an earlier one. */
final class ParameterReader {
    private final Member member;
    private final List<TradeKey> tradeKeys;
    private final Faults faults;
    private final Map<String, Assignment> byName = new LinkedHashMap<>();
    private final Map<TradeKey, Setting> traded = new HashMap<>();

    /** The variables that a later mapping has set, after one with a trade key that stands for them. */
    private final Set<String> overridden = new HashSet<>();

    private boolean sound = true;

    /** A value that is refused is left out, and added to the faults. */
    ParameterReader(Member member, List<TradeKey> tradeKeys, Faults faults) {
        this.member = member;
        this.tradeKeys = tradeKeys;
        this.faults = faults;
    }

    /** A type's trade keys for an FMU, which may be a stand-in with parameters of its own. */
    static List<TradeKey> tradeKeys(PlantType type, Member member) {
        return member.source() instanceof BuiltIn
                        || PlantMember.typeOf(member.description()).equals(type)
                ? type.tradeKeys()
                : List.of();
    }

    List<Assignment> read(List<Setting> layers) {
        layers.forEach(layer -> check(() -> readLayer(layer)));
        for (TradeKey trade : tradeKeys) {
            Setting value = traded.get(trade);
            if (value != null) {
                check(() -> expand(trade, value));
            }
        }
        return List.copyOf(byName.values());
    }

    private void check(Runnable action) {
        sound &= faults.check(action);
    }

    private void readLayer(Setting layer) {
        layer.entries()
                .forEach((name, value) -> check(() -> tradeKeys.stream()
                        .filter(trade -> trade.name().equals(name))
                        .findAny()
                        .ifPresentOrElse(
                                trade -> note(trade, value.named(member.name() + "." + name), layer),
                                () -> collect(name, value))));
    }

    private void note(TradeKey trade, Setting value, Setting layer) {
        if (!value.isPresent() && !value.isBlank()) {
            return;
        }
        for (String variable : trade.variables()) {
            if (layer.at(variable).isPresent()) {
                throw value.error("and " + variable + " set the same thing; remove one of them");
            }
        }
        trade.variables().forEach(overridden::remove);
        traded.put(trade, value);
    }

    private void expand(TradeKey trade, Setting value) {
        double number = number(trade, value);
        // A key may rest on other values, so a fault among those would come back as one of its own.
        if (sound) {
            try {
                trade.expansion().apply(number, new Target(value.place()));
            } catch (IllegalArgumentException refusal) {
                throw value.refuse(String.valueOf(refusal.getMessage()));
            }
        }
    }

    private static double number(TradeKey trade, Setting value) {
        if (trade.unit().isEmpty()) {
            return value.flag() ? 1 : 0;
        }
        PhysicalUnit unit = PhysicalUnit.parse(trade.unit().get());
        double number = value.quantity(unit);
        value.requireWithin(number, new Bounds(0, false, trade.maximum(), unit));
        return number;
    }

    private void collect(String name, Setting value) {
        if (value.isMapping()) {
            Faults.forEach(value.entries().entrySet(), inner -> collect(name + "." + inner.getKey(), inner.getValue()));
        } else if (value.isList()) {
            List<Setting> items = List.copyOf(value.leaves().values());
            List<String> elements = member.description().variables().keySet().stream()
                    .filter(each -> each.startsWith(name + "["))
                    .toList();
            if (elements.size() != items.size()) {
                throw value.error("has " + items.size() + " values, but the FMU has " + elements.size() + " elements");
            }
            for (int i = 0; i < items.size(); i++) {
                collect(elements.get(i), items.get(i));
            }
        } else if (value.isPresent() || value.isBlank()) {
            // A value that was left blank is a mistake; one that was set to null is withdrawn.
            Port port = member.require(
                    name,
                    Port.Use.START,
                    value.place(),
                    tradeKeys.stream().map(TradeKey::name).toList());
            byName.put(name, Assignment.read(port, value.named(port.name())));
            if (traded.keySet().stream().anyMatch(trade -> trade.variables().contains(name))) {
                overridden.add(name);
            }
        }
    }

    /** Our own FMUs' variables are in SI. */
    private final class Target implements TradeKey.Target {
        private final String place;

        Target(String place) {
            this.place = place;
        }

        @Override
        public OptionalDouble of(String variable) {
            return member.withParameters(List.copyOf(byName.values())).startValue(variable).stream()
                    .mapToDouble(Double::doubleValue)
                    .findAny();
        }

        @Override
        public boolean isGiven(String variable) {
            return byName.containsKey(variable);
        }

        @Override
        public Optional<String> fileText(String variable) {
            return Optional.ofNullable(byName.get(variable))
                    .filter(Assignment::isFile)
                    .map(file -> TextFile.read(Path.of(file.text())));
        }

        @Override
        public void set(String variable, double value) {
            if (!overridden.contains(variable)) {
                byName.put(variable, Assignment.of(member.require(variable, Port.Use.START, place), value, place));
            }
        }

        @Override
        public void unset(String variable) {
            byName.remove(variable);
        }
    }
}
