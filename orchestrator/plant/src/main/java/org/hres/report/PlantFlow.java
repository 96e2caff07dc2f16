package org.hres.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hres.plant.PlantColumn;
import org.hres.roles.PlantType;
import org.hres.roles.PlantTypes;
import org.hres.roles.Role;

/**
 * A power of the plant as a whole, with the colour that it has in every plot.
 *
 * @param column the meter's column for it; or else it is the sum over the members whose type passes the test
 */
record PlantFlow(String label, String colour, Optional<PlantColumn> column, Predicate<PlantType> sums) {
    static final PlantFlow GENERATOR = summed("Generator", "#8c6d46", type -> type.role() == Role.GENERATOR);
    static final PlantFlow STORAGE = summed("Storage", "#2a9d6f", type -> type.role() == Role.STORE);
    static final PlantFlow LOAD = metered("Load", "#39434d", PlantColumn.LOAD);
    static final PlantFlow GRID = metered("To the grid", "#6a55b8", PlantColumn.GRID);
    static final PlantFlow CURTAILED = metered("Curtailed", "#e8703a", PlantColumn.CURTAILED);
    static final PlantFlow UNSERVED = metered("Unserved", "#c22f4b", PlantColumn.UNSERVED);

    /** Every kind of source, then the generators, the stores and the load. */
    static final List<PlantFlow> WITHIN = Stream.concat(
                    PlantTypes.sourceKinds().stream()
                            .map(kind -> summed(
                                    kind.label(),
                                    kind.colour(),
                                    type -> type.sourceKind().equals(Optional.of(kind)))),
                    Stream.of(GENERATOR, STORAGE, LOAD))
            .toList();

    static final List<PlantFlow> ALL =
            Stream.concat(WITHIN.stream(), Stream.of(GRID, CURTAILED, UNSERVED)).toList();

    /** The flow that members of a type belong to. */
    static Optional<PlantFlow> of(PlantType type) {
        return ALL.stream().filter(flow -> flow.sums.test(type)).findFirst();
    }

    /** The place of its own column among some names; -1 if it has none there. */
    int columnIn(List<String> names) {
        return column.map(own -> names.indexOf(own.column().name())).orElse(-1);
    }

    private static PlantFlow summed(String label, String colour, Predicate<PlantType> types) {
        return new PlantFlow(label, colour, Optional.empty(), types);
    }

    private static PlantFlow metered(String label, String colour, PlantColumn column) {
        return new PlantFlow(label, colour, Optional.of(column), type -> false);
    }
}
