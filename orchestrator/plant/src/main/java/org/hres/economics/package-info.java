/** What a plant costs over its life, and how reliably it serves its load, from one run scaled to a year. */
package org.hres.economics;
