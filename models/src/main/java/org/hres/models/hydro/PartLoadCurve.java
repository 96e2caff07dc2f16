package org.hres.models.hydro;

import org.hres.models.numerics.Require;

/** A turbine's efficiency over its share of the rated flow: straight between points, and level below the first. */
public final class PartLoadCurve {
    private final double[] shares;
    private final double[] efficiencies;

    /** Takes rising shares that end with 1, and the efficiency at each. */
    public PartLoadCurve(double[] shares, double[] efficiencies) {
        for (int i = 0; i < shares.length; i++) {
            Require.efficiency("efficiency", efficiencies[i]);
            Require.positive("step between shares of the flow", shares[i] - (i == 0 ? 0 : shares[i - 1]));
        }
        Require.between("last share of the flow", shares[shares.length - 1], 1, 1);
        this.shares = shares.clone();
        this.efficiencies = efficiencies.clone();
    }

    /** At a share from 0 to 1. */
    public double efficiency(double share) {
        int above = shares.length - 1;
        while (above > 0 && share < shares[above - 1]) {
            above--;
        }
        if (above == 0) {
            return efficiencies[0];
        }
        double below = (shares[above] - share) / (shares[above] - shares[above - 1]);
        return efficiencies[above] + below * (efficiencies[above - 1] - efficiencies[above]);
    }
}
