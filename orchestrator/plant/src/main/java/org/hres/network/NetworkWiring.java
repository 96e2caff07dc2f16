package org.hres.network;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hres.input.Suggestions;
import org.hres.plant.Draft;
import org.hres.plant.PlantFeeds;
import org.hres.plant.PlantMember;
import org.hres.quantity.NumberText;
import org.hres.quantity.PhysicalUnit;
import org.hres.roles.PlantTypes;
import org.hres.roles.Role;
import org.hres.roles.RolePort;
import org.hres.series.Signal;
import org.hres.settings.Setting;
import org.hres.system.Feed;
import org.hres.system.FmuLibrary;
import org.hres.system.Member;
import org.hres.system.Port;
import org.hres.system.Timeline;
import org.hres.weather.Signals;

/** Adds a scenario's network to a wired plant: powers go to their buses, and each bus's voltage comes back. */
public final class NetworkWiring {
    /** The member's name. */
    static final String NAME = "network";

    private final Setting section;
    private final Draft draft;
    private final Timeline timeline;
    private final Consumer<String> warn;

    public NetworkWiring(Setting section, Draft draft, Timeline timeline, Consumer<String> warn) {
        this.section = section;
        this.draft = draft;
        this.timeline = timeline;
        this.warn = warn;
    }

    /** Reads the network's file, and wires it. */
    public void wire(FmuLibrary library, Signals signals) {
        for (PlantMember grid : draft.inRole(Role.GRID)) {
            throw section.error("and " + grid.name() + " would both set the plant's voltage; remove one of them");
        }
        for (PlantMember inverter : draft.inRole(Role.INVERTER)) {
            throw section.error("cannot take the DC bus of " + inverter.name() + "; couple its parts on the AC side");
        }
        Optional<Signal> load = draft.signal(PlantFeeds.LOAD);
        Map<String, Setting> buses = buses();
        Setting loadBus = load.isPresent() ? orCommonBus(section.at(NetworkKeys.LOAD_BUS)) : Setting.absent();
        NetworkSource source = new NetworkSource(section, buses, loadBus);
        NetworkFmu fmu = (NetworkFmu) library.get(source, NAME, section.place());
        Member.Pace pace = new Member.Pace(multiple(), 1);
        // Listed last, the network is where the master cuts each loop: it iterates on voltages, which scale well.
        Member network = new Member(NAME, source, fmu.description(), pace, section.place());
        draft.add(new PlantMember(network, PlantTypes.NETWORK, false));
        buses.forEach((name, bus) -> connect(draft.member(name), network, fmu.voltageAt(bus)));
        load.ifPresent(signal -> feed(network, NetworkVariables.LOAD_POWER, signal));
        Setting scale = section.at(NetworkKeys.LOAD_SCALE);
        if (scale.isPresent()) {
            feed(network, NetworkVariables.LOAD_SCALE, signals.read(scale, PhysicalUnit.ONE));
        }
    }

    /** Each attached component's bus: those that feed power, and any other component that is given one. */
    private Map<String, Setting> buses() {
        List<String> names = draft.members().stream()
                .filter(member -> member.role() != Role.INNER_JUNCTION)
                .map(PlantMember::name)
                .toList();
        Map<String, Setting> given = new HashMap<>();
        section.at(NetworkKeys.BUSES).entries().forEach((name, bus) -> {
            if (bus.isPresent() && !names.contains(name)) {
                throw bus.error("names no component" + Suggestions.hint(name, names));
            }
            given.put(name, bus);
        });
        Map<String, Setting> buses = new LinkedHashMap<>();
        for (String name : names) {
            Setting bus = given.getOrDefault(name, Setting.absent());
            if (bus.isPresent()) {
                buses.put(name, bus);
            } else if (draft.member(name).role().feedsPower()) {
                buses.put(name, orCommonBus(section.at(NetworkKeys.BUSES).at(name)));
            }
        }
        return buses;
    }

    private Setting orCommonBus(Setting own) {
        if (!own.isPresent() && !section.has(NetworkKeys.BUS)) {
            throw own.error("is missing; give it, or give network.bus for the whole plant");
        }
        return own.isPresent() ? own : section.at(NetworkKeys.BUS);
    }

    private int multiple() {
        long count = Timeline.wholeRatio(interval(), timeline.step());
        if (count < 1 || count > Integer.MAX_VALUE) {
            throw section.at(NetworkKeys.STEP)
                    .refuse("which is not a whole number of steps of " + NumberText.rounded(timeline.step(), 9) + " s");
        }
        return (int) count;
    }

    private double interval() {
        return section.find(NetworkKeys.STEP).orElse(timeline.step());
    }

    private void connect(PlantMember member, Member network, String voltage) {
        Port power = member.member().require(RolePort.POWER.variable(), Port.Use.OUTPUT, section.place());
        draft.wire(Optional.of(power), network.port(NetworkVariables.power(member.name())));
        Optional<Port> reactive = outlasts(member, RolePort.REACTIVE_RESPONSE_TIME)
                ? member.port(RolePort.REACTIVE_POWER_TARGET).or(() -> member.port(RolePort.REACTIVE_POWER))
                : member.port(RolePort.REACTIVE_POWER);
        draft.wire(reactive, network.port(NetworkVariables.reactivePower(member.name())));
        draft.wire(network.port(voltage), member.port(RolePort.GRID_VOLTAGE));
        boolean voltWatt =
                member.start(RolePort.VOLT_WATT).orElse(0.0) != 0 && outlasts(member, RolePort.VOLT_WATT_RESPONSE_TIME);
        if (voltWatt || member.member().lookAhead().isPresent()) {
            warn.accept(
                    "the network takes " + member.name() + ".power at the start of each step, which lags a step behind "
                            + (voltWatt ? "volt-watt and may oscillate" : "the weather") + "; take shorter steps");
        }
    }

    /** Whether a response is all but over by the next load flow. */
    private boolean outlasts(PlantMember member, RolePort responseTime) {
        return interval() >= member.start(responseTime).orElse(0.0);
    }

    private void feed(Member network, String input, Signal signal) {
        Port port = network.port(input).orElseThrow();
        draft.add(new Feed(port.name(), port.siUnit().symbol(), signal, List.of(port), section.place()));
    }
}
