/**
 * Loads, checks and runs rules from Java; start at {@link org.ruleproof.api.Ruleproof}. This is the
 * only package that is public.
 *
 * <p>Values cross as plain objects: {@code Boolean}, {@code BigInteger}, {@code BigDecimal}, {@code
 * String} (text and enumerations), {@code LocalDate}, {@code List}, {@code Set}, {@code Map} (a
 * record), and any object for an opaque type. On the way in, any {@code Number} or {@code Enum}
 * will do, and so will text as {@code --set} reads it.
 */
package org.ruleproof.api;
