package org.ruleproof.language;

import java.nio.file.Path;
import org.ruleproof.io.files.DecodedText;
import org.ruleproof.language.resource.ObjectPlaces;
import org.ruleproof.language.syntax.SyntaxTree;

/**
 * One version of a resource's content.
 *
 * @param tree the text as Ruleproof's own parser reads it, which is what gets lowered, so that the
 *     errors of syntax and the recovery from them are the command line's
 * @param places where the resource's own objects stand in the text
 */
@SuppressWarnings("ArrayRecordComponent") // Versions are told apart by identity.
record ResourceText(
    Path path, byte[] bytes, DecodedText decoded, SyntaxTree tree, ObjectPlaces places) {}
