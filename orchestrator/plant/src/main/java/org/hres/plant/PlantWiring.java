package org.hres.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.hres.input.InputException;
import org.hres.plant.Offer.Line;
import org.hres.system.Assignment;
import org.hres.system.FmuLibrary;
import org.hres.system.Member;

/** Wires sources, stores and generators to their Dispatch, and groups to theirs. */
public final class PlantWiring {
    /** From this step on, in s, a turbine's power at one instant says little about the step. */
    private static final double LONG_STEP = 5;

    private static final Line[] SOURCE = {Line.AVAILABLE, Line.LIMIT};
    private static final Line[] STORE = {Line.CHARGE, Line.DISCHARGE, Line.STATE_OF_CHARGE, Line.DEMAND};

    private final Draft draft;
    private final FmuLibrary library;
    private final Map<String, String> controllers;
    private final BiFunction<Member, Member, List<Assignment>> sharing;
    private final Map<String, Offer> buses = new HashMap<>();

    /**
     * Prepares to wire a draft.
     *
     * @param controllers each member's Dispatch or HybridInverter, where that is not the plant's own
     * @param sharing gives, for a Dispatch and a Junction of its stores, that Junction's parameters
     */
    public PlantWiring(
            Draft draft,
            FmuLibrary library,
            Map<String, String> controllers,
            BiFunction<Member, Member, List<Assignment>> sharing) {
        this.draft = draft;
        this.library = library;
        this.controllers = controllers;
        this.sharing = sharing;
    }

    /** Wires the plant for a step in s. */
    public void wire(double step, Consumer<String> warn) {
        List<Member> dispatches = draft.inRole(Roles.DISPATCH);
        if (dispatches.size() > 1) {
            throw new InputException(
                    dispatches.get(1).place(),
                    "a plant has one controller; make " + dispatches.get(1).name() + " a group by giving it dispatch: "
                            + dispatches.get(0).name());
        }
        draft.inRole(Roles.INVERTER).forEach(this::wireBus);
        dispatches.forEach(this::wireController);
        GridWiring.wire(draft, library, step, warn);
        for (Member member : draft.members()) {
            double ownStep = step * member.pace().multiple();
            if (!member.role().isEmpty()) {
                draft.setByDefault(member, "dispatchInterval", ownStep);
            }
            if (ownStep >= LONG_STEP && isDynamicSource(member)) {
                Member.Pace pace =
                        new Member.Pace(member.pace().multiple(), member.pace().divisor(), true);
                draft.replace(draft.member(member.name()).withPace(pace));
            }
            boolean needsDemand =
                    member.role().equals(Roles.STORAGE) || member.role().equals(Roles.GENERATOR);
            if (needsDemand && draft.free(member, "powerDemand").isPresent()) {
                warn.accept(member.name() + " stays idle: nothing gives it a powerDemand; add a Dispatch");
            }
        }
    }

    private void wireBus(Member inverter) {
        Junctions junctions = new Junctions(draft, library, inverter);
        commandedBy(inverter, Roles.PV).forEach(array -> DcWiring.adapt(draft, array));
        List<Offer> sources = offers(inverter, Roles.PV, SOURCE);
        sources.addAll(offers(inverter, Roles.WIND, SOURCE));
        Offer store = junctions.join(offers(inverter, Roles.STORAGE, STORE));
        buses.put(inverter.name(), DcWiring.wire(draft, inverter, junctions.join(sources), store));
    }

    /** Some offers, followed by those of the DC buses under a Dispatch that have the given lines. */
    private List<Offer> withBuses(List<Offer> offers, Member dispatch, Line... lines) {
        commandedBy(dispatch, Roles.INVERTER).stream()
                .map(inverter -> buses.getOrDefault(inverter.name(), Offer.NONE).part(lines))
                .filter(offer -> !offer.ports().isEmpty())
                .forEach(offers::add);
        return offers;
    }

