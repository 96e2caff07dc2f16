package org.hres.fmi.ffi;

import com.kenai.jffi.NativeMethod;
import com.kenai.jffi.NativeMethods;
import com.kenai.jffi.PageManager;
import java.util.HexFormat;
import java.util.List;

/**
 * Calls a C function straight from JNI, where libffi takes most of a short step's time for a call with doubles. For the
 * System V x86-64 convention, and only where the system grants an executable page.
 */
final class Trampoline {
    static final int WORDS = 6;
    static final int DOUBLES = 2;

    /** Drops JNI's two leading arguments, and jumps to the last one. The doubles are in their registers already. */
    private static final String CODE = "4889d7" // mov rdi, rdx
            + "4889ce" // mov rsi, rcx
            + "4c89c2" // mov rdx, r8
            + "4c89c9" // mov rcx, r9
            + "4c8b442408" // mov r8, [rsp + 8]
            + "4c8b4c2410" // mov r9, [rsp + 16]
            + "ff642418"; // jmp [rsp + 24]

    static final boolean AVAILABLE = Host.ARCHITECTURE.equals("x86_64") && Host.SYSTEM.equals("linux") && install();

    private Trampoline() {}

    private static boolean install() {
        PageManager pages = PageManager.getInstance();
        long page = pages.allocatePages(1, PageManager.PROT_READ | PageManager.PROT_WRITE);
        if (page == 0 || page == -1) {
            return false;
        }
        byte[] code = HexFormat.of().parseHex(CODE);
        Memory.RAW.putByteArray(page, code, 0, code.length);
        // JNR's own call does not say whether it was refused, as it may be under SELinux.
        Function protect = new Function("mprotect", SharedLibrary.standard("mprotect"), Function.context("www"));
        if ((int) protect.call(page, pages.pageSize(), PageManager.PROT_READ | PageManager.PROT_EXEC) != 0) {
            return false;
        }
        NativeMethods.register(Trampoline.class, List.of(new NativeMethod(page, "call", "(JJJJJJJDD)J")));
        return true;
    }

    /** Calls with the integers and pointers in their order, and the doubles in theirs. Surplus ones are ignored. */
    static native long call(long a, long b, long c, long d, long e, long f, long function, double x, double y);
}
