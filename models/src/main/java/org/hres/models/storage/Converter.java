package org.hres.models.storage;

import org.hres.models.numerics.Require;

/**
 * The power converter between grid and store (Hassan and Sidorov's inverter efficiency), with a part-load loss. At a
 * grid power P that loss is L |P| / (|P| + L): nearly L under load, and nothing at rest, where the converter sleeps.
 *
 * @param chargeRating W, at the grid side
 * @param dischargeRating W, at the grid side
 * @param noLoadLoss L, in W
 * @param responseTime s, of a first-order lag on the demand; zero for none
 */
public record Converter(
        double chargeRating, double dischargeRating, double efficiency, double noLoadLoss, double responseTime) {
    public Converter {
        Require.nonNegative("charge rating", chargeRating);
        Require.nonNegative("discharge rating", dischargeRating);
        Require.efficiency("converter efficiency", efficiency);
        Require.nonNegative("converter no-load loss", noLoadLoss);
        Require.nonNegative("response time", responseTime);
    }

    /** The power in W at the store's terminals that goes with a power at the grid side. */
    double storeSide(double gridPower) {
        double size = Math.abs(gridPower);
        double loss = noLoadLoss > 0 ? noLoadLoss * size / (size + noLoadLoss) : 0;
        return gridPower > 0 ? (gridPower + loss) / efficiency : (gridPower + loss) * efficiency;
    }

    /** The inverse of {@link #storeSide}. */
    double gridSide(double storePower) {
        if (storePower < 0) {
            double intake = -storePower / efficiency;
            return -(intake + Math.sqrt(intake * (intake + 4 * noLoadLoss))) / 2;
        }
        double output = storePower * efficiency;
        double excess = output - 2 * noLoadLoss;
        double root = Math.sqrt(output * output + 4 * noLoadLoss * noLoadLoss);
        return excess >= 0 ? (excess + root) / 2 : 2 * output * noLoadLoss / (root - excess);
    }
}
