/**
 * Value functions of the team's size alone, with the solvers and constructions for them in Aharoni,
 * Hoefer and Talgam-Cohen, "Welfare and Beyond in Multi-Agent Contracts" (2025), called the paper
 * here. Throughout, m(k) is the marginal f(k) - f(k - 1).
 */
@NullMarked
package org.teampact.plugins.symmetric;

import org.jspecify.annotations.NullMarked;
