/** A turbine's fatigue loads over its life, from turbulent runs at each wind of a site. */
package org.hres.study.fatigue;
