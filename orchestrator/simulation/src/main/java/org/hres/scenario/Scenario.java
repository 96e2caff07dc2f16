package org.hres.scenario;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.hres.economics.Appraisal;
import org.hres.economics.EconomicKeys;
import org.hres.economics.planning.Planner;
import org.hres.input.InputException;
import org.hres.network.NetworkWiring;
import org.hres.plant.Draft;
import org.hres.plant.PlantWiring;
import org.hres.plant.Roles;
import org.hres.settings.Setting;
import org.hres.system.Algorithm;
import org.hres.system.Event;
import org.hres.system.FmuLibrary;
import org.hres.system.Member;
import org.hres.system.Recording;
import org.hres.system.Timeline;
import org.hres.system.WiredSystem;
import org.hres.weather.Draw;
import org.hres.weather.Weather;

/** A checked scenario, with its weather files read. Immutable, so threads may share it. */
public final class Scenario {
    private final Setting root;
    private final String defaultName;
    private final Weather weather;

    private Scenario(Setting root, String defaultName, Weather weather) {
        this.root = root;
        this.defaultName = defaultName;
        this.weather = weather;
    }

    /** Reads a file, with overrides of the form {@code key.path=value}. */
    public static Scenario read(Path file, List<String> overrides) {
        return of(override(Setting.read(file), overrides), stem(file));
    }

    /** Checks settings, and reads the weather that they name. */
    public static Scenario of(Setting root, String defaultName) {
        ScenarioKeys.ROOT.check(root);
        return new Scenario(
                root, defaultName, Weather.read(root.get(ScenarioKeys.WEATHER), root.get(ScenarioKeys.LOAD)));
    }

    /** Applies overrides of the form {@code key.path=value}. */
    public static Setting override(Setting root, List<String> overrides) {
        Setting result = root;
        for (String override : overrides) {
            int equals = override.indexOf('=');
            if (equals < 0) {
                throw new InputException("--set " + override, "write it as key.path=value");
            }
            String path = override.substring(0, equals);
            result = result.with(path, override.substring(equals + 1), "--set " + path);
        }
        return result;
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** A copy with one value replaced. The weather is read again only if the value is part of it. */
    public Scenario with(String path, String value, String place) {
        Setting changed = root.with(path, value, place);
        if (path.regionMatches(true, 0, "weather", 0, 7) || path.regionMatches(true, 0, "load", 0, 4)) {
            return of(changed, defaultName);
        }
        ScenarioKeys.ROOT.check(changed);
        return new Scenario(changed, defaultName, weather);
    }

    public Setting settings() {
        return root;
    }

    /** The seed that the scenario gives its weather. */
    public long seed() {
        return weather.seed();
    }

    /** Wires the plant under the weather that a seed draws. */
    public Setup wire(FmuLibrary library, long seed, Consumer<String> warn) {
        Map<String, Setting> components = root.get(ScenarioKeys.COMPONENTS);
        boolean hasNetwork = root.has(ScenarioKeys.NETWORK);
        if (components.isEmpty() && !hasNetwork && !root.has(ScenarioKeys.LOAD)) {
            throw root.at(ScenarioKeys.COMPONENTS).error("is missing: there is nothing to run");
        }
        Timeline timeline = TimeReader.read(root.get(ScenarioKeys.TIME), weather.span());
        Draft draft = new Draft();
        components.forEach((name, component) -> {
            Member member = MemberReader.read(name, component, library, timeline.step());
            draft.add(member);
            InputReader.read(component, member, draft, timeline.duration());
        });
        root.get(ScenarioKeys.CONNECTIONS).forEach(wire -> draft.add(LinkReader.connection(wire, draft)));
        List<Event> events = LinkReader.events(root.get(ScenarioKeys.EVENTS), draft, timeline, warn);

        weather.warnings().forEach(warn);
        Draw draw = weather.draw(timeline.duration(), timeline.step(), seed);
        new WeatherFeeds(draft, draw, root.has(ScenarioKeys.WEATHER), warn)
                .feed(components, root.at(ScenarioKeys.LOAD).place());
        Appraisal appraisal = Appraisal.read(root.get(EconomicKeys.ECONOMICS), components, draft, timeline.duration());
        Planner.plan(components, draft, events, timeline, library);
        new PlantWiring(
                        draft,
                        library,
                        controllers(components, draft),
                        (dispatch, junction) -> MemberReader.assignments(
                                junction,
                                List.of(Objects.requireNonNull(components.get(dispatch.name()))
                                        .get(MemberReader.JUNCTION))))
                .wire(timeline.step(), warn);
        if (hasNetwork) {
            new NetworkWiring(root.get(ScenarioKeys.NETWORK), draft, timeline, warn).wire(library);
        }

        WiredSystem system = new WiredSystem(
                root.find(ScenarioKeys.NAME).orElse(defaultName),
                timeline,
                draft.members(),
                draft.connections(),
                draft.feeds(),
                events,
                MasterReader.algorithm(
                        root.get(ScenarioKeys.ALGORITHM),
                        Algorithm.standard(root.place()).iterating(hasNetwork)),
                MasterReader.recording(root.get(ScenarioKeys.RECORD), timeline.step(), Recording.all(root.place())));
        return new Setup(system, facts(draw, seed), appraisal);
    }

    private Map<String, Object> facts(Draw draw, long seed) {
        Map<String, Object> about = new LinkedHashMap<>(draw.statistics());
        about.put("seed", seed);
        weather.start().ifPresent(start -> about.put("start", start.toString()));
        about.put("notes", weather.notes());
        Map<String, Object> inputs = new LinkedHashMap<>();
        root.leaves().forEach((path, value) -> inputs.put(path, value.text()));
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("weather", about);
        facts.put("inputs", inputs);
        return facts;
    }

    /** Each member's Dispatch or DC bus, where it names one. Following them must end at the plant's own. */
    private static Map<String, String> controllers(Map<String, Setting> components, Draft draft) {
        List<String> dispatches = draft.members().stream()
                .filter(member ->
                        member.role().equals(Roles.DISPATCH) || member.role().equals(Roles.GROUP))
                .map(Member::name)
                .toList();
        Map<String, String> controllers = new HashMap<>();
        components.forEach((name, component) -> {
            if (component.has(MemberReader.DISPATCH)) {
                controllers.put(name, component.at(MemberReader.DISPATCH).oneOf(dispatches));
            }
            DcBuses.of(component, draft.member(name), draft).ifPresent(bus -> controllers.put(name, bus));
        });
        components.forEach((name, component) -> {
            Set<String> seen = new HashSet<>();
            for (String link = name; link != null; link = controllers.get(link)) {
                if (!seen.add(link)) {
                    throw component.at(MemberReader.DISPATCH).refuse("but that leads in a circle");
                }
            }
        });
        return controllers;
    }
}
