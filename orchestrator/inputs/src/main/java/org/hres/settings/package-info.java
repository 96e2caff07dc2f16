/**
 * YAML settings that remember their file and line. Each key is declared once, as a {@link org.hres.settings.Key} in a
 * {@link org.hres.settings.Section}, which gives its reading, its errors and the JSON Schema.
 */
package org.hres.settings;
