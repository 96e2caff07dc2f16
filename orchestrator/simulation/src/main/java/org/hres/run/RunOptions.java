package org.hres.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hres.plant.Topology;

/**
 * How a run is carried out. None of this changes its results.
 *
 * @param checkpointEvery simulated time in s between checkpoints
 * @param stopAt simulated time in s since the start at which to write a checkpoint and stop
 * @param resume a checkpoint, or its folder
 * @param realTimeFactor simulated seconds for each second of the clock
 */
public record RunOptions(
        Path out,
        OptionalDouble checkpointEvery,
        OptionalDouble stopAt,
        Optional<Path> resume,
        OptionalDouble realTimeFactor) {

    /** From start to end, as fast as it goes. */
    public static RunOptions into(Path out) {
        return new RunOptions(
                out, OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty(), OptionalDouble.empty());
    }

    /** The rules to wire the plant by: those of the checkpoint, if the run goes on from one. */
    public Topology topology() {
        return resume.map(Checkpoint::open).map(Checkpoint::topology).orElse(Topology.CURRENT);
    }
}
