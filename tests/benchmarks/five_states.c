/* The NREL 5 MW turbine at its simplest, by RK4: two speeds, twist, pitch and the speed filter. */
#include <math.h>

enum { ROTOR, GENERATOR, TWIST, PITCH, FILTERED, STATES };

static const double PI = 3.14159265358979323846;

static void derivatives(const double *x, double wind, double *rate) {
    double ratio = 63 * x[ROTOR] / wind;
    double degrees = x[PITCH] * 180 / PI;
    double inverse = 1 / (ratio + 0.08 * degrees) - 0.035 / (degrees * degrees * degrees + 1);
    double cp = 0.5176 * (116 * inverse - 0.4 * degrees - 5) * exp(-21 * inverse) + 0.0068 * ratio;
    double aerodynamic = 0.5 * 1.225 * PI * 63 * 63 * cp * wind * wind * wind / x[ROTOR];
    double twistRate = x[ROTOR] - x[GENERATOR] / 97;
    double shaft = 8.67637e8 * x[TWIST] + 6.215e6 * twistRate;
    double wanted = 2.332287 * x[FILTERED] * x[FILTERED];
    double torque = wanted < 43093.55 ? wanted : 43093.55;
    double demand = 0.02 * (x[FILTERED] - 122.9096);
    double pitchRate = ((demand > 0 ? demand : 0) - x[PITCH]) / 0.1;
    rate[ROTOR] = (aerodynamic - shaft) / 38677056;
    rate[GENERATOR] = (shaft / 97 - torque) / 534.116;
    rate[TWIST] = twistRate;
    rate[PITCH] = pitchRate > 0.1396 ? 0.1396 : pitchRate < -0.1396 ? -0.1396 : pitchRate;
    rate[FILTERED] = 1.570796 * (x[GENERATOR] - x[FILTERED]);
}

/* Takes one step for each wind speed, and gives the rotor speed at the end. */
double simulate(const double *wind, long steps, double size) {
    static const double reach[] = {0.5, 0.5, 1, 0};
    static const double weight[] = {1, 2, 2, 1};
    double x[STATES] = {1.26, 122.2, 0.0045, 0, 122.2};
    for (long index = 0; index < steps; index++) {
        double trial[STATES];
        double rate[STATES];
        double sum[STATES] = {0};
        for (int stage = 0; stage < 4; stage++) {
            derivatives(stage == 0 ? x : trial, wind[index], rate);
            for (int i = 0; i < STATES; i++) {
                sum[i] += weight[stage] * rate[i];
                trial[i] = x[i] + reach[stage] * size * rate[i];
            }
        }
        for (int i = 0; i < STATES; i++) {
            x[i] += size / 6 * sum[i];
        }
    }
    return x[ROTOR];
}
