/**
 * The algorithms for general agents of Aharoni, Hoefer and Talgam-Cohen, "Welfare and Beyond in
 * Multi-Agent Contracts" (2025), called the paper here. Its Algorithm 1 is {@code SetScaling},
 * Algorithm 2 is {@code RootPriceDemand} and Algorithm 3 is {@code DoublingSearch}.
 */
@NullMarked
package org.teampact.plugins.approximation;

import org.jspecify.annotations.NullMarked;
