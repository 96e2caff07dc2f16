/** Argument checks and numerical building blocks that the physical models share. */
package org.hres.models.numerics;
