package org.hres.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hres.study.fatigue.Fatigue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hres fatigue}. */
@Command(description = "Run a flexible turbine over a site's winds; give its lifetime loads, and what each case adds.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class FatigueCommand implements Callable<Integer> {
    @Option(names = "--seeds", paramLabel = "N", description = "The runs at each wind; fatigue.seeds, or else 6.")
    private @Nullable Long seeds;

    @Mixin
    private StudyOptions options;

    @Override
    public Integer call() throws IOException {
        return options.carryOut(Fatigue::new, Optional.ofNullable(seeds).map(count -> "fatigue.seeds=" + count));
    }
}
