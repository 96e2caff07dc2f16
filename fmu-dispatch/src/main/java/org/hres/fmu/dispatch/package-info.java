/** The Dispatch, Junction and Generator FMUs, which share one native library. */
package org.hres.fmu.dispatch;
