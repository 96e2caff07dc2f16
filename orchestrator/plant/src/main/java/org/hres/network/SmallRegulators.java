package org.hres.network;

import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.ReactiveLimits;

/**
 * Keeps the voltage control of small generators. Open Load Flow takes a reactive range under 1 Mvar for bad data, and
 * drops the control. It judges the widest range on a generator's curve, but holds the generator to the range at its
 * set point, which no load flow here moves. So a second, wider point beside the set point changes only that verdict.
 */
final class SmallRegulators {
    /** In Mvar. */
    private static final double LEAST_TRUSTED_RANGE = 1;

    private SmallRegulators() {}

    static void keepControl(Network network) {
        network.getGeneratorStream().filter(Generator::isVoltageRegulatorOn).forEach(SmallRegulators::widen);
    }

    private static void widen(Generator generator) {
        double power = generator.getTargetP();
        ReactiveLimits limits = generator.getReactiveLimits();
        double least = limits.getMinQ(power);
        double most = limits.getMaxQ(power);
        if (most > least && most - least <= LEAST_TRUSTED_RANGE) {
            generator
                    .newReactiveCapabilityCurve()
                    .beginPoint()
                    .setP(power)
                    .setMinQ(least)
                    .setMaxQ(most)
                    .endPoint()
                    .beginPoint()
                    .setP(power + 1e6)
                    .setMinQ(least - LEAST_TRUSTED_RANGE)
                    .setMaxQ(most + LEAST_TRUSTED_RANGE)
                    .endPoint()
                    .add();
        }
    }
}
