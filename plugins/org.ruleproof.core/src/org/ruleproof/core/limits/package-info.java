/** What keeps work finite: the stated limits, and cancelling. */
package org.ruleproof.core.limits;
