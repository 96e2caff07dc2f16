/** Blades and tower that bend, by the assumed-mode method: collective flap and edge modes, and the fore-aft mode. */
package org.hres.models.wind.structure;
