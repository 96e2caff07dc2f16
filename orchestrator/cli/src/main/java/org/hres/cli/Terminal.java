package org.hres.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.hres.run.Monitor;

/** The user's side of long work: a progress bar once it has taken a second, and Ctrl-C as a request to stop. */
final class Terminal implements Monitor, AutoCloseable {
    private static final long QUIET_MILLISECONDS = 1000;
    private static final long REFRESH_MILLISECONDS = 200;

    /** How long Ctrl-C waits for a step to end and the files to be written. */
    private static final long PATIENCE_SECONDS = 30;

    private final CountDownLatch workEnded = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread onInterrupt = new Thread(this::cancelAndWait);
    private final Thread display = new Thread(this::showProgress);
    private final PrintWriter out;
    private volatile boolean cancelled;

    // Not volatile: the bar may be a little stale, and the step loop stays free of memory barriers.
    private long done;
    private long total;

    Terminal(PrintWriter out) {
        this.out = out;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        if (isInteractive()) {
            display.setDaemon(true);
            display.start();
        }
    }

    /** Prints texts beside their labels, and an empty line after them. */
    static void print(Map<String, String> lines, PrintWriter out) {
        lines.forEach((label, text) -> out.println(Hres.oneLine(String.format(Locale.ROOT, "%-16s %s", label, text))));
        if (!lines.isEmpty()) {
            out.println();
        }
        out.flush();
    }

    @Override
    public void built(Map<String, String> outline) {
        print(outline, out);
    }

    @Override
    public void progress(long doneNow, long totalNow) {
        done = doneNow;
        total = totalNow;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    /** Takes the bar away, so that results can be printed. */
    void endProgress() {
        workEnded.countDown();
        try {
            display.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        endProgress();
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook has run, and has just been released.
        }
    }

    /** The Unix launcher says whether standard error is a terminal, which Java cannot tell. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22
    private static boolean isInteractive() {
        return System.getProperty("hres.terminal") == null
                ? System.console() != null
                : Boolean.getBoolean("hres.terminal");
    }

    private void cancelAndWait() {
        cancelled = true;
        await(closed, TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS));
    }

    private void showProgress() {
        if (await(workEnded, QUIET_MILLISECONDS)) {
            return;
        }
        try (ProgressBar bar = new ProgressBarBuilder()
                .setStyle(ProgressBarStyle.ASCII)
                .setMaxRenderedLength(79)
                .setUpdateIntervalMillis((int) REFRESH_MILLISECONDS)
                .clearDisplayOnFinish()
                .build()) {
            do {
                bar.maxHint(total).stepTo(done);
            } while (!await(workEnded, REFRESH_MILLISECONDS));
        }
    }

    private static boolean await(CountDownLatch latch, long milliseconds) {
        try {
            return latch.await(milliseconds, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return true;
        }
    }
}
