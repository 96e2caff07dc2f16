/** Steps a wired system. The master knows FMUs and connections, and nothing about wind or batteries. */
package org.hres.master;
