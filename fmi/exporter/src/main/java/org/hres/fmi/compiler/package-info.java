/** From a module's classes to shared libraries: TeaVM translates Java to C, and a C compiler does the rest. */
package org.hres.fmi.compiler;
