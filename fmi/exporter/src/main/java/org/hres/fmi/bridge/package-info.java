/**
 * The Java side of the native library: the methods that the C entry points call, declared in {@code java.h}. A method
 * refuses by throwing, and the C layer turns that into an error status and a log message. This code runs only under
 * TeaVM, one call at a time.
 */
package org.hres.fmi.bridge;
