/** The relations of associons, from and to CSV. */
package org.ruleproof.io.facts;
