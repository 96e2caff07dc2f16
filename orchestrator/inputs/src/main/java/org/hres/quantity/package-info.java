/** Numbers as engineers write them: with a unit on the way in, and short but exact on the way out. */
package org.hres.quantity;
