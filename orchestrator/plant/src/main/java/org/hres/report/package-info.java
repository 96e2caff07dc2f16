/** What a run's rows and summary say, as headline figures and as a page; and several runs side by side. */
package org.hres.report;
