/** A rotor's steady thrust and torque from its blades' shape and polars, by blade-element momentum. */
package org.hres.models.wind.elements;
