package org.hres.fmi.ffi;

import com.kenai.jffi.CallContext;
import com.kenai.jffi.CallingConvention;
import com.kenai.jffi.Closure;
import com.kenai.jffi.LastError;
import com.kenai.jffi.Type;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills in a printf format from the variable arguments of a callback. JNR has no variadic callbacks, but the System V
 * x86-64 and the Linux AArch64 conventions pass such arguments like fixed ones: integers and doubles each in their own
 * registers, and the rest on the stack in order. So the callback declares all those places, and reads the ones that
 * the format calls for. On other platforms the format stays as it is.
 */
public final class Printf {
    private static final int INTEGER_REGISTERS = integerRegisters();
    private static final int FLOAT_REGISTERS = 8;
    private static final int STACK_WORDS = 24;
    private static final int LONGEST_FIELD = 4096;
    private static final int EFAULT = 14;

    /** No blank flag, so that "50% done" stays text; no %n, wide strings or long doubles. */
    private static final String CONVERSION =
            "%%|%[-+#0]*(?:\\*|\\d{1,3})?(?:\\.(?:\\*|\\d{0,3}))?(?:(?:hh|h|ll|l|j|z|t)?[diouxX]|l?[aAeEfFgG]|[csp])";

    private final Closure.Buffer arguments;
    private final int firstFloat;
    private final int firstStacked;
    private int nextInteger;
    private int nextFloat;
    private int nextStacked;

    private Printf(Closure.Buffer arguments, int fixed) {
        this.arguments = arguments;
        firstFloat = INTEGER_REGISTERS;
        firstStacked = firstFloat + FLOAT_REGISTERS;
        nextInteger = fixed;
        nextFloat = firstFloat;
        nextStacked = firstStacked;
    }

    private static int integerRegisters() {
        if (Host.ARCHITECTURE.equals("x86_64") && !Host.WINDOWS) {
            return 6;
        }
        return Host.ARCHITECTURE.equals("aarch64") && Host.SYSTEM.equals("linux") ? 8 : 0;
    }

    /** The signature for a callback with up to six fixed integers or pointers, of which the format is the last. */
    public static String signature(int fixed) {
        return INTEGER_REGISTERS == 0
                ? "w".repeat(fixed)
                : "w".repeat(INTEGER_REGISTERS) + "d".repeat(FLOAT_REGISTERS) + "w".repeat(STACK_WORDS);
    }

    /** The finished text. Valid only while the callback runs. */
    public static String format(Closure.Buffer arguments, int fixed) {
        String format = Memory.text(arguments.getLong(fixed - 1));
        if (INTEGER_REGISTERS == 0) {
            return format.replace("%%", "%");
        }
        Printf printf = new Printf(arguments, fixed);
        return Pattern.compile(CONVERSION)
                .matcher(format)
                .replaceAll(match -> Matcher.quoteReplacement(printf.convert(match.group())));
    }

    private String convert(String conversion) {
        if (conversion.equals("%%")) {
            return "%";
        }
        String sized = conversion;
        while (sized.contains("*")) {
            int size = (int) next(false).orElse(0);
            sized = sized.replaceFirst("\\*", Integer.toString(Math.max(0, Math.min(size, LONGEST_FIELD))));
        }
        char kind = conversion.charAt(conversion.length() - 1);
        boolean floating = "aAeEfFgG".indexOf(kind) >= 0;
        OptionalLong argument = next(floating);
        if (argument.isEmpty() || (kind == 's' && !isReadable(argument.getAsLong()))) {
            return conversion;
        }
        Type[] types = Function.types(floating ? "wwwd" : "wwww");
        CallContext variadic = CallContext.getCallContext(Type.SINT64, 3, types, CallingConvention.DEFAULT, false);
        try (Memory memory = new Memory()) {
            long text = memory.allocate(LONGEST_FIELD);
            new Function("snprintf", SharedLibrary.standard("snprintf"), variadic)
                    .call(text, LONGEST_FIELD, memory.copy(sized), argument.getAsLong());
            return Memory.text(text);
        }
    }

    private OptionalLong next(boolean floating) {
        if (floating && nextFloat < firstStacked) {
            return OptionalLong.of(Function.bits(arguments.getDouble(nextFloat++)));
        }
        if (!floating && nextInteger < firstFloat) {
            return OptionalLong.of(arguments.getLong(nextInteger++));
        }
        return nextStacked < firstStacked + STACK_WORDS
                ? OptionalLong.of(arguments.getLong(nextStacked++))
                : OptionalLong.empty();
    }

    /**
     * Many FMUs pass finished text as the format, where a stray "%20s" has no argument. The kernel answers EFAULT for a
     * string that cannot be read, where reading it here would end the process.
     */
    private static boolean isReadable(long string) {
        CallContext withErrno =
                CallContext.getCallContext(Type.SINT64, Function.types("ww"), CallingConvention.DEFAULT, true);
        int result = (int) new Function("access", SharedLibrary.standard("access"), withErrno).call(string, 0);
        return result == 0 || LastError.getInstance().get() != EFAULT;
    }
}
