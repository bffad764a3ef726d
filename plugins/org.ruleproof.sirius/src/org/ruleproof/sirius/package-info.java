/**
 * The Sirius viewpoint. Nothing here is compiled against Sirius: {@code Sirius} makes every call by
 * reflection, and {@code ByName} goes through EMF's reflective API.
 */
package org.ruleproof.sirius;
