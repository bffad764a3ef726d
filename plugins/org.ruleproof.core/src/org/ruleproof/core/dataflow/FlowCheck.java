package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ruleproof.core.dataflow.FiringRule.Mention;
import org.ruleproof.core.dataflow.FiringRule.Sign;
import org.ruleproof.core.dataflow.FiringRule.Tag;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Spelling;

/** Finds {@code untagged-flow} and {@code wrong-direction} in a rule (the paper's 3.1.3). */
final class FlowCheck {
  private final List<Flow> flows;
  private final Bubble bubble;
  private final FiringRule rule;
  private final List<Finding> findings = new ArrayList<>();

  private FlowCheck(List<Flow> flows, Bubble bubble, FiringRule rule) {
    this.flows = flows;
    this.bubble = bubble;
    this.rule = rule;
  }

  static List<Finding> findings(Dataflow diagram) {
    List<Finding> findings = new ArrayList<>();
    for (Bubble bubble : diagram.bubbles()) {
      bubble
          .rules()
          .forEach(rule -> findings.addAll(new FlowCheck(diagram.flows(), bubble, rule).check()));
    }
    return findings;
  }

  private List<Finding> check() {
    rule.tags().forEach(this::checkTag);
    Set<Integer> settled =
        IntStream.of(rule.inflows()).boxed().collect(Collectors.toCollection(HashSet::new));
    rule.reads().stream().filter(read -> settled.add(read.flow())).forEach(this::reportUntagged);
    for (Mention write : rule.writes()) {
      Flow flow = flows.get(write.flow());
      if (!flow.source().equals(bubble.name())) {
        reportDirection("write", flow, write.place());
      }
    }
    return findings;
  }

  private void checkTag(Tag tag) {
    Flow flow = flows.get(tag.flow());
    if (!flow.target().equals(bubble.name())) {
      reportDirection("read", flow, tag.place());
    } else if (tag.sign() == Sign.MISSING) {
      findings.add(
          Finding.of(
                  Code.UNTAGGED_FLOW, tag.place(), flow.name(), "`" + flow.name() + "` needs a tag")
              .advising(
                  "Write `+%1$s` to read a token, or `-%1$s` to ask that there is none."
                      .formatted(flow.name()))
              .suggesting("+" + Spelling.name(flow.name())));
    }
  }

  private void reportUntagged(Mention read) {
    Flow flow = flows.get(read.flow());
    boolean tagged = rule.tags().stream().anyMatch(tag -> tag.flow() == read.flow());
    if (flow.target().equals(bubble.name())) {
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
              .advising("Write `+%s` after `when`.".formatted(flow.name())));
    } else if (!tagged) {
      reportDirection("read", flow, read.place());
    }
  }

  private void reportDirection(String verb, Flow flow, Span place) {
    String message =
        "`%s` cannot %s `%s`, which goes from `%s` to `%s`"
            .formatted(bubble.name(), verb, flow.name(), flow.source(), flow.target());
    findings.add(Finding.of(Code.WRONG_DIRECTION, placeFor(place), flow.name(), message));
  }

  private Span placeFor(Span part) {
    return part.line() == rule.place().line() ? part : rule.place();
  }
}
