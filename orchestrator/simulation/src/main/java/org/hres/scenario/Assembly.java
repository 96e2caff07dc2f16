package org.hres.scenario;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.hres.economics.Appraisal;
import org.hres.economics.EconomicKeys;
import org.hres.economics.Prices;
import org.hres.economics.planning.Planner;
import org.hres.network.NetworkWiring;
import org.hres.plant.DispatchWiring;
import org.hres.plant.Draft;
import org.hres.plant.GridWiring;
import org.hres.plant.Plant;
import org.hres.plant.PlantMember;
import org.hres.plant.StepSettings;
import org.hres.plant.Topology;
import org.hres.plant.Unmetered;
import org.hres.settings.Setting;
import org.hres.summary.WeatherSummary;
import org.hres.system.Algorithm;
import org.hres.system.Assignment;
import org.hres.system.FmuLibrary;
import org.hres.system.Member;
import org.hres.system.Recording;
import org.hres.system.Timeline;
import org.hres.system.WiredSystem;
import org.hres.weather.Draw;
import org.hres.weather.Weather;

/**
 * Builds a plant from a scenario, once. An input belongs to the first pass that claims it, so the order of the passes in
 * {@link #build} is their order of precedence.
 */
final class Assembly {
    private final Setting root;
    private final Map<String, Setting> components;
    private final Weather weather;
    private final FmuLibrary library;
    private final Consumer<String> warn;
    private final AcceptedWarnings accepted;
    private final WrittenValues written = new WrittenValues();
    private final Timeline timeline;
    private final Draft draft;

    Assembly(Setting root, Weather weather, FmuLibrary library, Topology topology, Consumer<String> warn) {
        this.root = root;
        this.weather = weather;
        this.library = library;
        accepted = new AcceptedWarnings(root.at(AcceptedWarnings.KEY));
        this.warn = accepted.before(warn);
        components = root.get(ScenarioKeys.COMPONENTS);
        if (components.isEmpty() && !root.has(ScenarioKeys.NETWORK) && !root.has(ScenarioKeys.LOAD)) {
            throw root.at(ScenarioKeys.COMPONENTS).error("is missing: there is nothing to run");
        }
        timeline = TimeReader.read(root.get(ScenarioKeys.TIME), weather.span());
        draft = new Draft(topology);
    }

    Setup build(String defaultName, long seed) {
        // 1. What the user wrote, which no later pass overrides: members, their inputs and connections. An event
        // claims nothing, but overrides what drives its input when its time comes.
        components.forEach(this::addMember);
        root.get(ScenarioKeys.CONNECTIONS).forEach(wire -> draft.add(LinkReader.connection(wire, draft)));
        root.get(ScenarioKeys.EVENTS).forEach(event -> EventReader.read(event, draft, timeline, written, warn));
        written.addLoad(root.at(ScenarioKeys.LOAD));

        // 2. The weather, the load and the prices.
        Draw draw = feedWeather(seed);
        Optional<Appraisal> appraisal = Appraisal.read(root.get(EconomicKeys.ECONOMICS), components, draft);
        Prices.feed(root.get(EconomicKeys.ECONOMICS), draft, timeline.duration());

        // 3. A planned schedule. Its forecast runs the sources under that weather, while nothing limits them yet.
        Planner.plan(components, draft, timeline, library);

        // 4. The plant's own connections, which add Junctions.
        new DispatchWiring(draft, library, Controllers.read(components, draft), this::junctionParameters, warn).wire();
        GridWiring.wire(draft, library, timeline.step(), warn);

        // 5. What depends on the step, for those Junctions too.
        StepSettings.apply(draft, timeline.step());

        // 6. The network. It must be the last member, so that the master cuts each loop at its voltages.
        if (root.has(ScenarioKeys.NETWORK)) {
            new NetworkWiring(root.get(ScenarioKeys.NETWORK), draft, timeline, warn).wire(library);
        }

        Plant plant = new Plant(system(defaultName), draft.members(), draft.topology());
        Unmetered.warn(plant, warn);
        WeatherSummary drawn =
                new WeatherSummary(draw.statistics(), seed, weather.start().map(Object::toString), weather.notes());
        return new Setup(plant, Optional.of(drawn), Setup.texts(root), appraisal, accepted, written::warn);
    }

    private void addMember(String name, Setting component) {
        PlantMember member = MemberReader.read(name, component, library, timeline.step(), warn);
        draft.add(member);
        InputReader.read(component, member.member(), draft, timeline.duration());
        written.addAll(member.member(), component.at(MemberReader.PARAMETERS));
        written.addAll(member.member(), component.at(InputReader.KEY));
    }

    private Draw feedWeather(long seed) {
        weather.warnings().forEach(warn);
        Draw draw = weather.draw(timeline.duration(), timeline.step(), seed);
        new WeatherFeeds(draft, draw, root.has(ScenarioKeys.WEATHER), warn)
                .feed(components, root.at(ScenarioKeys.LOAD).place());
        return draw;
    }

    private List<Assignment> junctionParameters(String dispatch, Member junction) {
        Setting given = Objects.requireNonNull(components.get(dispatch)).get(MemberReader.JUNCTION);
        return MemberReader.assignments(junction, List.of(given));
    }

    private WiredSystem system(String defaultName) {
        Algorithm usual = Algorithm.standard(root.place()).iterating(root.has(ScenarioKeys.NETWORK));
        return new WiredSystem(
                root.find(ScenarioKeys.NAME).orElse(defaultName),
                timeline,
                draft.untyped(),
                draft.connections(),
                draft.feeds(),
                draft.events(),
                MasterReader.algorithm(root.get(ScenarioKeys.ALGORITHM), usual),
                MasterReader.recording(root.get(ScenarioKeys.RECORD), timeline.step(), Recording.all(root.place())));
    }
}
