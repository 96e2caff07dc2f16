package org.hres.economics.planning;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.hres.master.Master;
import org.hres.plant.Draft;
import org.hres.plant.Meter;
import org.hres.plant.Plant;
import org.hres.plant.PlantColumn;
import org.hres.plant.PlantMember;
import org.hres.roles.Role;
import org.hres.system.Algorithm;
import org.hres.system.Feed;
import org.hres.system.FmuLibrary;
import org.hres.system.Recording;
import org.hres.system.Timeline;
import org.hres.system.WiredSystem;

/**
 * A perfect forecast, from a run of the sources alone with no limit: each step's mean powers in W.
 *
 * @param generation what the sources have available; negative where they consume
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
record Forecast(double[] generation, double[] load) {
    private static final Set<Role> COMMANDED = Set.of(Role.DISPATCH, Role.STORE, Role.GENERATOR, Role.GRID);

    /** Runs the sources of a draft that has its weather, but not yet the plant's wiring. */
    static Forecast of(Draft draft, Timeline timeline, FmuLibrary library, String place) {
        Set<String> kept = sourcesAndTheirDrivers(draft);
        WiredSystem sources = new WiredSystem(
                "forecast",
                timeline,
                draft.untyped().stream()
                        .filter(each -> kept.contains(each.name()))
                        .toList(),
                draft.connections().stream()
                        .filter(wire -> kept.contains(wire.from().member())
                                && kept.contains(wire.to().member()))
                        .toList(),
                draft.feeds().stream().map(feed -> within(feed, kept)).toList(),
                draft.events().stream()
                        .filter(event -> kept.contains(event.port().member()))
                        .toList(),
                Algorithm.standard(place),
                Recording.all(place));
        int steps = (int) timeline.steps();
        Forecast forecast = new Forecast(new double[steps], new double[steps]);
        double[] means = new double[PlantColumn.values().length];
        // The run itself gives the same warnings.
        try (Master master = new Master(sources, library, warning -> {})) {
            Optional<Meter> meter = Meter.of(master, new Plant(sources, draft.members(), draft.topology()));
            for (int i = 0; i < steps && meter.isPresent() && master.stoppedBy().isEmpty(); i++) {
                master.step();
                meter.get().afterStep();
                meter.get().takeMeans(means, 0);
                forecast.load[i] = means[PlantColumn.LOAD.index()];
                forecast.generation[i] = means[PlantColumn.GRID.index()] + forecast.load[i];
            }
        }
        return forecast;
    }

    /** The grid power of a step with an idle store and no limit. */
    double net(int step) {
        return generation[step] - load[step];
    }

    private static Set<String> sourcesAndTheirDrivers(Draft draft) {
        Set<String> kept = new HashSet<>(
                draft.inRole(Role.SOURCE).stream().map(PlantMember::name).toList());
        boolean grew = true;
        while (grew) {
            grew = kept.addAll(draft.connections().stream()
                    .filter(wire -> kept.contains(wire.to().member()))
                    .map(wire -> wire.from().member())
                    .filter(name -> !COMMANDED.contains(draft.member(name).role()))
                    .toList());
        }
        return kept;
    }

    private static Feed within(Feed feed, Set<String> members) {
        return new Feed(
                feed.name(),
                feed.unit(),
                feed.signal(),
                feed.targets().stream()
                        .filter(port -> members.contains(port.member()))
                        .toList(),
                feed.place());
    }
}
