/** The one door to the editor services of each language: the rules' own, and UVL. */
package org.ruleproof.ide.languages;
