/** What is written from a component's declaration: model descriptions, variable tables and the reference result. */
package org.hres.fmi.metadata;
