package org.peptigraph.core.mrna;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The terms of equation 2 for every protein and group, as log-odds. */
public final class Terms {
  private final MsProteins ms;
  private final double[] msOfProtein;
  private final double[] msOfGroup;
  private final double[] mrna;

  Terms(MsProteins ms) {
    this.ms = ms;
    msOfProtein = new double[ms.size()];
    msOfGroup = new double[ms.groups().size()];
    mrna = new double[ms.size()];
  }

  /**
   * Adds a model's weighted terms for one group.
   *
   * @param presence a protein's P(K|M), or NaN if it has no mRNA value
   */
  void add(int group, MrnaModel model, IntToDoubleFunction presence, double weight) {
    msOfGroup[group] += weight * model.msTerm(ms.groups().get(group).logOdds());
    for (int i : ms.groups().get(group).members()) {
      msOfProtein[i] += weight * model.msTerm(ms.proteins().get(i).logOdds());
      mrna[i] += weight * model.mrnaTerm(presence.applyAsDouble(i));
    }
  }

  /** Equation 2. */
  public double probability(int protein) {
    return Odds.probability(logOdds(protein));
  }

  private double logOdds(int protein) {
    return msOfProtein[protein] + mrna[protein];
  }

  /**
   * That any member is present. The group's odds change by the mean of its members' factors, and
   * are then kept between those of its best member and of all members' sum.
   */
  double groupLogOdds(int group) {
    List<Integer> members = ms.groups().get(group).members();
    if (members.size() == 1) {
      return Math.max(msOfGroup[group] + mrna[members.get(0)], logOdds(members.get(0)));
    }
    double factors = 0;
    double sum = 0;
    double best = Double.NEGATIVE_INFINITY;
    for (int i : members) {
      factors += Math.exp(mrna[i]);
      sum += probability(i);
      best = Math.max(best, logOdds(i));
    }
    double logOdds = msOfGroup[group] + Math.log(factors / members.size());
    return Math.max(best, sum < 1 ? Math.min(logOdds, Odds.logit(sum)) : logOdds);
  }
}
