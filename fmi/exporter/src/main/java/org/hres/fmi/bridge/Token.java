package org.hres.fmi.bridge;

import org.hres.fmi.component.Component;
import org.hres.fmi.component.Variable;

/** The instantiation token, FMI 2's GUID. It ties a model description to a library, and picks the component in it. */
public final class Token {
    private static final String LAYOUT = "{xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx}";
    private static final long FNV_OFFSET = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private Token() {}

    /** A hash of the component's name, then one of its variables' names and roles, in order. */
    public static String of(Component component) {
        long variables = FNV_OFFSET;
        for (Variable<?> variable : component.declarations().variables()) {
            variables =
                    hash(hash(variables, variable.name()), variable.causality().name());
        }
        long[] halves = {hash(FNV_OFFSET, component.name()), variables};
        char[] token = LAYOUT.toCharArray();
        int digit = 0;
        for (int i = 0; i < token.length; i++) {
            if (token[i] == 'x') {
                token[i] = "0123456789abcdef".charAt((int) (halves[digit / 16] >>> (digit % 16 * 4)) & 15);
                digit++;
            }
        }
        return new String(token);
    }

    private static long hash(long seed, String text) {
        long hash = seed;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * FNV_PRIME;
        }
        return hash;
    }
}
