/** One run, from a wired system to its files: metering, recording, checkpoints and the summary. */
package org.hres.run;
