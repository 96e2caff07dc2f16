package org.hres.weather.synthetic;

import org.hres.settings.Key;
import org.hres.settings.Setting;

/** The wind conditions of IEC 61400-1 that turbulence and gusts share. */
final class Iec {
    /** A turbulence category, with its expected intensity at 15 m/s. */
    enum Category {
        A(0.16),
        B(0.14),
        C(0.12);

        private final double intensity;

        Category(double intensity) {
            this.intensity = intensity;
        }
    }

    static final Key<Category> CATEGORY =
            Key.choice("category", Category.class, "The turbulence category of IEC 61400-1");

    private Iec() {}

    /** σ1 of the normal turbulence model in m/s, at a mean wind speed in m/s. */
    static double deviation(Category category, double speed) {
        return category.intensity * (0.75 * speed + 5.6);
    }

    /** The turbulence scale parameter Λ1 in m, at a hub height in m. */
    static double scaleParameter(double hubHeight) {
        return 0.7 * Math.min(hubHeight, 60);
    }

    /** Refuses a setting unless it has exactly one of a figure and the category that would give it. */
    static void requireEither(Setting setting, Key<Double> figure) {
        if (setting.has(figure) == setting.has(CATEGORY)) {
            throw setting.error("needs either " + figure.name() + " or category");
        }
    }
}
