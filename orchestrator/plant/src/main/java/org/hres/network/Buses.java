package org.hres.network;

import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.BusbarSection;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.LoadAdder;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hres.input.Suggestions;
import org.hres.settings.Setting;

/** The buses of a network's largest island, by the names that a user knows: a bus's id, or its busbar section's. */
final class Buses {
    /** PowSyBl makes a switched level's buses anew when something is attached, so each is held by a terminal on it. */
    private final Map<String, Terminal> live = new LinkedHashMap<>();

    private final Set<String> dead = new HashSet<>();

    Buses(Network network) {
        for (Bus bus : network.getBusBreakerView().getBuses()) {
            List<Terminal> terminals = new ArrayList<>();
            bus.getConnectedTerminals().forEach(terminals::add);
            Map<String, Terminal> named = new LinkedHashMap<>();
            for (Terminal terminal : terminals) {
                if (terminal.getConnectable() instanceof BusbarSection busbar) {
                    named.put(busbar.getId(), terminal);
                }
            }
            if (named.isEmpty() && !terminals.isEmpty()) {
                named.put(bus.getId(), terminals.get(0));
            }
            if (!terminals.isEmpty() && isLive(terminals.get(0))) {
                live.putAll(named);
            } else {
                dead.add(bus.getId());
                dead.addAll(named.keySet());
            }
        }
    }

    static boolean isLive(Terminal terminal) {
        Bus bus = terminal.getBusView().getBus();
        return bus != null && bus.isInMainSynchronousComponent();
    }

    List<String> names() {
        return List.copyOf(live.keySet());
    }

    /** The bus that a user names. PowSyBl calls bus 5 of a RAW or CDF file B5, and both are taken. */
    String name(Setting given) {
        String text = given.text().strip();
        for (String name : List.of(text, "B" + text)) {
            if (live.containsKey(name)) {
                return name;
            }
            if (dead.contains(name)) {
                throw given.refuse("but that bus is not connected to the rest of the network");
            }
        }
        throw given.refuse("but the network has no such bus" + Suggestions.hint(text, live.keySet()));
    }

    Terminal terminal(Setting given) {
        return Objects.requireNonNull(live.get(name(given)));
    }

    /** Adds a load of nothing at a bus. */
    Load attach(Setting given) {
        Terminal terminal = terminal(given);
        VoltageLevel level = terminal.getVoltageLevel();
        LoadAdder load =
                level.newLoad().setId("plant").setEnsureIdUnicity(true).setP0(0).setQ0(0);
        if (level.getTopologyKind() == TopologyKind.BUS_BREAKER) {
            return load.setBus(terminal.getBusBreakerView().getBus().getId()).add();
        }
        VoltageLevel.NodeBreakerView nodes = level.getNodeBreakerView();
        int node = nodes.getMaximumNodeIndex() + 1;
        nodes.newInternalConnection()
                .setNode1(terminal.getNodeBreakerView().getNode())
                .setNode2(node)
                .add();
        return load.setNode(node).add();
    }

    /** Per unit, in the order of the names. */
    double[] voltages() {
        return live.values().stream()
                .mapToDouble(terminal -> terminal.getBusView().getBus().getV()
                        / terminal.getVoltageLevel().getNominalV())
                .toArray();
    }
}
