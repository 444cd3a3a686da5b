package org.mdp.solver.result;

import java.math.BigInteger;

/**
 * What a solve needs, counted before anything is allocated.
 *
 * @param states those that a decision can see
 * @param heapBytes an upper estimate
 */
public record ShopSize(BigInteger states, BigInteger heapBytes) {}
