/** Quick fixes: edits that remove the cause of a finding. */
package org.ruleproof.ide.fixes;
