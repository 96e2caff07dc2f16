package org.hres.models.dispatch;

import org.hres.models.numerics.Require;

/**
 * Steers a smoothing store back to a state of charge from which it can work both ways. Without it, losses would
 * leave the store empty.
 *
 * @param gain the share of the available power used per unit of state of charge off the target
 */
public record Recovery(double targetStateOfCharge, double gain) {
    public Recovery {
        Require.between("target state of charge", targetStateOfCharge, 0, 1);
        Require.between("recovery gain", gain, 0, 1);
    }

    /** The power to add to the store's demand, given what it can take and give. */
    double power(double stateOfCharge, double chargePower, double dischargePower) {
        double excess = stateOfCharge - targetStateOfCharge;
        return gain * excess * (excess > 0 ? dischargePower : chargePower);
    }
}
