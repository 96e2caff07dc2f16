/**
 * The way in: opens an FMU from a file, a stream or a Java component.
 */
package org.hres.fmi.loader;
