package org.hres.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hres.study.sizing.Sizing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hres size}. */
@Command(description = "Find the best values for what a scenario's size section varies, under its constraints.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SizeCommand implements Callable<Integer> {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "grid, genetic or particleSwarm; size.method by default.")
    private @Nullable String method;

    @Mixin
    private StudyOptions options;

    @Override
    public Integer call() throws IOException {
        return options.carryOut(Sizing::new, Optional.ofNullable(method).map(name -> "size.method=" + name));
    }
}
