package org.hres.summary;

/**
 * How well a plant served its load.
 *
 * @param lossOfPowerSupplyProbability the share of the load's energy that was not served; 0 with no load
 */
public record Reliability(double lossOfPowerSupplyProbability) {
    public static Reliability of(Energies energy) {
        return new Reliability(energy.load() > 0 ? energy.unserved() / energy.load() : 0);
    }
}
