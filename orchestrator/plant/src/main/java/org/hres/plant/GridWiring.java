package org.hres.plant;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hres.input.InputException;
import org.hres.quantity.NumberText;
import org.hres.roles.Role;
import org.hres.roles.RolePort;
import org.hres.system.FmuLibrary;

/** Wires a Grid: the plant's summed powers go to it, and its voltage and frequency to every converter. */
public final class GridWiring {
    /** In s: the default lag of the Grid's voltage, which a step must resolve for the loop through it to be stable. */
    private static final double LONGEST_STEP = 0.02;

    private GridWiring() {}

    /** Wires the plant's Grid, if it has one, for a step in s. */
    public static void wire(Draft draft, FmuLibrary library, double step, Consumer<String> warn) {
        List<PlantMember> grids = draft.inRole(Role.GRID);
        if (grids.isEmpty()) {
            return;
        }
        if (grids.size() > 1) {
            throw new InputException(
                    grids.get(1).place(),
                    "a plant has one Grid; give " + grids.get(1).name() + " standalone: true, and wire it yourself");
        }
        PlantMember grid = grids.get(0);
        List<PlantMember> feeding = draft.members().stream()
                .filter(member -> member.role().feedsPower())
                .toList();
        feeding.forEach(member -> connect(draft, grid, member));

        Junctions junctions = new Junctions(draft, library, grid);
        for (Set<Line> lines : draft.topology().sumsForGrid()) {
            PortBundle sum = junctions.join(feeding.stream()
                    .map(member -> PortBundle.ofTerminals(member).only(lines))
                    .filter(terminals -> !terminals.isEmpty())
                    .toList());
            sum.connect(draft, Line.ACTIVE_POWER, grid.port(RolePort.ACTIVE_POWER));
            sum.connect(draft, Line.REACTIVE_POWER, grid.port(RolePort.PLANT_REACTIVE_POWER));
            sum.connect(draft, Line.CONVERTER_RATING, grid.port(RolePort.PLANT_RATING));
        }
        if (step > LONGEST_STEP && feeding.stream().anyMatch(member -> member.has(RolePort.REACTIVE_POWER))) {
            warn.accept("the converters see the voltage and frequency of " + grid.name()
                    + " one step late, so their grid support may oscillate; take steps of 20 ms or less");
        }
    }

    private static void connect(Draft draft, PlantMember grid, PlantMember member) {
        draft.wire(grid.port(RolePort.VOLTAGE), member.port(RolePort.GRID_VOLTAGE));
        draft.wire(grid.port(RolePort.FREQUENCY), member.port(RolePort.GRID_FREQUENCY));
        // Volt-var has a loop gain above 1 on all but the strongest grids, so passing values around finds no start.
        draft.setByDefault(member, RolePort.VOLTAGE_SUPPORT_STARTS_SETTLED, 0);
        grid.start(RolePort.NOMINAL_FREQUENCY).ifPresent(nominal -> {
            draft.setByDefault(member, RolePort.NOMINAL_FREQUENCY, nominal);
            double own = draft.member(member.name())
                    .start(RolePort.NOMINAL_FREQUENCY)
                    .orElse(nominal);
            if (own != nominal) {
                throw new InputException(
                        member.place(),
                        member.name() + ".nominalFrequency is " + NumberText.of(own) + " Hz, but " + grid.name()
                                + ".nominalFrequency is " + NumberText.of(nominal) + " Hz; set it on " + grid.name()
                                + " alone");
            }
        });
    }
}
