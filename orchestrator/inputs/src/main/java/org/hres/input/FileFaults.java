package org.hres.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Puts a file system's refusal into words; several of Java's exceptions give only the path. */
public final class FileFaults {
    private FileFaults() {}

    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no " + failure.getMessage();
        }
        if (failure instanceof AccessDeniedException) {
            return "access to " + failure.getMessage() + " is denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "the file " + failure.getMessage() + " is in the way";
        }
        return String.valueOf(failure.getMessage());
    }
}
