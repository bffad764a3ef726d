/** Quick fixes: edits that mend a finding. */
package org.ruleproof.ide.fixes;
