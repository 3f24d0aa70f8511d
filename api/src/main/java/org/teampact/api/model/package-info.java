/**
 * The contract model of Aharoni, Hoefer and Talgam-Cohen, "Welfare and Beyond in Multi-Agent
 * Contracts": instances, contracts and their figures, objectives and constraints.
 */
@NullMarked
package org.teampact.api.model;

import org.jspecify.annotations.NullMarked;
