package org.hres.fmu.hydro;

import static org.hres.fmi.component.Unit.ONE;

import java.util.Arrays;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.models.hydro.PartLoadCurve;

/** The points of the turbine's efficiency curve. */
final class Efficiencies extends Part {
    private static final int[] PERCENTS = {10, 25, 50, 75, 90};

    private final Real rated = parameter("efficiency", ONE, 0.8)
            .between(0.01, 1)
            .describe("Electrical over hydraulic power at ratedFlow, and at any flow if no other point is set");
    private final Real[] points = new Real[PERCENTS.length];

    Efficiencies(Part owner) {
        super(owner);
        for (int i = 0; i < points.length; i++) {
            points[i] = parameter("partLoadEfficiency" + PERCENTS[i], ONE, 0)
                    .between(0, 1)
                    .describe("Efficiency at " + PERCENTS[i] + " % of ratedFlow; 0 leaves this point out");
        }
    }

    /** Whether any point below the rated flow is set. */
    boolean hasPartLoad() {
        for (Real point : points) {
            if (point.get() > 0) {
                return true;
            }
        }
        return false;
    }

    PartLoadCurve curve() {
        double[] shares = new double[points.length + 1];
        double[] efficiencies = new double[points.length + 1];
        int count = 0;
        for (int i = 0; i < points.length; i++) {
            if (points[i].get() > 0) {
                shares[count] = PERCENTS[i] / 100.0;
                efficiencies[count] = points[i].get();
                count++;
            }
        }
        shares[count] = 1;
        efficiencies[count] = rated.get();
        return new PartLoadCurve(Arrays.copyOf(shares, count + 1), Arrays.copyOf(efficiencies, count + 1));
    }
}
