package org.hres.fmi.runtime;

import java.nio.charset.StandardCharsets;

/**
 * Decodes a table file with what the native library has: UTF-8 and UTF-16, or else one byte a letter. Tables are
 * numbers and ASCII headings, so the code page of any other letter does not matter.
 */
final class TextDecoder {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char UNDECODABLE = 0xFFFD;

    private TextDecoder() {}

    static String decode(byte[] bytes) {
        String text = decodeWithMark(bytes);
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    private static String decodeWithMark(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return utf16(bytes, 1);
        }
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return utf16(bytes, 0);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf(UNDECODABLE) < 0) {
            return text;
        }
        char[] letters = new char[bytes.length];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = (char) (bytes[i] & 0xFF);
        }
        return new String(letters);
    }

    private static String utf16(byte[] bytes, int highByte) {
        char[] letters = new char[bytes.length / 2];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = (char) (((bytes[2 * i + highByte] & 0xFF) << 8) | (bytes[2 * i + 1 - highByte] & 0xFF));
        }
        return new String(letters);
    }
}
