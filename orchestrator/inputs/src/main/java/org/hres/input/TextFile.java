package org.hres.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Users' text files, in whichever encoding an editor, a spreadsheet or a shell saved them. */
public final class TextFile {
    /** The largest file that is read, in bytes. */
    public static final int SIZE_LIMIT = 128_000_000;

    private TextFile() {}

    /** The text, with no byte-order mark and with every line end as {@code \n}. */
    public static String read(Path file) {
        return read(file, SIZE_LIMIT);
    }

    /** As {@link #read(Path)}, for a kind of file with a limit of its own, in bytes. */
    public static String read(Path file, int limit) {
        return decode(file.toString(), bytes(file, limit));
    }

    /** The content of a file or pipe of at most {@code limit} bytes. */
    public static byte[] bytes(Path file, int limit) {
        String place = file.toString();
        if (Files.isDirectory(file)) {
            throw new InputException(place, "this is a folder, not a file");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            if (Files.size(file) <= limit) {
                byte[] content = stream.readNBytes(limit);
                if (stream.read() < 0) {
                    return content;
                }
            }
            throw new InputException(place, "the file is larger than the limit of " + limit / 1_000_000 + " MB");
        } catch (NoSuchFileException e) {
            throw new InputException(place, "no such file", e);
        } catch (AccessDeniedException e) {
            throw new InputException(place, "no permission to read the file", e);
        } catch (IOException e) {
            throw new InputException(place, "cannot read the file (" + e.getMessage() + ")", e);
        }
    }

    /** Decodes UTF-16, UTF-8, or Windows-1252 wherever the bytes are not UTF-8. */
    public static String decode(String place, byte[] content) {
        String text = characters(place, content);
        if (text.startsWith("\ufeff")) {
            text = text.substring(1);
        }
        // Loggers pad text with NUL, but a text file never opens with other control characters.
        if (text.chars().limit(512).anyMatch(c -> c > 0 && c < '\b')) {
            throw new InputException(place, "this is not a text file");
        }
        return text.replace("\0", "").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String characters(String place, byte[] content) {
        if (content.length >= 2) {
            int first = content[0] & 0xff;
            int second = content[1] & 0xff;
            if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
                return utf16(place, content, UTF_16LE);
            }
            if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
                return utf16(place, content, UTF_16BE);
            }
        }
        String text = new String(content, UTF_8);
        return text.indexOf('\ufffd') < 0 ? text : mixed(content);
    }

    private static String utf16(String place, byte[] content, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException e) {
            throw new InputException(place, "the file starts as UTF-16 text but is cut short or damaged", e);
        }
    }

    /** Byte by byte, because a file that was edited on two systems holds both encodings. */
    private static String mixed(byte[] content) {
        Charset windows = Charset.forName("windows-1252");
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(content);
        CharBuffer text = CharBuffer.allocate(content.length);
        CoderResult result = decoder.decode(bytes, text, true);
        while (result.isError()) {
            text.put(new String(new byte[] {bytes.get()}, windows));
            result = decoder.decode(bytes, text, true);
        }
        return text.flip().toString();
    }
}
