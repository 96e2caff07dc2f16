/**
 * One offline HTML page of figures, tables and plots. A page is plain data that one script draws, so users' text never
 * becomes markup.
 */
package org.hres.report.page;
