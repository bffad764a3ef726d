/** Configurations of a feature model as files: lists of names, FeatureIDE's XML, and JSON. */
package org.ruleproof.io.configurations;
