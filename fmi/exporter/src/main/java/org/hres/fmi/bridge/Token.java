package org.hres.fmi.bridge;

import org.hres.fmi.component.Component;
import org.hres.fmi.component.Text;
import org.hres.fmi.component.Variable;
import org.hres.fmi.runtime.Flavour;

/**
 * The instantiation token, FMI 2's GUID. It ties a model description to a library, and picks the component in it.
 * Options may follow, each behind a plus sign: {@code openmodelica} picks that flavour, and {@code NAME=FILE} gives a file
 * parameter another start value, for masters that pass no strings on. */
public final class Token {
    private static final String LAYOUT = "{xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx}";
    private static final long FNV_OFFSET = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private static final String OPEN_MODELICA = "+openmodelica";

    private Token() {}

    public static String of(Component component, Flavour flavour) {
        return of(component) + (flavour == Flavour.OPEN_MODELICA ? OPEN_MODELICA : "");
    }

    static Flavour flavour(String token) {
        return token.startsWith(OPEN_MODELICA, LAYOUT.length()) ? Flavour.OPEN_MODELICA : Flavour.STANDARD;
    }

    /** Whether a token is that of a new component, which then has the files that the token names. */
    static boolean fits(String token, Component component) {
        String expected = of(component, flavour(token));
        for (Variable<?> variable : component.declarations().variables()) {
            if (!(variable instanceof Text text && text.isFile())) {
                continue;
            }
            String option = expected + "+" + variable.name() + "=";
            if (token.startsWith(option)) {
                int end = token.indexOf('+', option.length());
                text.set(token.substring(option.length(), end < 0 ? token.length() : end));
                expected = option + text.get();
            }
        }
        return token.equals(expected);
    }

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
