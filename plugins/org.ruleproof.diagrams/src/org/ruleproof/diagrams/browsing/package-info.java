/**
 * The Diagram view without its widgets: a {@code Request} says what the reader wants to see, and a
 * {@code Browser} answers it with a {@code Picture}.
 */
package org.ruleproof.diagrams.browsing;
