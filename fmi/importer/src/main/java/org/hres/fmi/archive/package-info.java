/**
 * Zip archives and XML from strangers, read within stated limits, and the temporary folders that they are unpacked into.
 */
package org.hres.fmi.archive;
