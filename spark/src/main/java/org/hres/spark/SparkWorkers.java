package org.hres.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.hres.master.RunException;
import org.hres.run.Monitor;
import org.hres.study.Result;
import org.hres.study.Shipment;
import org.hres.study.Trial;
import org.hres.study.Workers;

/** Does trials in waves, each one Spark job. A wave's results reach the journal when it ends. */
final class SparkWorkers implements Workers {
    private static final int TASKS_PER_CORE = 2;
    private static final int MOST_TRIALS_PER_TASK = 256;

    /** Tasks grow until a wave takes this long, so that Spark's overhead is small, and an interruption loses little. */
    private static final long SHORT_WAVE_SECONDS = 15;

    private static final long POLL_MILLISECONDS = 200;

    private final JavaSparkContext context;
    private final Broadcast<Shipment> shipment;
    private int trialsPerTask = 1;

    SparkWorkers(JavaSparkContext context, Shipment shipment) {
        this.context = context;
        this.shipment = context.broadcast(shipment);
    }

    @Override
    public void run(List<Trial> trials, Consumer<Result> finished, Monitor monitor) {
        int from = 0;
        while (from < trials.size() && !monitor.isCancelled()) {
            int tasks = TASKS_PER_CORE * context.defaultParallelism();
            int to = Math.min(trials.size(), from + tasks * trialsPerTask);
            long started = System.nanoTime();
            await(submit(trials.subList(from, to), Math.min(tasks, to - from)), monitor)
                    .forEach(finished);
            if (System.nanoTime() - started < TimeUnit.SECONDS.toNanos(SHORT_WAVE_SECONDS)) {
                trialsPerTask = Math.min(MOST_TRIALS_PER_TASK, Math.max(trialsPerTask, 2 * (to - from) / tasks));
            }
            from = to;
        }
    }

    @Override
    public void close() {
        context.close();
    }

    /** The first line of what Spark says; the rest is a stack trace. */
    static String reason(Throwable failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("") + "; -Dhres.sparkLog=info in"
                + " HRES_JAVA_OPTIONS shows Spark's log";
    }

    private JavaFutureAction<List<Result>> submit(List<Trial> wave, int tasks) {
        // The task must not capture this object, which stays in the driver.
        Broadcast<Shipment> shipped = shipment;
        return context.parallelize(new ArrayList<>(wave), tasks)
                .mapPartitions(trials -> onExecutor(shipped.value(), trials))
                .collectAsync();
    }

    private static Iterator<Result> onExecutor(Shipment shipment, Iterator<Trial> share) throws IOException {
        List<Trial> trials = new ArrayList<>();
        share.forEachRemaining(trials::add);
        TaskContext task = TaskContext.get();
        Monitor killed = new Monitor() {
            @Override
            public boolean isCancelled() {
                return task.isInterrupted();
            }
        };
        return shipment.run(trials, Path.of(SparkFiles.getRootDirectory()), killed)
                .iterator();
    }

    private static List<Result> await(JavaFutureAction<List<Result>> job, Monitor monitor) {
        while (!monitor.isCancelled()) {
            try {
                return job.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                // The monitor is asked again.
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new RunException("interrupted; the same command resumes", interrupted);
            } catch (ExecutionException failure) {
                // On Ctrl-C, Spark stops by itself and fails the job.
                if (!monitor.isCancelled()) {
                    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
                    throw new RunException("Spark failed, and the same command resumes: " + reason(cause), failure);
                }
            }
        }
        return List.of();
    }
}
