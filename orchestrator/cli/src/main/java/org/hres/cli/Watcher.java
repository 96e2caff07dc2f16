package org.hres.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.hres.fmi.archive.TemporaryFolder;
import org.hres.fmi.ffi.Witness;
import org.hres.input.InputException;
import org.hres.results.OutputFolder;

/**
 * Runs a command that may load a user's FMU in a second JVM. An FMU that crashes or calls {@code exit} takes its process
 * with it, so only another process can name it, keep the rows so far, and remove what was unpacked.
 */
final class Watcher {
    private static final Set<String> COMMANDS = Set.of("run", "check", "modes", "montecarlo", "size", "fatigue");
    /** A process that a signal has ended has a status of this plus the signal's number. */
    private static final int SIGNALLED = 128;

    private static final int KILLED = SIGNALLED + 9;
    private static final int LARGEST_SCENARIO = 1 << 24;

    private Watcher() {}

    /** The command's exit status, or nothing if it is this process that has to carry it out. */
    static OptionalInt run(String[] arguments, PrintWriter err) {
        if (System.getProperty(Witness.PROPERTY) != null) {
            Runtime.getRuntime().addShutdownHook(new Thread(Witness::endsInOrder));
            ProcessHandle.current().parent().ifPresent(Watcher::endWith);
            return OptionalInt.empty();
        }
        if (!mayLoadFmus(arguments)) {
            return OptionalInt.empty();
        }
        Semaphore over = new Semaphore(0);
        try (TemporaryFolder temporary = new TemporaryFolder()) {
            Path folder;
            Process child;
            try {
                folder = temporary.folder("");
                child = new ProcessBuilder(command(arguments, folder))
                        .inheritIO()
                        .start();
            } catch (IOException noRoom) {
                // The command itself says what is wrong.
                return OptionalInt.empty();
            }
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                child.destroy();
                over.acquireUninterruptibly();
            }));
            return OptionalInt.of(conclude(child.onExit().join().exitValue(), folder, err));
        } finally {
            over.release();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // nothing is left to hear of a failure
    private static void endWith(ProcessHandle watcher) {
        watcher.onExit().thenRun(() -> System.exit(Hres.FAILED));
    }

    /** A guess that errs toward yes, and costs no parsing. Spark runs the FMUs elsewhere. */
    private static boolean mayLoadFmus(String[] arguments) {
        if (arguments.length == 0 || !COMMANDS.contains(arguments[0])) {
            return false;
        }
        boolean may = false;
        for (String argument : arguments) {
            if (argument.startsWith("--spark")) {
                return false;
            }
            String name = argument.toLowerCase(Locale.ROOT);
            may = may || name.contains(".fmu") || name.endsWith(".ssp") || name.endsWith(".ssd") || namesFmu(argument);
        }
        return may;
    }

    private static boolean namesFmu(String argument) {
        File file = new File(argument);
        try {
            if (!file.isFile() || file.length() > LARGEST_SCENARIO) {
                return false;
            }
            // Without its zeros, UTF-16 reads as ASCII.
            String text =
                    Files.readString(file.toPath(), StandardCharsets.ISO_8859_1).replace("\0", "");
            return text.contains("fmu:") || text.toLowerCase(Locale.ROOT).contains(".fmu");
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static List<String> command(String[] arguments, Path folder) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        if (System.getenv("HRES_DEBUG") == null) {
            command.add("-XX:+SuppressFatalErrorMessage");
        }
        command.add("-Djava.io.tmpdir=" + folder);
        command.add("-D" + Witness.PROPERTY + "=" + folder);
        String classPath = System.getProperty("java.class.path");
        boolean oneJar = classPath.endsWith("hres.jar") && !classPath.contains(File.pathSeparator);
        command.addAll(oneJar ? List.of("-jar", classPath) : List.of("-cp", classPath, Hres.class.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    private static int conclude(int status, Path folder, PrintWriter err) {
        try {
            Optional<Witness.Account> account = Witness.account(folder);
            if (account.isEmpty()) {
                return status;
            }
            String fmu = account.get().fmu();
            String message = status == KILLED
                    ? "the process was killed, perhaps for lack of memory, after a call of " + fmu
                    : status > SIGNALLED || status < 0
                            ? fmu + " crashed"
                            : fmu + " ended the process with exit(" + status + ")";
            Optional<Path> work = account.get().results().filter(Files::isDirectory);
            if (work.isPresent()) {
                message += "; the results so far are in " + OutputFolder.salvage(work.get());
            }
            err.println(Hres.oneLine(message));
        } catch (IOException | InputException failure) {
            err.println(
                    Hres.oneLine("an FMU ended the process, and its results cannot be moved: " + failure.getMessage()));
        }
        return Hres.FAILED;
    }
}
