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

    /** The signature has a letter for each argument: {@code w} for an integer or pointer, {@code d} for a double. */
    Function(String name, long address, String signature) {
        this(name, address, context(signature));
    }

    Function(String name, long address, CallContext context) {
        this.name = name;
        this.address = address;
        this.context = context;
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

    public long address() {
        return address;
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

    public long call(long first, long second, long third, long fourth, long fifth) {
        return INVOKER.invokeN5(context, address, first, second, third, fourth, fifth);
    }

    /** Prepares a call with any number of arguments, which are kept in the given memory. */
    public Call prepare(Memory memory, long... arguments) {
        return new Call(memory, arguments);
    }

    /** A call that can be repeated with some of its arguments changed. */
    public final class Call {
        private final long[] places;
        private final long result;

        private Call(Memory memory, long[] arguments) {
            long block = memory.words(arguments);
            places = new long[arguments.length];
            for (int i = 0; i < places.length; i++) {
                places[i] = block + i * Memory.WORD;
            }
            result = memory.allocate(Memory.WORD);
        }

        public void set(int index, long argument) {
            Memory.RAW.putLong(places[index], argument);
        }

        public long run() {
            INVOKER.invoke(context, address, result, places);
            return Memory.RAW.getLong(result);
        }
    }
}
