package org.hres.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hres.study.montecarlo.MonteCarlo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hres montecarlo}. */
@Command(description = "Run a scenario under many weather draws; give P90, P50, P10 and fan charts.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class MonteCarloCommand implements Callable<Integer> {
    @Option(names = "--runs", paramLabel = "N", description = "The number of draws; monteCarlo.runs, or else 100.")
    private @Nullable Long runs;

    @Mixin
    private StudyOptions options;

    @Override
    public Integer call() throws IOException {
        return options.carryOut(MonteCarlo::new, Optional.ofNullable(runs).map(count -> "monteCarlo.runs=" + count));
    }
}
