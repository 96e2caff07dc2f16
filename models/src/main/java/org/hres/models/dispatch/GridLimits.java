package org.hres.models.dispatch;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/**
 * What the grid connection allows.
 *
 * @param chargesStore whether the plant may import in order to charge
 */
public record GridLimits(double exportLimit, double importLimit, boolean chargesStore) {
    /** No connection. */
    public static final GridLimits ISLAND = new GridLimits(0, 0, false);

    public GridLimits {
        Require.nonNegative("export limit", exportLimit);
        Require.nonNegative("import limit", importLimit);
    }

    /** The nearest allowed grid power. */
    double clamp(double gridPower) {
        // Subtracting from zero, where negating would give a negative zero on an island.
        return Limits.clamp(gridPower, 0 - importLimit, exportLimit);
    }

    /**
     * What a group offers a plant controller as a source: its grid power when the store only keeps it within limits.
     */
    public double groupPower(Situation situation) {
        return clamp(situation.netPower());
    }

    /** How far the group's store can raise the grid power above {@link #groupPower}. */
    public double groupDischargePower(Situation situation) {
        return clamp(situation.netPower() + situation.dischargePower) - groupPower(situation);
    }

    /** How far the group's store can lower the grid power, even where the controller curtails all that it offers. */
    public double groupChargePower(Situation situation) {
        double offered = groupPower(situation);
        double byStore = offered - clamp(situation.netPower() - situation.chargePower);
        return chargesStore ? Math.min(byStore, importLimit + Math.min(0, offered)) : 0;
    }
}
