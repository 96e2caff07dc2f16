package org.hres.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hres.run.Monitor;
import org.hres.system.FmuThreads;

/** Workers on this machine. Each takes the next trial as soon as it is free. */
final class Threads implements Workers {
    private final List<Worker> workers;
    private final ExecutorService pool;

    Threads(int count, Supplier<Worker> newWorker) {
        workers = Stream.generate(newWorker).limit(count).toList();
        pool = Executors.newFixedThreadPool(count, FmuThreads::of);
    }

    @Override
    public void run(List<Trial> trials, Consumer<Result> finished, Monitor monitor) {
        AtomicInteger next = new AtomicInteger();
        List<Callable<Boolean>> tasks = new ArrayList<>();
        for (Worker worker : workers.subList(0, Math.min(workers.size(), trials.size()))) {
            tasks.add(() -> {
                try {
                    for (int i = next.getAndIncrement(); i < trials.size(); i = next.getAndIncrement()) {
                        if (monitor.isCancelled()) {
                            return false;
                        }
                        worker.run(trials.get(i), monitor).ifPresent(finished);
                    }
                    return true;
                } finally {
                    // What stops one worker, such as a full disk, stops all.
                    next.set(trials.size());
                }
            });
        }
        await(tasks);
    }

    @Override
    public void close() {
        pool.shutdown();
        workers.forEach(Worker::close);
    }

    private void await(List<Callable<Boolean>> tasks) {
        try {
            for (Future<Boolean> task : pool.invokeAll(tasks)) {
                task.get();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException wrapper) {
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapper.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(wrapper);
        }
    }
}
