/** What a kind of file has to give, so that every front end can load and check it. */
package org.ruleproof.io.loading;
