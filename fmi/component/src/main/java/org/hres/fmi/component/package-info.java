/**
 * What the author of an FMU writes against. A {@link org.hres.fmi.component.Component} declares each variable once
 * and gives its equations apart from any solver or FMI version.
 */
package org.hres.fmi.component;
