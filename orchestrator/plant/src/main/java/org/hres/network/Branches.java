package org.hres.network;

import com.powsybl.iidm.network.ApparentPowerLimits;
import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.CurrentLimits;
import com.powsybl.iidm.network.LoadingLimits;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The lines and transformers of a network's largest island: their losses, and the loading of those with a rating. */
final class Branches {
    /** One end, with its permanent limits in A and in MVA; infinite for none. */
    private record End(Terminal terminal, double current, double apparentPower) {
        double loading() {
            return Math.max(terminal.getI() / current, Math.hypot(terminal.getP(), terminal.getQ()) / apparentPower);
        }
    }

    private final List<Terminal> terminals = new ArrayList<>();
    private final Map<String, List<End>> rated = new LinkedHashMap<>();

    Branches(Network network) {
        for (Branch<?> branch : network.getBranches()) {
            double ratedPower = branch instanceof TwoWindingsTransformer transformer ? transformer.getRatedS() : 0;
            for (TwoSides side : TwoSides.values()) {
                add(
                        branch.getId(),
                        branch.getTerminal(side),
                        branch.getCurrentLimits(side),
                        branch.getApparentPowerLimits(side),
                        ratedPower);
            }
        }
        for (ThreeWindingsTransformer transformer : network.getThreeWindingsTransformers()) {
            for (ThreeWindingsTransformer.Leg leg : transformer.getLegs()) {
                add(
                        transformer.getId(),
                        leg.getTerminal(),
                        leg.getCurrentLimits(),
                        leg.getApparentPowerLimits(),
                        leg.getRatedS());
            }
        }
    }

    List<String> ratedNames() {
        return List.copyOf(rated.keySet());
    }

    /** The share of its rating that each one's worst end carries, in the order of the names. */
    double[] loadings() {
        return rated.values().stream()
                .mapToDouble(
                        ends -> ends.stream().mapToDouble(End::loading).max().orElseThrow())
                .toArray();
    }

    /** In MW. */
    double losses() {
        return terminals.stream().mapToDouble(Terminal::getP).sum();
    }

    /** A transformer's rated power, in MVA, counts where it has no limit. */
    private void add(
            String name,
            Terminal terminal,
            Optional<CurrentLimits> currentLimits,
            Optional<ApparentPowerLimits> powerLimits,
            double ratedPower) {
        if (!Buses.isLive(terminal)) {
            return;
        }
        terminals.add(terminal);
        double current = limit(currentLimits);
        double power = limit(powerLimits);
        if (Double.isInfinite(Math.min(current, power)) && ratedPower > 0) {
            power = ratedPower;
        }
        if (Double.isFinite(Math.min(current, power))) {
            rated.computeIfAbsent(name, unused -> new ArrayList<>()).add(new End(terminal, current, power));
        }
    }

    private static double limit(Optional<? extends LoadingLimits> limits) {
        return limits.map(LoadingLimits::getPermanentLimit)
                .filter(limit -> limit > 0)
                .orElse(Double.POSITIVE_INFINITY);
    }
}
