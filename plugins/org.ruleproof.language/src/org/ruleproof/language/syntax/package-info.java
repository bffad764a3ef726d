/**
 * From text to the EMF tree: the scanner, the driver of the generated parser, and syntax errors in
 * plain words. Nothing here knows what a name means.
 */
package org.ruleproof.language.syntax;
