package org.hres.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A finished call of the command. */
record Invocation(int status, String out, String err) {
    static Invocation of(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Hres.execute(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Invocation(status, out.toString(), err.toString());
    }

    /** Runs a command on an example, in the JVM. */
    static Invocation onExample(String command, String example, Path out, String... options) {
        List<String> arguments = new ArrayList<>(
                List.of(command, "../../examples/" + example + ".yaml", "--engine", "jvm", "--out", out.toString()));
        arguments.addAll(List.of(options));
        return of(arguments.toArray(String[]::new));
    }
}
