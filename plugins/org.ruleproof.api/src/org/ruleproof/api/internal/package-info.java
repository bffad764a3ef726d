/** What the API, the command line and the editor share. It is not public, and may change. */
package org.ruleproof.api.internal;
