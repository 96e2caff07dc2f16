/** The stream of result rows, and the files that it becomes. */
package org.hres.results;
