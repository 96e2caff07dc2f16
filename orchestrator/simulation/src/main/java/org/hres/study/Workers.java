package org.hres.study;

import java.util.List;
import java.util.function.Consumer;
import org.hres.run.Monitor;

/** Wherever a study's runs are done. */
public interface Workers extends AutoCloseable {
    /**
     * Does trials, and gives their results in any order and from any thread. Some are left out if the monitor cancels.
     */
    void run(List<Trial> trials, Consumer<Result> finished, Monitor monitor);

    @Override
    void close();
}
