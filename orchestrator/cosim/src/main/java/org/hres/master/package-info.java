/** Steps a wired system. The master knows FMUs and connections, and nothing of what they model. */
package org.hres.master;
