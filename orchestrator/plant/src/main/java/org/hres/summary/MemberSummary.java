package org.hres.summary;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hres.roles.PlantType;
import org.hres.roles.PlantTypes;
import org.hres.roles.RolePort;

/**
 * One member at the end of a run.
 *
 * @param type the name of the type that it is wired as, or else its FMU's model name
 * @param standalone whether it is outside the plant's wiring and metering
 * @param step its own step in s
 * @param finalValues its ratings and numeric outputs in SI; absent after a failure
 */
public record MemberSummary(
        String type,
        boolean standalone,
        double step,
        @Named("final") Optional<Map<String, Double>> finalValues) {
    /** The parameters that are kept beside the outputs, because they say how large a member is. */
    public static final List<RolePort> RATINGS =
            List.of(RolePort.COUNT, RolePort.RATED_POWER, RolePort.PEAK_POWER, RolePort.CAPACITY);

    /** Its type, if it is in the plant and that type has a role. */
    public Optional<PlantType> typeInPlant() {
        return standalone ? Optional.empty() : PlantTypes.named(type);
    }

    public OptionalDouble last(RolePort port) {
        return last(port.variable());
    }

    public OptionalDouble last(String variable) {
        return finalValues
                .map(values -> values.get(variable))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    /** The rated power in W of all the machines that it stands for. One with no {@code count} is one machine. */
    public OptionalDouble totalRatedPower() {
        return last(RolePort.RATED_POWER).stream()
                .map(power -> last(RolePort.COUNT).orElse(1) * power)
                .findAny();
    }
}
