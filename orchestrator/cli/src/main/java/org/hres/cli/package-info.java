/** The {@code hres} command. Exit status 0 is success, 2 is bad input, and 1 is a failed run. */
package org.hres.cli;
