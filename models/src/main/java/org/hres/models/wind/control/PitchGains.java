package org.hres.models.wind.control;

import org.hres.models.numerics.Require;

/** The gains from generator speed error to pitch, scheduled on the pitch in rad. */
public interface PitchGains {
    /** In s. */
    double proportional(double pitch);

    /** In rad/rad. */
    double integral(double pitch);

    /**
     * The baseline's schedule: gains given at zero pitch, divided by 1 + β/β_k.
     *
     * @param halvingPitch β_k in rad; zero for constant gains
     */
    record Baseline(double proportionalGain, double integralGain, double halvingPitch) implements PitchGains {
        public Baseline {
            Require.positive("pitchProportionalGain, when pitchIntegralGain is set,", proportionalGain);
            Require.positive("pitchIntegralGain, when pitchProportionalGain is set,", integralGain);
        }

        @Override
        public double proportional(double pitch) {
            return proportionalGain * correction(pitch);
        }

        @Override
        public double integral(double pitch) {
            return integralGain * correction(pitch);
        }

        private double correction(double pitch) {
            return halvingPitch > 0 && pitch > 0 ? halvingPitch / (halvingPitch + pitch) : 1;
        }
    }
}
