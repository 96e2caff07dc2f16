package org.hres.models.hydro;

import org.hres.models.numerics.Require;

/**
 * A run-of-river turbine with its generator: P = η ρ g Q H. The head is constant, and what the turbine cannot swallow
 * spills. Flows are in m³/s and powers in W.
 *
 * @param ratedFlow the most that it swallows
 * @param head m, net of the losses in intake and penstock
 * @param curve η, from the water to the terminals
 */
public record WaterTurbine(double ratedFlow, double head, PartLoadCurve curve) {
    /** ρ of fresh water, in kg/m³. */
    private static final double DENSITY = 1000;

    /** Standard g, in m/s². */
    private static final double GRAVITY = 9.80665;

    public WaterTurbine {
        Require.nonNegative("rated flow", ratedFlow);
        Require.positive("head", head);
    }

    /** The part of the river's flow that passes the running turbine. */
    public double swallowed(double flow) {
        return Math.min(flow, ratedFlow);
    }

    /** ρ g Q H. */
    public double hydraulicPower(double flow) {
        return DENSITY * GRAVITY * flow * head;
    }

    /** η at a flow through the turbine; 0 with none. */
    public double efficiency(double turbineFlow) {
        return turbineFlow > 0 ? curve.efficiency(turbineFlow / ratedFlow) : 0;
    }

    /** The electrical power at a flow through the turbine. */
    public double power(double turbineFlow) {
        return efficiency(turbineFlow) * hydraulicPower(turbineFlow);
    }
}
