package org.hres.models.dispatch;

import org.hres.models.numerics.Require;

/**
 * The settings of the strategies; each reads only its own.
 *
 * @param exportTarget the export that firming holds
 * @param importTarget the import that peak shaving keeps to
 * @param rampStep the most that ramp-rate limiting lets the grid power change from one interval to the next
 * @param curtailToSchedule whether sources are curtailed to keep the grid power down to the schedule
 * @param headroom the share by which sources may rise above what they announced, while the store could take that
 */
public record Targets(
        double exportTarget,
        double importTarget,
        double rampStep,
        Recovery recovery,
        boolean curtailToSchedule,
        double headroom) {
    public Targets {
        Require.nonNegative("export target", exportTarget);
        Require.nonNegative("import target", importTarget);
        Require.nonNegative("ramp step", rampStep);
        Require.nonNegative("headroom", headroom);
    }
}
