package org.hres.fmi.binary;

import com.kenai.jffi.Closure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hres.fmi.description.Manifest;
import org.hres.fmi.ffi.Memory;
import org.hres.fmi.ffi.Printf;
import org.hres.fmi.importer.ModelVariable;

/** An instance's logger. It only collects, since nothing may throw into C or call the FMU back. */
final class Messages implements Closure {
    private static final int FMI2_ARGUMENTS = 5;
    private static final int MAXIMUM_KEPT = 20;
    private static final int MANY_REMARKS = 100;
    private static final Pattern REFERENCE = Pattern.compile("##|#([ribs]?)(\\d{1,10})#");
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cntrl}]+");

    private final Manifest manifest;
    private final Optional<Consumer<String>> transcript;
    private final List<String> kept = new ArrayList<>();
    private volatile boolean pending;
    private int remarks;
    private String lastRemark = "";

    Messages(Manifest manifest, Optional<Consumer<String>> transcript) {
        this.transcript = transcript;
        this.manifest = manifest;
    }

    String signature() {
        return manifest.isFmi2() ? Printf.signature(FMI2_ARGUMENTS) : "wwww";
    }

    @Override
    public void invoke(Closure.Buffer arguments) {
        String message =
                manifest.isFmi2() ? Printf.format(arguments, FMI2_ARGUMENTS) : Memory.text(arguments.getLong(3));
        transcript.ifPresent(listener -> listener.accept(line(message)));
        if (arguments.getInt(manifest.isFmi2() ? 2 : 1) != Session.OK) {
            keep(message);
        } else {
            remark(message);
        }
    }

    private synchronized void remark(String message) {
        lastRemark = message;
        if (transcript.isEmpty() && remarks < MANY_REMARKS && ++remarks == MANY_REMARKS) {
            pending = true;
        }
    }

    /** Whether the FMU has logged so many messages of status OK, which are dropped, that they cost time. */
    synchronized boolean areMany() {
        return remarks == MANY_REMARKS;
    }

    /** The latest message of status OK, which is where some FMUs say why they fail; empty if there is none. */
    synchronized String lastRemark() {
        return line(lastRemark);
    }

    private synchronized void keep(String message) {
        if (kept.size() == MAXIMUM_KEPT) {
            kept.remove(0);
        }
        kept.add(message);
        pending = true;
    }

    boolean arePending() {
        return pending;
    }

    /** The latest warnings and errors since the last call, each as one line. */
    synchronized List<String> take() {
        List<String> lines = kept.stream().map(this::line).toList();
        kept.clear();
        pending = false;
        return lines;
    }

    private String line(String message) {
        String named = REFERENCE.matcher(message).replaceAll(match -> Matcher.quoteReplacement(resolve(match)));
        return BLANKS.matcher(named).replaceAll(" ").strip();
    }

    /** "##" is one "#"; "#r12#" in FMI 2 and "#12#" in FMI 3 stand for a variable. */
    private String resolve(MatchResult match) {
        if (match.group().equals("##")) {
            return "#";
        }
        int reference = (int) Long.parseLong(match.group(2));
        for (ModelVariable variable : manifest.description().variables().values()) {
            String letter =
                    switch (variable.type()) {
                        case FLOAT64 -> "r";
                        case BOOLEAN -> "b";
                        case STRING -> "s";
                        default -> "i";
                    };
            if (variable.valueReference() == reference && match.group(1).equals(manifest.isFmi2() ? letter : "")) {
                return variable.name();
            }
        }
        return match.group();
    }
}
