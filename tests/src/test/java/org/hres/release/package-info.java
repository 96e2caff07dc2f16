/**
 * Holds today's build to release 1: programs written against it keep working, and what it stored opens whole. The
 * expected values are that release's own output. Additions pass; removals and changes fail.
 */
package org.hres.release;
