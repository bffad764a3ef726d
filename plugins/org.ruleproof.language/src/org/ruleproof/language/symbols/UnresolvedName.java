package org.ruleproof.language.symbols;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;

/**
 * A name that stands for nothing declared, and what could stand in its place. Completion is the
 * entry for a made-up name at the caret.
 *
 * @param expected the type that the place needs, if that is known
 */
public record UnresolvedName(
    Span place, Supplier<List<Symbol>> candidates, @Nullable Type expected) {}
