/** What people type who know another language, and how it is written here. */
package org.ruleproof.language.habits;
