/**
 * Repeated groups. A form is lowered once, with one generic entry for each group, and is then
 * spelled out into a flat form, on which everything else works.
 *
 * <p>A group that may have many entries is summarised: a few entries are spelled out, and one
 * number says how many follow. Any real state has such a summary, with the same value for every
 * quantifier, minimum and maximum, because an entry that decides each can be put among the few. So
 * what is impossible in the summary is impossible. A sum takes the further entries to lie between
 * the few. An example is real too, because there the further entries are copies of the last.
 */
package org.ruleproof.core.forms.groups;
