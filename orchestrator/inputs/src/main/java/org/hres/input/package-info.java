/** What every reader of users' files shares: decoding text, and saying where and why input is bad. */
package org.hres.input;
