/** What a run found, as records. Their components are the keys of {@code summary.json}; one that is empty is left out. */
package org.hres.summary;
