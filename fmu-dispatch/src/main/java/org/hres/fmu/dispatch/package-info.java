/** The Dispatch, Junction, Generator and HybridInverter FMUs, which share one native library. */
package org.hres.fmu.dispatch;
