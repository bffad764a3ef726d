/** Reading and writing whole files, and saying why that failed. */
package org.ruleproof.io.files;
