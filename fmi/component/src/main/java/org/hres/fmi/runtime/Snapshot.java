package org.hres.fmi.runtime;

import java.util.Arrays;
import org.hres.fmi.component.Real;

/** A saved state of an {@link Instance}: every variable's value, the time, the mode and the experiment. */
public final class Snapshot {
    final String modelName;
    final double[] numbers;
    final String[] texts;
    Mode mode = Mode.INSTANTIATED;
    boolean eventPending;
    double time;
    double stopTime = Real.UNLIMITED;
    double tolerance = Instance.DEFAULT_TOLERANCE;

    /** Both arrays are in the order of the declarations; a text stands only where the variable is one. */
    Snapshot(String modelName, int variables) {
        this.modelName = modelName;
        numbers = new double[variables];
        texts = new String[variables];
        Arrays.fill(texts, "");
    }
}
