package org.hres.fmi.exporter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A step of the build that fills one folder, and is skipped while its inputs and that folder are as it left them.
 *
 * @param stamp the file that records them
 */
record Step(Path output, Path stamp) {
    /** The work of a step. */
    interface Work {
        void run() throws IOException;
    }

    /** Runs the work in an emptied folder, if it is due. */
    void run(String inputs, Work work) throws IOException {
        if (Files.exists(stamp) && Files.readString(stamp).equals(state(inputs))) {
            return;
        }
        if (Files.exists(output)) {
            try (Stream<Path> tree = Files.walk(output)) {
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
        Files.createDirectories(output);
        Files.createDirectories(stamp.getParent());
        work.run();
        Files.writeString(stamp, state(inputs));
    }

    private String state(String inputs) throws IOException {
        return inputs + " " + FileDigest.of(List.of(output));
    }
}
