package org.hres.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hres.input.InputException;
import org.hres.plant.Offer.Line;
import org.hres.quantity.NumberText;
import org.hres.system.FmuLibrary;
import org.hres.system.Member;

/** Wires a Grid: the plant's summed powers go to it, and its voltage and frequency to every converter. */
final class GridWiring {
    /** In s: the default lag of the Grid's voltage, which a step must resolve for the loop through it to be stable. */
    private static final double LONGEST_STEP = 0.02;

    private static final List<String> UNITS = List.of(Roles.WIND, Roles.PV, Roles.STORAGE, Roles.GENERATOR);
    private static final String NOMINAL_FREQUENCY = "nominalFrequency";

    private GridWiring() {}

    /** Wires the plant's Grid, if it has one, for a step in s. */
    static void wire(Draft draft, FmuLibrary library, double step, Consumer<String> warn) {
        List<Member> grids = draft.inRole(Roles.GRID);
        if (grids.isEmpty()) {
            return;
        }
        if (grids.size() > 1) {
            throw new InputException(
                    grids.get(1).place(),
                    "a plant has one Grid; give " + grids.get(1).name() + " standalone: true, and wire it yourself");
        }
        Member grid = grids.get(0);
        List<Offer> active = new ArrayList<>();
        List<Offer> reactive = new ArrayList<>();
        for (Member unit : draft.members()) {
            if (UNITS.contains(unit.role())) {
                // A Junction adds up whatever comes in on its upward lines.
                active.add(Offer.NONE.with(Line.AVAILABLE, unit.port("power")));
                if (unit.port("reactivePower").isPresent()) {
                    reactive.add(Offer.NONE
                            .with(Line.AVAILABLE, unit.port("reactivePower"))
                            .with(Line.CHARGE, unit.port("ratedApparentPower")));
                }
                connect(draft, grid, unit);
            }
        }
        Junctions junctions = new Junctions(draft, library, grid);
        junctions.join(active).connect(draft, Line.AVAILABLE, grid.port("activePower"));
        Offer converters = junctions.join(reactive);
        converters.connect(draft, Line.AVAILABLE, grid.port("reactivePower"));
        converters.connect(draft, Line.CHARGE, grid.port("plantRating"));
        if (step > LONGEST_STEP && !reactive.isEmpty()) {
            warn.accept("the converters see the voltage and frequency of " + grid.name()
                    + " one step late, so their grid support may oscillate; take steps of 20 ms or less");
        }
    }

    private static void connect(Draft draft, Member grid, Member unit) {
        draft.wire(grid.port("voltage"), unit.port("gridVoltage"));
        draft.wire(grid.port("frequency"), unit.port("gridFrequency"));
        // Volt-var has a loop gain above 1 on all but the strongest grids, so passing values around finds no start.
        draft.setByDefault(unit, "voltageSupportStartsSettled", 0);
        grid.startValue(NOMINAL_FREQUENCY).ifPresent(nominal -> {
            draft.setByDefault(unit, NOMINAL_FREQUENCY, nominal);
            double own = draft.member(unit.name()).startValue(NOMINAL_FREQUENCY).orElse(nominal);
            if (own != nominal) {
                throw new InputException(
                        unit.place(),
                        unit.name() + ".nominalFrequency is " + NumberText.of(own) + " Hz, but " + grid.name()
                                + ".nominalFrequency is " + NumberText.of(nominal) + " Hz; set it on " + grid.name()
                                + " alone");
            }
        });
    }
}
