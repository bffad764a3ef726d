/** The paper's compute task: evaluation by need, which stops to ask for what it lacks. */
package org.ruleproof.core.equations.run;
