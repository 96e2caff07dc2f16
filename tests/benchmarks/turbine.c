/*
 * WindTurbine's twelve equations by hand, with RK4, as a programmer would write them for speed: the start values as
 * constants, while the turbine produces, in standard air, on an undisturbed grid. It has no events,
 * no checks and no outputs but the energy. The tables of the pitch loop are worked out by plain_turbine.py.
 */
#include <math.h>

enum { ROTOR, TWIST, LEAD, PITCH, INTEGRAL, FILTERED, TORQUE, FLAG, MEAN, ENERGY, AVAILABLE, WIND_ENERGY, STATES };

#define PI 3.14159265358979323846
#define DEGREE (PI / 180)
#define RADIUS 63.0
#define GEAR 97.0
#define EFFICIENCY 0.944
#define RATED_POWER (5e6 / EFFICIENCY)
#define RATED_SPEED (12.1 * PI / 30 * GEAR)
#define RATED_TORQUE (RATED_POWER / RATED_SPEED)
#define REGION_3 (0.99 * RATED_SPEED)
#define SYNCHRONOUS (REGION_3 / 1.1)
#define PITCH_RATE (8 * DEGREE)
#define TORQUE_RATE (15000 / 43093.55 * RATED_TORQUE)

/* A cubic Hermite curve on equally spaced points. */
typedef struct {
    double first;
    double spacing;
    long count;
    const double *values;
    const double *slopes;
} Table;

typedef struct {
    double startSpeed;
    double region2Speed;
    double region2Gain;
    double ratedWind;
    double powerLimit;
    Table proportional;
    Table integral;
    Table steadyPitch;
    Table steadyPower;
} Design;

static double clamp(double value, double lowest, double highest) {
    return value < lowest ? lowest : value > highest ? highest : value;
}

static double lookUp(const Table *table, double x) {
    double place = clamp((x - table->first) / table->spacing, 0, (double)table->count - 1);
    long cell = (long)place - (place == (double)table->count - 1);
    double t = place - (double)cell;
    double rise = table->values[cell + 1] - table->values[cell];
    double bend = (1 - t) * (table->spacing * table->slopes[cell] - rise) -
                  t * (table->spacing * table->slopes[cell + 1] - rise);
    return table->values[cell] + t * (rise + (1 - t) * bend);
}

static double aerodynamicTorque(double speed, double pitch, double wind) {
    double ratio = speed * RADIUS / wind;
    double degrees = (pitch > 0 ? pitch : 0) * (180 / PI);
    double x = 1 / (ratio + 0.08 * degrees) - 0.035 / (degrees * degrees * degrees + 1);
    double cp = 0.5176 * (116 * x - 0.4 * degrees - 5) * exp(-21 * x) + 0.0068 * ratio;
    return 0.5 * 1.225 * PI * RADIUS * RADIUS * RADIUS * wind * wind * (cp / ratio);
}

static double wantedTorque(const Design *design, double speed, double sparePitch) {
    if (speed <= design->startSpeed) {
        return 0;
    }
    double best = design->region2Gain * speed * speed;
    if (speed < design->region2Speed) {
        best = design->region2Gain * design->region2Speed * design->region2Speed * (speed - design->startSpeed) /
               (design->region2Speed - design->startSpeed);
    }
    double slipping = RATED_POWER / REGION_3 / (REGION_3 - SYNCHRONOUS) * (speed - SYNCHRONOUS);
    double constantPower = clamp(RATED_POWER / speed, 0, 1.1 * RATED_TORQUE);
    double torque = clamp(slipping > best ? slipping : best, 0, constantPower);
    if (sparePitch <= 0) {
        return torque;
    }
    double blend = clamp(sparePitch / DEGREE, 0, 1) * clamp((speed / REGION_3 - 0.7) / 0.1, 0, 1);
    return torque + blend * (constantPower - torque);
}

static void derivatives(const Design *design, const double *x, double wind, double limit, double *rate) {
    double speed = GEAR * (x[ROTOR] - x[LEAD]);
    double unclipped = clamp(x[TORQUE], 0, 1.1 * RATED_TORQUE) * clamp(speed / (0.05 * RATED_SPEED), 0, 1);
    double torque = clamp(unclipped, 0, limit / (EFFICIENCY * speed));
    double shaft = 8.67637e8 * x[TWIST] + 6.215e6 * x[LEAD];
    rate[ROTOR] = (aerodynamicTorque(x[ROTOR], x[PITCH], wind) - shaft) / 38677056;
    rate[TWIST] = x[LEAD];
    rate[LEAD] = rate[ROTOR] - (shaft / GEAR - torque) / 534.116 / GEAR;

    double guarded = 0.9 * (x[MEAN] < wind ? x[MEAN] : wind);
    double least = guarded <= design->ratedWind ? 0 : lookUp(&design->steadyPitch, guarded) - 2 * DEGREE;
    least = least > 0 ? least : 0;
    double error = x[FILTERED] - RATED_SPEED;
    double lowest = clamp((least - x[INTEGRAL]) * 10, -PITCH_RATE, PITCH_RATE);
    double highest = clamp((PI / 2 - x[INTEGRAL]) * 10, -PITCH_RATE, PITCH_RATE);
    double demand = clamp(x[INTEGRAL] + lookUp(&design->proportional, x[INTEGRAL]) * error, least, PI / 2);
    rate[INTEGRAL] = clamp(lookUp(&design->integral, x[INTEGRAL]) * error, lowest, highest);
    rate[PITCH] = clamp((demand - x[PITCH]) * 10, -PITCH_RATE, PITCH_RATE);
    rate[FILTERED] = (speed - x[FILTERED]) * (PI / 2);

    double wanted = wantedTorque(design, x[FILTERED], x[PITCH] - least);
    double allowed = limit / (EFFICIENCY * x[FILTERED]);
    double flagGap = clamp((wanted - allowed) / (1e-3 * RATED_TORQUE), -0.05, 1) - x[FLAG];
    rate[TORQUE] = clamp((clamp(wanted, 0, allowed) - x[TORQUE]) * 20, -TORQUE_RATE, TORQUE_RATE);
    rate[FLAG] = flagGap * (flagGap > 0 ? 20 : TORQUE_RATE / RATED_TORQUE);
    rate[MEAN] = (wind - x[MEAN]) * 0.1;

    double missed = x[FLAG] > 0 ? clamp(lookUp(&design->steadyPower, wind) - unclipped * speed, 0, INFINITY) : 0;
    rate[ENERGY] = torque * speed * EFFICIENCY;
    rate[AVAILABLE] = (unclipped * speed + clamp(x[FLAG], 0, 1) * missed) * EFFICIENCY;
    rate[WIND_ENERGY] = 0.5 * 1.225 * PI * RADIUS * RADIUS * wind * wind * wind;
}

/* Takes one step for each wind speed. */
void simulate(const Design *design, double *x, const double *wind, long steps, double size) {
    for (long index = 0; index < steps; index++) {
        double trial[STATES];
        double k[4][STATES];
        for (int stage = 0; stage < 4; stage++) {
            derivatives(design, stage == 0 ? x : trial, wind[index], design->powerLimit, k[stage]);
            double reach = stage < 2 ? size / 2 : size;
            for (int i = 0; stage < 3 && i < STATES; i++) {
                trial[i] = x[i] + reach * k[stage][i];
            }
        }
        for (int i = 0; i < STATES; i++) {
            x[i] += size / 6 * (k[0][i] + 2 * k[1][i] + 2 * k[2][i] + k[3][i]);
        }
    }
}
