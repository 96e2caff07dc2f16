package org.hres.fmu.dispatch;

import static org.hres.fmi.component.Unit.ONE;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.models.dispatch.Recovery;

/** The settings that steer a smoothing store back to the middle of its range. */
final class RecoveryPart extends Part {
    private final Real target = parameter("targetStateOfCharge", ONE, 0.5)
            .between(0, 1)
            .tunable()
            .describe("State of charge to which a store that smooths ramps or ripple returns");
    private final Real gain = parameter("recoveryGain", ONE, 0.2)
            .between(0, 1)
            .tunable()
            .describe(
                    "Share of that store's available power used to return, per unit of state of charge off the target");

    RecoveryPart(Part owner) {
        super(owner);
    }

    Recovery configure() {
        return new Recovery(target.get(), gain.get());
    }
}
