package org.hres.models.dispatch;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/**
 * Sources and a store behind one bidirectional inverter of constant efficiency. Powers are in W, positive toward the
 * grid. {@code source} is what the sources have available, and {@code charge} and {@code discharge} what the store
 * can take and give, all on the DC side.
 *
 * @param ratedPower the largest AC power, in either direction
 * @param inverterEfficiency from DC to AC
 * @param rectifierEfficiency from AC to DC
 */
public record DcBus(double ratedPower, double inverterEfficiency, double rectifierEfficiency) {
    public DcBus {
        Require.nonNegative("rated power", ratedPower);
        Require.positive("inverter efficiency", inverterEfficiency);
        Require.positive("rectifier efficiency", rectifierEfficiency);
    }

    /** The AC power for a DC power, cut back to the rating. */
    public double acPower(double dcPower) {
        return rated(dcPower > 0 ? dcPower * inverterEfficiency : dcPower / rectifierEfficiency);
    }

    /** The DC power for an AC power that is first cut back to the rating. */
    public double dcPower(double acPower) {
        return acPower > 0 ? rated(acPower) / inverterEfficiency : rated(acPower) * rectifierEfficiency;
    }

    /** How far the store can raise the AC power above that of the sources alone. */
    public double acDischargePower(double source, double discharge) {
        return acPower(source + discharge) - acPower(source);
    }

    /** How far the store can lower the AC power, and keep the rating even where the sources are then curtailed. */
    public double acChargePower(double source, double charge) {
        return Math.min(acPower(source) - acPower(source - charge), ratedPower);
    }

    /** The store's power for a wanted AC power. It takes what the sources have beyond that, before any is curtailed. */
    public double storePower(double acPower, double source, double charge, double discharge) {
        return Limits.clamp(dcPower(acPower) - source, 0 - charge, discharge);
    }

    private double rated(double acPower) {
        return Limits.clamp(acPower, 0 - ratedPower, ratedPower);
    }
}
