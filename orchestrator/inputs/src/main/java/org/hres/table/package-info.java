/** CSV, TSV and xlsx files as people save them: finding the header, and reading numbers and time stamps. */
package org.hres.table;