    /** Wires all that a Dispatch commands, and gives what it offers as a group. */
    private Offer wireController(Member dispatch) {
        Junctions junctions = new Junctions(draft, library, dispatch);
        List<Offer> winds = offers(dispatch, Roles.WIND, SOURCE);
        List<Offer> stores = withBuses(offers(dispatch, Roles.STORAGE, STORE), dispatch, STORE);
        List<Offer> groups = new ArrayList<>();
        commandedBy(dispatch, Roles.GROUP).forEach(group -> groups.add(wireController(group)));
        if (!groups.isEmpty()) {
            // A Junction turns a limit and a demand into a schedule, so even a lone group needs one.
            groups.add(Offer.NONE);
            Offer all = junctions.join(groups);
            winds.add(all.part(SOURCE));
            stores.add(all.part(STORE));
        }
        Offer wind = junctions.join(winds);
        wind.connect(draft, Line.AVAILABLE, dispatch.port("availableWindPower"));
        wind.connect(draft, Line.LIMIT, dispatch.port("windPowerLimit"));
        Offer pv = junctions.join(withBuses(offers(dispatch, Roles.PV, SOURCE), dispatch, SOURCE));
        pv.connect(draft, Line.AVAILABLE, dispatch.port("availablePvPower"));
        pv.connect(draft, Line.LIMIT, dispatch.port("pvPowerLimit"));
        Offer store = junctions.join(stores, junction -> sharing.apply(dispatch, junction));
        store.connect(draft, Line.CHARGE, dispatch.port("availableChargePower"));
        store.connect(draft, Line.DISCHARGE, dispatch.port("availableDischargePower"));
        store.connect(draft, Line.STATE_OF_CHARGE, dispatch.port("stateOfCharge"));
        store.connect(draft, Line.DEMAND, dispatch.port("storagePowerDemand"));
        wireGenerators(dispatch, junctions);
        return store.part(Line.STATE_OF_CHARGE)
                .with(Line.AVAILABLE, dispatch.port("groupAvailablePower"))
                .with(Line.CHARGE, dispatch.port("groupAvailableChargePower"))
                .with(Line.DISCHARGE, dispatch.port("groupAvailableDischargePower"))
                .with(Line.SCHEDULE, dispatch.port("scheduledPower"));
    }

    /** Generators share a demand as sources share a limit. A Junction's two other sums add up their least loads. */
    private void wireGenerators(Member dispatch, Junctions junctions) {
        List<Offer> generators = new ArrayList<>();
        for (Member generator : commandedBy(dispatch, Roles.GENERATOR)) {
            generators.add(Offer.of(generator, 0, Line.AVAILABLE)
                    .with(Line.LIMIT, generator.port("powerDemand"))
                    .with(Line.CHARGE, generator.port("minimumPower"))
                    .with(Line.DISCHARGE, generator.port("committedPower")));
        }
        Offer all = junctions.join(generators);
        all.connect(draft, Line.AVAILABLE, dispatch.port("availableGeneratorPower"));
        all.connect(draft, Line.CHARGE, dispatch.port("minimumGeneratorPower"));
        all.connect(draft, Line.DISCHARGE, dispatch.port("committedGeneratorPower"));
        all.connect(draft, Line.LIMIT, dispatch.port("generatorPowerDemand"));
    }

    private List<Offer> offers(Member dispatch, String role, Line... lines) {
        List<Offer> offers = new ArrayList<>();
        for (Member member : commandedBy(dispatch, role)) {
            offers.add(Offer.of(member, member.startValue("capacity").orElse(0.0), lines));
        }
        return offers;
    }

    private List<Member> commandedBy(Member dispatch, String role) {
        String byDefault = dispatch.role().equals(Roles.DISPATCH) ? dispatch.name() : "";
        return draft.inRole(role).stream()
                .filter(member ->
                        controllers.getOrDefault(member.name(), byDefault).equals(dispatch.name()))
                .toList();
    }

    /** The first item of {@code driveTrain} and of {@code tracking} is the one that follows the weather at once. */
    private static boolean isDynamicSource(Member member) {
        boolean dynamic =
                switch (member.role()) {
                    case Roles.WIND -> member.startValue("driveTrain").orElse(0.0) != 1;
                    case Roles.PV ->
                        member.startValue("tracking").orElse(0.0) != 1
                                || member.startValue("thermalTimeConstant").orElse(0.0) > 0;
                    default -> false;
                };
        return dynamic && member.description().capabilities().canSaveState();
    }
}
