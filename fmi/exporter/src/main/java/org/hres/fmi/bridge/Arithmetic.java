package org.hres.fmi.bridge;

import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/**
 * Java's arithmetic where TeaVM's C has another. There a division by zero kills the process, a cast of a NaN is
 * undefined, and {@code Math} has naive formulas that overflow or cancel. A method named like one in {@code Math}
 * replaces it, and Hipparchus's {@code FastMath} too, whose tables would double the library.
 */
public final class Arithmetic {
    /** The longest array whose size in bytes the allocator's 32-bit arithmetic can hold. */
    private static final int MAXIMUM_LENGTH = (Integer.MAX_VALUE >> 3) - 16;

    private Arithmetic() {}

    @Unmanaged
    static int toInt(double x) {
        if (x >= Integer.MAX_VALUE) {
            return Integer.MAX_VALUE;
        }
        if (x <= Integer.MIN_VALUE) {
            return Integer.MIN_VALUE;
        }
        return Double.isNaN(x) ? 0 : (int) x;
    }

    @Unmanaged
    static long toLong(double x) {
        if (x >= 0x1p63) {
            return Long.MAX_VALUE;
        }
        if (x <= -0x1p63) {
            return Long.MIN_VALUE;
        }
        return Double.isNaN(x) ? 0 : (long) x;
    }

    static int divisor(int divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("/ by zero");
        }
        return divisor;
    }

    static long divisor(long divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("/ by zero");
        }
        return divisor;
    }

    static int arrayLength(int length) {
        if (length < 0 || length > MAXIMUM_LENGTH) {
            throw new IllegalArgumentException("an array of " + length + " elements cannot be made");
        }
        return length;
    }

    @Unmanaged
    static long round(double x) {
        double below = floor(x);
        return toLong(x - below >= 0.5 ? below + 1 : below);
    }

    /** Decided by one comparison, unless the two are equal or one is NaN. */
    @Unmanaged
    static double min(double a, double b) {
        if (a < b) {
            return a;
        }
        if (b < a) {
            return b;
        }
        return a == b ? (Double.doubleToRawLongBits(a) < 0 ? a : b) : a + b;
    }

    @Unmanaged
    static double max(double a, double b) {
        if (b < a) {
            return a;
        }
        if (a < b) {
            return b;
        }
        return a == b ? (Double.doubleToRawLongBits(a) < 0 ? b : a) : a + b;
    }

    @Unmanaged
    @Import(name = "fabs")
    static native double abs(double x);

    @Unmanaged
    @Import(name = "floor")
    static native double floor(double x);

    @Unmanaged
    @Import(name = "ceil")
    static native double ceil(double x);

    @Unmanaged
    @Import(name = "rint")
    static native double rint(double x);

    @Unmanaged
    @Import(name = "sqrt")
    static native double sqrt(double x);

    @Unmanaged
    @Import(name = "cbrt")
    static native double cbrt(double x);

    @Unmanaged
    @Import(name = "exp")
    static native double exp(double x);

    @Unmanaged
    @Import(name = "expm1")
    static native double expm1(double x);

    @Unmanaged
    @Import(name = "log")
    static native double log(double x);

    @Unmanaged
    @Import(name = "log1p")
    static native double log1p(double x);

    @Unmanaged
    @Import(name = "log10")
    static native double log10(double x);

    @Unmanaged
    @Import(name = "sin")
    static native double sin(double x);

    @Unmanaged
    @Import(name = "cos")
    static native double cos(double x);

    @Unmanaged
    @Import(name = "tan")
    static native double tan(double x);

    @Unmanaged
    @Import(name = "asin")
    static native double asin(double x);

    @Unmanaged
    @Import(name = "acos")
    static native double acos(double x);

    @Unmanaged
    @Import(name = "atan")
    static native double atan(double x);

    @Unmanaged
    @Import(name = "sinh")
    static native double sinh(double x);

    @Unmanaged
    @Import(name = "cosh")
    static native double cosh(double x);

    @Unmanaged
    @Import(name = "tanh")
    static native double tanh(double x);

    @Unmanaged
    @Import(name = "pow")
    static native double pow(double a, double b);

    @Unmanaged
    @Import(name = "hypot")
    static native double hypot(double a, double b);

    @Unmanaged
    @Import(name = "atan2")
    static native double atan2(double a, double b);
}
