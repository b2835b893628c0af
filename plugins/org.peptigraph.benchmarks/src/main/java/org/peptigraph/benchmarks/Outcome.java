package org.peptigraph.benchmarks;

import java.util.List;
import java.util.function.Predicate;
import org.peptigraph.benchmarks.Method.Call;

/**
 * How a ranked list fares against the truth. A group is true if any member is, and ties enter
 * together.
 *
 * @param atTrueFdr the true groups of the longest list that is at most 1% false
 * @param right the true groups with a reported q-value of at most 1%
 * @param wrong the false ones
 */
record Outcome(int atTrueFdr, int right, int wrong) {
  static final double FDR = 0.01;

  static Outcome of(List<Call> calls, Predicate<String> present) {
    int trues = 0;
    int atTrueFdr = 0;
    int right = 0;
    int wrong = 0;
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.get(i);
      trues += call.members().stream().anyMatch(present) ? 1 : 0;
      boolean endsTie = i + 1 == calls.size() || calls.get(i + 1).score() != call.score();
      if (endsTie && i + 1 - trues <= FDR * (i + 1)) {
        atTrueFdr = trues;
      }
      if (call.qValue() <= FDR) {
        right = trues;
        wrong = i + 1 - trues;
      }
    }
    return new Outcome(atTrueFdr, right, wrong);
  }

  Outcome plus(Outcome other) {
    return new Outcome(atTrueFdr + other.atTrueFdr, right + other.right, wrong + other.wrong);
  }

  void print(String data, String method) {
    Markdown.row(
        data, method, atTrueFdr, right, wrong, Markdown.percent((double) wrong / (right + wrong)));
  }

  static void printHeader(String title) {
    Markdown.table(
        title,
        "Data",
        "Method",
        "True at 1% true FDR",
        "True at q ≤ 1%",
        "False at q ≤ 1%",
        "False share");
  }
}
