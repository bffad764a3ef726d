package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ruleproof.core.dataflow.FiringRule.Mention;
import org.ruleproof.core.dataflow.FiringRule.Sign;
import org.ruleproof.core.dataflow.FiringRule.Tag;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/** Finds {@code untagged-flow} and {@code wrong-direction} in a rule (the paper's 3.1.3). */
final class FlowCheck {
  private final Dataflow diagram;
  private final Bubble bubble;
  private final FiringRule rule;
  private final List<Finding> findings = new ArrayList<>();

  private FlowCheck(Dataflow diagram, Bubble bubble, FiringRule rule) {
    this.diagram = diagram;
    this.bubble = bubble;
    this.rule = rule;
  }

  static List<Finding> findings(Dataflow diagram) {
    List<Finding> findings = new ArrayList<>();
    for (Bubble bubble : diagram.firstBubbles()) {
      bubble.rules().forEach(rule -> findings.addAll(new FlowCheck(diagram, bubble, rule).check()));
    }
    return findings;
  }

  private List<Finding> check() {
    rule.tags().forEach(this::checkTag);
    Set<DeclaredFlow> settled = new HashSet<>();
    rule.tags().stream()
        .filter(tag -> tag.sign() != Sign.MINUS)
        .forEach(tag -> settled.add(tag.flow()));
    rule.reads(diagram).stream()
        .filter(read -> !read.flow().isStore() && settled.add(read.flow()))
        .forEach(this::reportUntagged);
    for (Mention write : rule.writes()) {
      if (!write.flow().isStore() && !write.flow().source().equals(bubble.family().name())) {
        reportDirection("write", write.flow(), write.place());
      }
    }
    return findings;
  }

  private void checkTag(Tag tag) {
    DeclaredFlow flow = tag.flow();
    if (!flow.target().equals(bubble.family().name())) {
      reportDirection("read", flow, tag.place());
    } else if (tag.sign() == Sign.MISSING) {
      findings.add(
          Finding.of(
                  Code.UNTAGGED_FLOW, tag.place(), flow.name(), "`" + flow.name() + "` needs a tag")
              .advising(
                  "Write `+%1$s` to read a token, or `-%1$s` to ask that there is none."
                      .formatted(flow.family().isIndexed() ? tag.place().text() : flow.name()))
              .suggesting("+" + tag.place().text()));
    }
  }

  private void reportUntagged(Mention read) {
    DeclaredFlow flow = read.flow();
    boolean tagged = rule.tags().stream().anyMatch(tag -> tag.flow().equals(flow));
    if (flow.target().equals(bubble.family().name())) {
      String message =
          tagged
              ? "`%1$s` has no token here, since the rule asks for `-%1$s`"
              : "the rule uses `%1$s` but does not read it";
      findings.add(
          Finding.of(
                  Code.UNTAGGED_FLOW,
                  placeFor(read.place()),
                  flow.name(),
                  message.formatted(flow.name()))
              .advising(
                  "Write `+%s%s` after `when`."
                      .formatted(flow.name(), flow.family().isIndexed() ? "[...]" : "")));
    } else if (!tagged) {
      reportDirection("read", flow, read.place());
    }
  }

  private void reportDirection(String verb, DeclaredFlow flow, Span place) {
    String message =
        Flow.misuse(bubble.family().name(), verb, flow.name(), flow.source(), flow.target());
    findings.add(Finding.of(Code.WRONG_DIRECTION, placeFor(place), flow.name(), message));
  }

  private Span placeFor(Span part) {
    return part.line() == rule.place().line() ? part : rule.place();
  }
}
