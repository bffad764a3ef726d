/** Try it for a feature model: a configurator, as plain data. */
package org.ruleproof.ide.trial.features;
