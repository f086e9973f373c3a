package org.canorder.core.result;

/**
 * One step of a strategy's search.
 *
 * @param phase a few words on what the step did
 * @param candidate the policy it arrived at
 */
public record Iteration(String phase, Candidate candidate) {}
