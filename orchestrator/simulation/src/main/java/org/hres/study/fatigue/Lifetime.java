package org.hres.study.fatigue;

import java.util.List;
import java.util.stream.IntStream;
import org.hres.study.Sample;

/**
 * One load's damage by Miner's rule, with and without a case, for one Wöhler exponent m. A run's damage per second is
 * its equivalent load at 1 Hz to the power m, so a load that a failed run lacks leaves every figure NaN.
 */
final class Lifetime {
    /** The number of cycles that design loads are usually stated for. */
    static final double DESIGN_CYCLES = 1e7;

    private final List<WindBin> bins;
    private final int exponent;
    private final double share;
    private final double[][] plain;
    private final double[][] inCase;

    /** Takes the runs' equivalent loads by wind and seed, as written and in a case that holds for a share of the time. */
    Lifetime(List<WindBin> bins, int exponent, double share, double[][] plain, double[][] inCase) {
        this.bins = bins;
        this.exponent = exponent;
        this.share = share;
        this.plain = plain;
        this.inCase = inCase;
    }

    /** The range that does the same damage at one cycle a second, the whole life long. */
    double load() {
        return Math.pow(damage(), 1.0 / exponent);
    }

    /** Half the width of its 95 % confidence interval, from the spread over seeds. */
    double loadMargin() {
        return load() * new Sample(seeds().mapToDouble(seed -> damage(seed, share))).margin() / (exponent * damage());
    }

    /** The range that does the same damage in ten million cycles, in a life of some seconds. */
    double designLoad(double life) {
        return load() * Math.pow(life / DESIGN_CYCLES, 1.0 / exponent);
    }

    /** The damage that the case adds, over that of the scenario as written. */
    double addedDamage() {
        return damage() / plainDamage() - 1;
    }

    /** Both see the same winds, so this is far narrower than the load's. */
    double addedDamageMargin() {
        double ratio = damage() / plainDamage();
        return new Sample(seeds().mapToDouble(seed -> damage(seed, share) - ratio * damage(seed, 0))).margin()
                / plainDamage();
    }

    /** The equivalent load of the case's own runs at one wind. */
    double loadAt(int bin) {
        return Math.pow(damageAt(bin, 1), 1.0 / exponent);
    }

    /** That wind's share of the life's damage. */
    double damageShareAt(int bin) {
        return bins.get(bin).share() * damageAt(bin, share) / damage();
    }

    private double damage() {
        return seeds().mapToDouble(seed -> damage(seed, share)).average().orElseThrow();
    }

    private double plainDamage() {
        return seeds().mapToDouble(seed -> damage(seed, 0)).average().orElseThrow();
    }

    private double damage(int seed, double caseShare) {
        return IntStream.range(0, bins.size())
                .mapToDouble(bin -> bins.get(bin).share() * mixed(bin, seed, caseShare))
                .sum();
    }

    private double damageAt(int bin, double caseShare) {
        return seeds().mapToDouble(seed -> mixed(bin, seed, caseShare))
                .average()
                .orElseThrow();
    }

    private double mixed(int bin, int seed, double caseShare) {
        return (1 - caseShare) * Math.pow(plain[bin][seed], exponent)
                + caseShare * Math.pow(inCase[bin][seed], exponent);
    }

    private IntStream seeds() {
        return IntStream.range(0, plain[0].length);
    }
}
