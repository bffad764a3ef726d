/** Turns an edited EMF model back into text, with the comments and layout that it was read with. */
package org.ruleproof.language.serializer;
