/** Does the runs of a study on Apache Spark. Executors need neither HRES nor a shared disk. */
package org.hres.spark;
