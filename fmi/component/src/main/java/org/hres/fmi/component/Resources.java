package org.hres.fmi.component;

import java.util.function.Function;

/** The files that a component's parameters name. */
public interface Resources {
    /**
     * Reads and parses the file that a parameter names. A relative path is looked for in the FMU's
     * {@code resources} folder, then in the working directory. UTF-8, UTF-16 and Windows-1252 are understood.
     *
     * @param parser takes the whole text, and refuses it with an {@link IllegalArgumentException}, whose message is
     *     passed on behind the parameter's name and the path
     */
    <T> T parse(Text file, Function<String, T> parser);
}
