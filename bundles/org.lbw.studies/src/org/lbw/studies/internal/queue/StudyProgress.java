package org.lbw.studies.internal.queue;

/**
 * How far a study has come.
 *
 * @param done the runs that have ended, with those that failed and those of earlier times
 * @param fraction from 0 to 1, with every run counting the same
 * @param secondsLeft NaN if that is not known
 */
public record StudyProgress(int total, int done, int failed, int running, double fraction, double secondsLeft) {}
