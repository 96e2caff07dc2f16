package org.hres.tests;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import org.hres.fmi.archive.Element;
import org.hres.fmi.component.Real;
import org.hres.fmi.importer.ModelVariable;
import org.hres.quantity.Bounds;
import org.hres.quantity.PhysicalUnit;
import org.hres.quantity.Quantity;
import org.hres.roles.PlantTypes;
import org.hres.roles.TradeKey;
import org.hres.scenario.ScenarioKeys;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;
import org.hres.system.Assignment;
import org.hres.system.BuiltIn;
import org.hres.system.Engine;
import org.hres.system.Port;

/** For each key of the schema that a scenario could have, one other value. */
final class KeyChanges {
    /**
     * One key with another value.
     *
     * @param kind the key's place in the schema, such as {@code components.NAME.step} or {@code Storage.capacity}
     */
    record Change(String kind, String path, String value, boolean isParameter) {}

    /** For keys whose values have no kind that the schema knows. */
    private static final Map<String, String> TEXTS = Map.ofEntries(
            Map.entry("timeZone", "Asia/Tokyo"),
            Map.entry("start", "2023-03-20T00:00+03:00"),
            Map.entry("constant", "7"),
            Map.entry("from", "0.1"),
            Map.entry("to", "7"),
            Map.entry("points", "[[0, 3], [1, 7]]"),
            Map.entry("daily", "[3, 7]"),
            Map.entry("variables", "[plant.*]"),
            Map.entry("junction", "{sharing: timeScale}"),
            Map.entry("buses", "{pv: ridge}"),
            Map.entry("bus", "ridge"),
            Map.entry("loadBus", "ridge"),
            Map.entry("slackBus", "ridge"));

    private final List<Change> all = new ArrayList<>();
    private final Random random;

    private KeyChanges(long seed) {
        random = new Random(seed);
    }

    static List<Change> of(Setting scenario, long seed) {
        KeyChanges changes = new KeyChanges(seed);
        changes.walk(ScenarioKeys.ROOT, scenario, "", "");
        scenario.at("components").entries().forEach(changes::addParameters);
        return changes.all;
    }

    private void walk(Section section, Setting setting, String kinds, String paths) {
        for (Key<?> key : section.keys()) {
            Setting given = setting.at(key);
            String kind = kinds + key.name();
            String path = paths + key.name();
            switch (key.shape()) {
                case SECTION -> walk(key.nestedSection().orElseThrow(), given, kind + ".", path + ".");
                case LIST, NAMED -> walkMembers(key, given, kind, path);
                default -> all.add(new Change(kind, path, other(key, given), false));
            }
        }
    }

    private void walkMembers(Key<?> key, Setting given, String kind, String path) {
        Section section = key.nestedSection().orElseThrow();
        boolean isList = key.shape() == Key.Shape.LIST;
        String kinds = kind + (isList ? ".N." : ".NAME.");
        // A lone mapping stands for a list of one.
        Collection<Setting> members = isList ? given.items() : given.entries().values();
        members.forEach(member -> walk(section, member, kinds, member.name() + "."));
        if (members.isEmpty()) {
            walk(section, Setting.absent(), kinds, path + (isList ? "." : ".other."));
        }
    }

    private String other(Key<?> key, Setting given) {
        Optional<String> present = given.isScalar() ? Optional.of(given.text()) : key.fallback();
        return switch (key.shape()) {
            case QUANTITY ->
                Double.toString(other(
                        present.map(text -> Quantity.parse(text).in(key.unit())).orElse(0.0), key.bounds()));
            case WHOLE -> Long.toString(Long.parseLong(present.orElse("1")) + 1);
            case FLAG -> Boolean.toString(!Boolean.parseBoolean(present.orElse("false")));
            case CHOICE -> otherItem(key.choices(), present.orElse(key.choices().get(0)));
            default -> TEXTS.getOrDefault(key.name(), "other");
        };
    }

    private void addParameters(String name, Setting component) {
        String type = component.at("type").text();
        Setting parameters = component.at("parameters");
        BiConsumer<String, String> add = (parameter, value) ->
                all.add(new Change(type + "." + parameter, parameters.name() + "." + parameter, value, true));
        for (ModelVariable variable :
                new BuiltIn(type).open(Engine.JVM).description().variables().values()) {
            if (Port.Use.START.suits(variable)) {
                add.accept(variable.name(), other(new Port(name, variable), parameters.at(variable.name())));
            }
        }
        for (TradeKey trade : PlantTypes.ofComponent(type).tradeKeys()) {
            add.accept(
                    trade.name(),
                    trade.unit()
                            .map(unit -> Double.toString(
                                    other(0, new Bounds(0, true, trade.maximum(), PhysicalUnit.parse(unit)))))
                            .orElse("true"));
        }
    }

    private String other(Port port, Setting given) {
        ModelVariable variable = port.variable();
        if (!variable.type().isNumeric()) {
            return "other";
        }
        double present = given.isPresent()
                ? Assignment.read(port, given).number()
                : Element.parseNumber(variable.start().replace("true", "1").replace("false", "0"));
        return switch (variable.type()) {
            case BOOLEAN -> Boolean.toString(present == 0);
            case ENUMERATION ->
                otherItem(
                        variable.items().values().stream().map(String::valueOf).toList(),
                        Long.toString((long) present));
            case FLOAT64 ->
                Double.toString(
                        other(present, new Bounds(variable.minimum(), false, variable.maximum(), port.siUnit())));
            default -> Long.toString((long) present + 1);
        };
    }

    private String otherItem(List<String> items, String present) {
        List<String> others =
                items.stream().filter(item -> !item.equalsIgnoreCase(present)).toList();
        return others.get(random.nextInt(others.size()));
    }

    /** Zero and "no limit" have no size, so the unit suggests one. A time stays a whole number of steps. */
    private double other(double present, Bounds bounds) {
        String unit = bounds.unit().symbol();
        double factor = unit.equals("s") ? 2 : random.nextDouble(0.6, 0.9);
        double size =
                switch (unit) {
                    case "W", "var", "V.A" -> 3e5;
                    case "s" -> 3600;
                    case "V" -> 600;
                    case "m", "m/s", "Hz" -> 20;
                    default -> 0.5;
                };
        double wanted = factor * (present == 0 || Math.abs(present) >= Real.UNLIMITED ? size : present);
        if (bounds.contains(wanted)) {
            return wanted;
        }
        double edge = wanted > bounds.maximum() ? bounds.maximum() : bounds.minimum();
        return edge == present ? present / factor : edge;
    }
}
