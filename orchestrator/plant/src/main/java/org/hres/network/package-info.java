/**
 * The user's network as one more member of a wired system, solved by PowSyBl Open Load Flow. The public classes name
 * nothing of PowSyBl's, so a run with no network never loads it.
 */
package org.hres.network;
