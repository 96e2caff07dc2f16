package org.hres.fmi.ffi;

import com.kenai.jffi.CallContext;
import com.kenai.jffi.CallingConvention;
import com.kenai.jffi.Invoker;
import com.kenai.jffi.Type;

/**
 * A C function whose arguments and result are all 64-bit words. An integer or a pointer goes as it is, and a double
 * as its {@link #bits}. A result of type int is in the lower half. No call allocates on the Java heap.
 */
public final class Function {
    private static final Invoker INVOKER = Invoker.getInstance();

    private final String name;
    private final long address;
    private final CallContext context;
    private final boolean direct;

    /** The signature has a letter for each argument: {@code w} for an integer or pointer, {@code d} for a double. */
    Function(String name, long address, String signature) {
        this(name, address, context(signature), fitsTrampoline(signature));
    }

    Function(String name, long address, CallContext context) {
        this(name, address, context, false);
    }

    private Function(String name, long address, CallContext context, boolean direct) {
        this.direct = direct;
        this.name = name;
        this.address = address;
        this.context = context;
    }

    private static boolean fitsTrampoline(String signature) {
        int words = signature.replace("d", "").length();
        return Trampoline.AVAILABLE && words <= Trampoline.WORDS && signature.length() - words <= Trampoline.DOUBLES;
    }

    static CallContext context(String signature) {
        return CallContext.getCallContext(Type.SINT64, types(signature), CallingConvention.DEFAULT, false);
    }

    static Type[] types(String signature) {
        Type[] types = new Type[signature.length()];
        for (int i = 0; i < types.length; i++) {
            types[i] = signature.charAt(i) == 'd' ? Type.DOUBLE : Type.SINT64;
        }
        return types;
    }

    public static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }

    public String name() {
        return name;
    }

    public long call() {
        return INVOKER.invokeN0(context, address);
    }

    public long call(long first) {
        return INVOKER.invokeN1(context, address, first);
    }

    public long call(long first, long second) {
        return INVOKER.invokeN2(context, address, first, second);
    }

    public long call(long first, long second, long third) {
        return INVOKER.invokeN3(context, address, first, second, third);
    }

    public long call(long first, long second, long third, long fourth) {
        return INVOKER.invokeN4(context, address, first, second, third, fourth);
    }

    /** For five integers or pointers, as FMI gets and sets variables. */
    public long call(long first, long second, long third, long fourth, long fifth) {
        return direct
                ? Trampoline.call(first, second, third, fourth, fifth, 0, address, 0, 0)
                : INVOKER.invokeN5(context, address, first, second, third, fourth, fifth);
    }

    /** Prepares a call with any number of arguments, which are kept in the given memory. */
    public Call prepare(Memory memory, long... arguments) {
        return new Call(memory, arguments);
    }

    /** A call that can be repeated with some of its arguments changed. */
    public final class Call {
        private final long block;
        private final long[] places;
        private final long result;

        /** For the trampoline, the block holds the integers and pointers first, and the doubles after them. */
        private Call(Memory memory, long[] arguments) {
            int length = Math.max(arguments.length, Trampoline.WORDS + Trampoline.DOUBLES);
            block = memory.allocate(length * Memory.WORD);
            result = memory.allocate(Memory.WORD);
            places = new long[arguments.length];
            int nextWord = 0;
            int nextDouble = Trampoline.WORDS;
            for (int i = 0; i < places.length; i++) {
                boolean apart = direct && Type.DOUBLE.equals(context.getParameterType(i));
                places[i] = block + (apart ? nextDouble++ : nextWord++) * Memory.WORD;
                set(i, arguments[i]);
            }
        }

        public void set(int index, long argument) {
            Memory.RAW.putLong(places[index], argument);
        }

        public long run() {
            if (direct) {
                double first = Double.longBitsToDouble(word(Trampoline.WORDS));
                double second = Double.longBitsToDouble(word(Trampoline.WORDS + 1));
                return Trampoline.call(word(0), word(1), word(2), word(3), word(4), word(5), address, first, second);
            }
            INVOKER.invoke(context, address, result, places);
            return Memory.RAW.getLong(result);
        }

        /** Runs a call whose signature starts with {@code wddw}, with new values for those four. */
        public long run(long first, double second, double third, long fourth) {
            if (direct && places.length == 4) {
                return Trampoline.call(first, fourth, 0, 0, 0, 0, address, second, third);
            }
            set(0, first);
            set(1, bits(second));
            set(2, bits(third));
            set(3, fourth);
            return run();
        }

        private long word(int index) {
            return Memory.RAW.getLong(block + index * Memory.WORD);
        }
    }
}
