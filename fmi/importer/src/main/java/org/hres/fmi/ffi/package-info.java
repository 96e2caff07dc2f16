/**
 * Shared libraries, C functions, callbacks and memory on 64-bit platforms, through JNR's invokers. It knows no FMI.
 */
package org.hres.fmi.ffi;
