package org.hres.fmi.bridge;

import java.nio.charset.StandardCharsets;

/** Reads where the {@code resources} folder is: a file URI in FMI 2, a path in FMI 3. Importers mix the two up. */
final class ResourceLocation {
    private static final String SCHEME = "file:";
    private static final String LOCAL_HOST = "//localhost";

    private ResourceLocation() {}

    static String toPath(String location) {
        if (!location.startsWith(SCHEME)) {
            return location;
        }
        String path = decode(location.substring(SCHEME.length()));
        if (path.startsWith(LOCAL_HOST + "/")) {
            path = path.substring(LOCAL_HOST.length());
        } else if (path.startsWith("///") || hasDrive(path, 2)) {
            path = path.substring(2);
        }
        return hasDrive(path, 1) ? path.substring(1) : path;
    }

    /** Whether a Windows drive, as in "/C:", follows this many slashes. */
    private static boolean hasDrive(String path, int slashes) {
        return path.startsWith("//".substring(0, slashes)) && path.indexOf(':') == slashes + 1;
    }

    /** Undoes percent-encoding. A percent sign without two hexadecimal digits stands for itself. */
    private static String decode(String encoded) {
        byte[] bytes = encoded.getBytes(StandardCharsets.UTF_8);
        int length = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == '%' && i + 2 < bytes.length && digit(bytes[i + 1]) >= 0 && digit(bytes[i + 2]) >= 0) {
                bytes[length++] = (byte) (16 * digit(bytes[i + 1]) + digit(bytes[i + 2]));
                i += 2;
            } else {
                bytes[length++] = bytes[i];
            }
        }
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    private static int digit(byte letter) {
        return Math.max("0123456789abcdef".indexOf((char) letter), "0123456789ABCDEF".indexOf((char) letter));
    }
}
