package org.hres.master;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hres.input.Warnings;
import org.hres.quantity.NumberText;
import org.hres.system.Timeline;
import org.hres.system.WiredSystem;

/**
 * Warns, once, of a connected value that oscillates at about the rate of the step while nothing from outside does.
 * Values travel a step late around a loop, and that delay alone can drive such an oscillation.
 */
final class ChatterWatch {
    /** In s. At longer steps a system has cycles of its own that last a few steps, so only a strict zigzag counts. */
    private static final double SHORT_STEP = 1;

    private static final int NAMES_GIVEN = 3;

    /** An outside value that has swung this often is taken for the cause. */
    private static final int FORCING_SWINGS = 6;

    private final Wiring wiring;
    private final Timeline timeline;
    private final Consumer<String> warn;
    private final List<String> names = new ArrayList<>();
    private final Swings[] driven;
    private final Swings[] driving;
    private final int enough;
    private boolean warned;

    ChatterWatch(WiredSystem system, Wiring wiring, Consumer<String> warn) {
        this.wiring = wiring;
        this.warn = warn;
        timeline = system.timeline();
        boolean isShort = timeline.step() <= SHORT_STEP;
        enough = isShort ? 16 : 48;
        IntFunction<Swings> watch = slot -> new Swings(slot, wiring.values[slot], isShort ? 8 : 1);
        List<Swings> inside = new ArrayList<>();
        List<Swings> outside = new ArrayList<>(
                IntStream.range(0, system.feeds().size()).mapToObj(watch).toList());
        for (Wiring.Output output : wiring.outputs) {
            if (wiring.inputsOf(output.owner).isEmpty()) {
                outside.add(watch.apply(output.slot));
            } else if (output.port.variable().type().isFloat()) {
                inside.add(watch.apply(output.slot));
                names.add(output.port.name());
            }
        }
        driven = inside.toArray(Swings[]::new);
        driving = outside.toArray(Swings[]::new);
    }

    /** Takes the number of steps so far. */
    void afterStep(long index) {
        if (warned || driven.length == 0) {
            return;
        }
        int forcing = mostSwings(driving);
        if (mostSwings(driven) >= enough && forcing < FORCING_SWINGS) {
            warned = true;
            List<Integer> found = IntStream.range(0, driven.length)
                    .filter(i -> driven[i].count() >= enough / 2)
                    .limit(NAMES_GIVEN)
                    .boxed()
                    .toList();
            warn.accept("time.step is " + NumberText.rounded(timeline.step(), 9) + " s, and there is an oscillation of "
                    + driven[found.get(0)].period() + " steps in "
                    + String.join(", ", found.stream().map(names::get).toList())
                    + ", which the step itself may cause; run again with a fifth of the step"
                    + Warnings.at(timeline.time(index)));
        }
    }

    private int mostSwings(Swings[] watched) {
        int most = 0;
        for (Swings swings : watched) {
            swings.add(wiring.values[swings.slot]);
            most = Math.max(most, swings.count());
        }
        return most;
    }
}
