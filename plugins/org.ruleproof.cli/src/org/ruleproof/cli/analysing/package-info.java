/**
 * The commands that ask what rules mean: {@code check}, {@code status}, {@code diff} and {@code
 * cases}.
 */
package org.ruleproof.cli.analysing;
