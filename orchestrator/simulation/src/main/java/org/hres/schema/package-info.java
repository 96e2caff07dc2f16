/** What helps to write a scenario: a starter, and a JSON Schema and a table of keys that come from the declarations. */
package org.hres.schema;
