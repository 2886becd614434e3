package org.tesserafem.simulation.internal.study;

/** Takes a study's figures as they are measured. */
public interface StudyLog {
  /** Stands for a figure that was not published, or could not be measured. */
  double NONE = Double.NaN;

  /**
   * Records one figure. An experiment becomes one table and one chart, so its figures are of one
   * kind, as in "Table 1, iterations".
   *
   * @param setting what tells the figure from the others of its experiment, as in "MP, n=256"
   */
  void figure(String experiment, String setting, double published, double measured);

  /** Records a setting that had to be chosen, or why a figure is missing or differs. */
  void note(String text);
}
